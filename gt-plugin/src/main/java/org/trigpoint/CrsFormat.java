package org.trigpoint;

/** A format that {@link Trigpoint#formatCrs} writes. */
public enum CrsFormat {
    /** WKT 2 of 2019, which is ISO 19162. */
    WKT2,
    PROJJSON,
    /** ESRI's WKT, as in a shapefile's {@code .prj}. */
    ESRI,
    /** A PROJ string. */
    PROJ
}
