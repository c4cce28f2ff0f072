package org.trigpoint.text;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Logger;
import org.geotools.api.metadata.citation.Citation;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CRSAuthorityFactory;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.util.InternationalString;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.factory.AbstractAuthorityFactory;
import org.geotools.referencing.factory.epsg.LongitudeFirstFactory;
import org.geotools.referencing.factory.epsg.ThreadedEpsgFactory;
import org.geotools.util.factory.FactoryRegistryException;
import org.geotools.util.factory.Hints;

/**
 * GeoTools' longitude-first factory fails on a compound CRS such as EPSG:5845, and the one in EPSG's order then answers.
 * Programs may rely on that order, so it stays. This factory is asked between the two. It has no codes, and only warns.
 */
public final class NorthFirstWarning extends AbstractAuthorityFactory implements CRSAuthorityFactory {
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    public NorthFirstWarning() {
        super(new LongitudeFirstFactory().getPriority() - 1);
        hints.put(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true);
        hints.put(Hints.FORCE_STANDARD_AXIS_DIRECTIONS, false);
        hints.put(Hints.FORCE_STANDARD_AXIS_UNITS, false);
    }

    @Override
    public CoordinateReferenceSystem createCoordinateReferenceSystem(String code) throws FactoryException {
        String number = trimAuthority(code);
        if (isNorthFirstCompound(code) && warned.add(number)) {
            Logger.getLogger("org.trigpoint")
                    .warning("EPSG:" + number + " was asked for with east first, but has north first: GeoTools reorders"
                            + " no compound CRS. For east first, use Trigpoint.parseCrs(\"+init=epsg:" + number
                            + "\").");
        }
        throw noSuchAuthorityCode(CoordinateReferenceSystem.class, code);
    }

    private static boolean isNorthFirstCompound(String code) {
        Hints inEpsgOrder = new Hints(Hints.CRS_AUTHORITY_FACTORY, ThreadedEpsgFactory.class);
        inEpsgOrder.put(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, false);
        try {
            return ReferencingFactoryFinder.getCRSAuthorityFactory("EPSG", inEpsgOrder)
                                    .createCoordinateReferenceSystem(code)
                            instanceof CompoundCRS compound
                    && compound.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.NORTH);
        } catch (FactoryException | FactoryRegistryException e) {
            return false;
        }
    }

    @Override
    public IdentifiedObject createObject(String code) throws FactoryException {
        throw noSuchAuthorityCode(IdentifiedObject.class, code);
    }

    @Override
    public Citation getAuthority() {
        return Citations.EPSG;
    }

    @Override
    public Set<String> getAuthorityCodes(Class<? extends IdentifiedObject> type) {
        return Set.of();
    }

    @Override
    public InternationalString getDescriptionText(String code) throws FactoryException {
        throw noSuchAuthorityCode(IdentifiedObject.class, code);
    }
}
