package org.trigpoint.code;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CRSAuthorityFactory;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.factory.epsg.LongitudeFirstFactory;
import org.geotools.util.factory.Hints;

/**
 * What longitude-first mode makes of a compound CRS such as EPSG:5845. GeoTools leaves it north first, and programs rely on
 * that, so it is east first only in GeoServer or on request.
 */
public final class CompoundOrder {
    private static final String PROPERTY = "trigpoint.compoundOrder";

    /** The GeoServer extension has the file. */
    private static final String USUAL =
            CompoundOrder.class.getResource("/META-INF/trigpoint/east-first-compounds") == null ? "north" : "east";

    private CompoundOrder() {}

    public static boolean isEast() {
        String order = System.getProperty(PROPERTY, USUAL);
        if (!order.equals("east") && !order.equals("north")) {
            throw new IllegalArgumentException("-D" + PROPERTY + " must be east or north, not " + order);
        }
        return order.equals("east");
    }

    /** One of the database's compound CRSs, under the same code. */
    public static CompoundCRS eastFirst(CompoundCRS listed) throws FactoryException {
        Hints wanted = new Hints(Hints.CRS_AUTHORITY_FACTORY, LongitudeFirstFactory.class);
        wanted.put(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true);
        CRSAuthorityFactory eastFirst = ReferencingFactoryFinder.getCRSAuthorityFactory("EPSG", wanted);
        CoordinateReferenceSystem[] parts =
                listed.getCoordinateReferenceSystems().toArray(CoordinateReferenceSystem[]::new);
        parts[0] = eastFirst.createCoordinateReferenceSystem(
                parts[0].getIdentifiers().iterator().next().toString());
        return new DefaultCompoundCRS(AbstractIdentifiedObject.getProperties(listed), parts);
    }
}
