package org.trigpoint.geoserver.heights;

import java.util.Set;
import org.geotools.api.metadata.citation.Citation;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.NoSuchAuthorityCodeException;
import org.geotools.api.referencing.crs.CRSAuthorityFactory;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.InternationalString;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.factory.AbstractAuthorityFactory;
import org.geotools.referencing.factory.epsg.LongitudeFirstFactory;
import org.geotools.referencing.factory.epsg.ThreadedEpsgFactory;
import org.geotools.util.factory.Hints;

/**
 * Puts east first in a compound CRS such as EPSG:9286, where GeoServer asks for that order. GeoTools' east-first factory fails
 * on such a CRS, and one in EPSG's order answers instead. The URN form keeps EPSG's order. Data and requests in the other
 * order are the business of {@link TwoWayCrs}.
 */
public final class EastFirstCompounds extends AbstractAuthorityFactory implements CRSAuthorityFactory {
    /** Just ahead of GeoTools' east-first factory, so the user's {@code epsg_overrides.properties} still wins. */
    public EastFirstCompounds() {
        super(new LongitudeFirstFactory().getPriority() + 1);
        hints.put(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true);
        hints.put(Hints.FORCE_STANDARD_AXIS_DIRECTIONS, false);
        hints.put(Hints.FORCE_STANDARD_AXIS_UNITS, false);
    }

    @Override
    public CoordinateReferenceSystem createCoordinateReferenceSystem(String code) throws FactoryException {
        try {
            return eastFirst().createCoordinateReferenceSystem(code);
        } catch (NoSuchAuthorityCodeException e) {
            throw e;
        } catch (FactoryException e) {
            if (Heights.areLeftToStock()
                    || areOff()
                    || !(inEpsgOrder().createCoordinateReferenceSystem(code) instanceof CompoundCRS compound)) {
                throw e;
            }
            CoordinateReferenceSystem[] parts =
                    compound.getCoordinateReferenceSystems().toArray(CoordinateReferenceSystem[]::new);
            parts[0] = eastFirst().createCoordinateReferenceSystem(Heights.name(parts[0]));
            return new DefaultCompoundCRS(AbstractIdentifiedObject.getProperties(compound), parts);
        }
    }

    /** With {@code -Dtrigpoint.compoundOrder=north}, such a code has EPSG's order, as in stock GeoServer. */
    static boolean areOff() {
        String order = System.getProperty("trigpoint.compoundOrder", "east");
        if (!order.equals("east") && !order.equals("north")) {
            throw new IllegalArgumentException("-Dtrigpoint.compoundOrder must be east or north, not " + order);
        }
        return order.equals("north");
    }

    private static CRSAuthorityFactory eastFirst() {
        return find(LongitudeFirstFactory.class, true);
    }

    private static CRSAuthorityFactory inEpsgOrder() {
        return find(ThreadedEpsgFactory.class, false);
    }

    private static CRSAuthorityFactory find(Class<? extends CRSAuthorityFactory> type, boolean eastFirst) {
        Hints wanted = new Hints(Hints.CRS_AUTHORITY_FACTORY, type);
        wanted.put(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, eastFirst);
        return ReferencingFactoryFinder.getCRSAuthorityFactory("EPSG", wanted);
    }

    @Override
    public IdentifiedObject createObject(String code) throws FactoryException {
        return createCoordinateReferenceSystem(code);
    }

    @Override
    public Citation getAuthority() {
        return Citations.EPSG;
    }

    /** GeoTools' factory lists and searches the codes. */
    @Override
    public Set<String> getAuthorityCodes(Class<? extends IdentifiedObject> type) {
        return Set.of();
    }

    @Override
    public InternationalString getDescriptionText(String code) throws FactoryException {
        return eastFirst().getDescriptionText(code);
    }
}
