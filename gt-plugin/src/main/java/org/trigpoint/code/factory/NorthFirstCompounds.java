package org.trigpoint.code.factory;

import java.util.Optional;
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
import org.trigpoint.code.CompoundOrder;

/**
 * GeoTools' longitude-first factory fails on a compound CRS such as EPSG:5845, and the one in EPSG's order then answers.
 * This factory is asked between the two. As {@link CompoundOrder} says, it puts east first or only warns.
 */
public final class NorthFirstCompounds extends AbstractAuthorityFactory implements CRSAuthorityFactory {
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    public NorthFirstCompounds() {
        super(new LongitudeFirstFactory().getPriority() - 1);
        hints.put(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true);
        hints.put(Hints.FORCE_STANDARD_AXIS_DIRECTIONS, false);
        hints.put(Hints.FORCE_STANDARD_AXIS_UNITS, false);
    }

    @Override
    public CoordinateReferenceSystem createCoordinateReferenceSystem(String code) throws FactoryException {
        Optional<CompoundCRS> listed = inEpsgOrder(code);
        if (listed.isPresent() && CompoundOrder.isEast() && !Switches.isOff(Switches.ALL)) {
            return CompoundOrder.eastFirst(listed.get());
        }
        String number = trimAuthority(code);
        if (listed.filter(NorthFirstCompounds::isNorthFirst).isPresent() && warned.add(number)) {
            Logger.getLogger("org.trigpoint")
                    .warning("EPSG:" + number + " was asked for with east first, but has north first: GeoTools reorders"
                            + " no compound CRS. For east first, use Trigpoint.parseCrs(\"+init=epsg:" + number
                            + "\"), or set -Dtrigpoint.compoundOrder=east.");
        }
        throw noSuchAuthorityCode(CoordinateReferenceSystem.class, code);
    }

    private static boolean isNorthFirst(CompoundCRS crs) {
        return crs.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.NORTH);
    }

    /** Empty unless the database has a compound CRS of that code. */
    private static Optional<CompoundCRS> inEpsgOrder(String code) {
        Hints inEpsgOrder = new Hints(Hints.CRS_AUTHORITY_FACTORY, ThreadedEpsgFactory.class);
        inEpsgOrder.put(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, false);
        try {
            return ReferencingFactoryFinder.getCRSAuthorityFactory("EPSG", inEpsgOrder)
                                    .createCoordinateReferenceSystem(code)
                            instanceof CompoundCRS compound
                    ? Optional.of(compound)
                    : Optional.empty();
        } catch (FactoryException | FactoryRegistryException e) {
            return Optional.empty();
        }
    }

    @Override
    public IdentifiedObject createObject(String code) throws FactoryException {
        return createCoordinateReferenceSystem(code);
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
