package org.trigpoint.geoserver.live;

import static org.junit.Assert.assertEquals;

/**
 * A place with its height in a compound CRS, and above ETRS89's ellipsoid.
 *
 * @param plan the horizontal part of the compound CRS
 */
record Benchmark(Place place, int compound, int plan, double height, double ellipsoidal) {
    /** From OS's guide. */
    static final Benchmark GB = new Benchmark(Place.GB, 7405, 27700, 63.822, 108.05);

    /** By PROJ's vgridshift, with NSGI's quasi-geoid. */
    static final Benchmark NL = new Benchmark(Place.NL, 7415, 28992, 9.2414, 50.0);

    /** By PROJ's vgridshift, with hBG18. */
    static final Benchmark BE = new Benchmark(Place.BE, 6190, 31370, 25, 67.8869);

    static final Benchmark GB_IN_DEGREES = new Benchmark(Place.GB, 9424, 4258, GB.height, GB.ellipsoidal);
    static final Benchmark NL_IN_DEGREES = new Benchmark(Place.NL, 9286, 4258, NL.height, NL.ellipsoidal);

    String wkt() {
        return "POINT(" + Workspace.join(" ", place.at(plan, height)) + ")";
    }

    double[] gnss() {
        return place.at(4258, ellipsoidal);
    }

    /** @param point with east first */
    void assertStored(String what, double[] point) {
        place.assertAt(what, plan, point);
        assertEquals(what, height, point[2], 0.001);
    }

    void assertGnss(String what, double[] point) {
        place.assertAt(what, 4258, point);
        assertEquals(what, ellipsoidal, point[2], 0.001);
    }

    @Override
    public String toString() {
        return "EPSG:" + compound;
    }
}
