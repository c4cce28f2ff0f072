package org.trigpoint.benchmarks.peer;

import org.trigpoint.benchmarks.load.Site;

/** The CRSs' projections as PROJ and Proj4J spell them, with no datum. */
final class ProjStrings {
    private ProjStrings() {}

    static String of(int code) {
        return switch (code) {
            case 27700 -> "+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000";
            case 29903 -> "+proj=tmerc +lat_0=53.5 +lon_0=-8 +k=1.000035 +x_0=200000 +y_0=250000";
            case 31467 -> "+proj=tmerc +lat_0=0 +lon_0=9 +k=1 +x_0=3500000 +y_0=0";
            case 28992 ->
                "+proj=sterea +lat_0=52.15616055555555 +lon_0=5.38763888888889 +k=0.9999079 +x_0=155000 +y_0=463000";
            case 5514 -> "+proj=krovak +lat_0=49.5 +lon_0=24.83333333333333 +alpha=30.28813975277778 +k=0.9999";
            case 25832 -> "+proj=utm +zone=32 +ellps=GRS80";
            case 2157 -> "+proj=tmerc +lat_0=53.5 +lon_0=-8 +k=0.99982 +x_0=600000 +y_0=750000 +ellps=GRS80";
            case 3857 -> "+proj=merc +a=6378137 +b=6378137";
            case 4326 -> "+proj=longlat +ellps=GRS80";
            default -> throw new IllegalArgumentException("EPSG:" + code);
        };
    }

    static String ellipsoid(Site site) {
        double[] axes = DatumShift.ellipsoid(site);
        return " +a=" + axes[0] + " +b=" + axes[1];
    }
}
