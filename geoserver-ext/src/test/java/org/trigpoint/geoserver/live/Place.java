package org.trigpoint.geoserver.live;

import static org.junit.Assert.assertEquals;

/** A point in a national CRS (east first) and in ETRS89, from outside this project. */
enum Place {
    /** Caister Water Tower, in OS's guide to OSTN15. */
    GB(27700, 651409.804, 313177.450, 1.716073972, 52.658007833, 0.001),
    /** EPSG Guidance Note 7-2, 4.6.1. PROJ's cs2cs projected its 55 N 6.5 W. */
    IE(29903, 295978.0469, 417978.7337, -6.5009491261, 55.0000297229, 0.001),
    /** By PROJ, with NSGI's grid. */
    NL(28992, 233000, 582000, 6.5549637050, 53.2189259189, 0.001),
    /** Test point 1 in the AdV's document. */
    DE(31466, 2598417.333192, 5930677.980308, 7.482506019176, 53.498461143331, 0.001),
    /** By ČÚZK's calculator, from which a correct implementation differs by up to 5 mm. */
    CZ(5514, -703011.898, -1058147.296, 15, 50, 0.005),
    /** By GKÚ's service. */
    SK(5514, -559995.88, -1231908.35, 17.226123658, 48.594138919, 0.001),
    /** By PROJ, with IGN's grid. It is a row of the catalogue, and no grid of its is embedded. */
    BE(31370, 151066.886, 170265.841, 4.3839004771, 50.8428011446, 0.001);

    static final double METRES_PER_DEGREE = 111_320;
    private static final double WEB_MERCATOR_RADIUS = 6_378_137;

    final int code;
    final double tolerance;
    private final double[] projected;
    private final double[] geographic;

    Place(int code, double x, double y, double longitude, double latitude, double tolerance) {
        this.code = code;
        this.projected = new double[] {x, y};
        this.geographic = new double[] {longitude, latitude};
        this.tolerance = tolerance;
    }

    /** In its own CRS, in EPSG:3857, or else as longitude and latitude. */
    double[] in(int crs) {
        if (crs == 3857) {
            return new double[] {
                WEB_MERCATOR_RADIUS * Math.toRadians(geographic[0]),
                WEB_MERCATOR_RADIUS * Math.log(Math.tan(Math.toRadians(45 + geographic[1] / 2)))
            };
        }
        return (crs == code ? projected : geographic).clone();
    }

    /** The size on the ground, here, of each of the CRS's two units. */
    double[] metresPerUnit(int crs) {
        double cosine = Math.cos(Math.toRadians(geographic[1]));
        if (crs == code) {
            return new double[] {1, 1};
        }
        return crs == 3857
                ? new double[] {cosine, cosine}
                : new double[] {METRES_PER_DEGREE * cosine, METRES_PER_DEGREE};
    }

    double[] at(int crs, double height) {
        return new double[] {in(crs)[0], in(crs)[1], height};
    }

    /** West, south, east and north of a square of this side in metres, whose centre is so far east of the place. */
    double[] box(int crs, double side, double east) {
        double[] centre = in(crs);
        double[] unit = metresPerUnit(crs);
        return new double[] {
            centre[0] + (east - side / 2) / unit[0],
            centre[1] - side / 2 / unit[1],
            centre[0] + (east + side / 2) / unit[0],
            centre[1] + side / 2 / unit[1]
        };
    }

    double metresFrom(int crs, double[] point) {
        double[] unit = metresPerUnit(crs);
        return Math.hypot((point[0] - in(crs)[0]) * unit[0], (point[1] - in(crs)[1]) * unit[1]);
    }

    void assertAt(String what, int crs, double[] point) {
        assertEquals(what + " in EPSG:" + crs + ", metres off", 0, metresFrom(crs, point), tolerance);
    }
}
