package org.trigpoint.recognition;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.referencing.CRS;

/** CRSs written as WKT 1, with single quotes for double ones. */
final class Texts {
    static final String AIRY = "6377563.396, 299.3249646";
    static final String BESSEL = "6377397.155, 299.1528128";
    static final String GRS80 = "6378137, 298.257222101";
    static final String INTERNATIONAL = "6378388, 297";

    private Texts() {}

    static SingleCRS parse(String text) throws FactoryException {
        return (SingleCRS) CRS.parseWKT(text.replace('\'', '"'));
    }

    static String geogcs(String name, String datum, String ellipsoid, String extra, double meridian) {
        return "GEOGCS['" + name + "', DATUM['" + datum + "', SPHEROID['an ellipsoid', " + ellipsoid + "]" + extra
                + "], PRIMEM['a meridian', " + meridian + "], UNIT['Degree', 0.0174532925199433]]";
    }

    static SingleCRS geographic(String datum, String ellipsoid, String extra) throws FactoryException {
        return parse(geogcs("a CRS", datum, ellipsoid, extra, 0));
    }
}
