package org.trigpoint.code;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.geotools.referencing.factory.AllAuthoritiesFactory;
import org.trigpoint.geotools.Epsg;

/** What a code means to the application: its own definitions and its database come before ours. */
final class Host {
    private static final AllAuthoritiesFactory UNFORCED = new AllAuthoritiesFactory(Epsg.unforced());

    private Host() {}

    /** @param eastFirst if false, the axes are in the authority's order, whatever the application forces */
    static CoordinateReferenceSystem decode(String code, boolean eastFirst) throws FactoryException {
        return eastFirst ? CRS.decode(code, true) : UNFORCED.createCoordinateReferenceSystem(code);
    }
}
