package org.trigpoint.geotools.projection;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.CRS;
import org.junit.Test;
import org.trigpoint.geodesy.projection.Ground;
import org.trigpoint.testing.Proj;

/**
 * Each method beside PROJ, over the area of one of its CRSs and in both directions. Where PROJ lacks the method, it
 * runs the relative that the Guidance Note derives it from, with the axes and false origin worked out here.
 */
public class ProjComparisonTest {
    private static final double MICROMETRE = 1e-6;

    /** For PROJ's meridian arc, whose series is shorter than ours. */
    private static final double ARC = 1e-5;

    @Test
    public void colombiaUrban() throws Exception {
        compare(
                6247,
                "+proj=col_urban +lat_0=4d40'49.75 +lon_0=-74d08'47.73 +x_0=92334.879 +y_0=109320.965 +h_0=2550 +ellps=GRS80",
                MICROMETRE);
    }

    @Test
    public void guam() throws Exception {
        compare(
                3993,
                "+proj=aeqd +guam +lat_0=13d28'20.87887 +lon_0=144d44'55.50254 +x_0=50000 +y_0=50000 +ellps=clrk66",
                ARC);
    }

    /** PROJ follows geodesics. A normal section ends up to e^2 s^3 / 12 a^2 to the side: 0.25 mm at s = 26 km. */
    @Test
    public void modifiedAzimuthalEquidistant() throws Exception {
        compare(3295, "+proj=aeqd +lat_0=9d32'48.15 +lon_0=138d10'07.48 +x_0=40000 +y_0=60000 +ellps=clrk66", 2.5e-4);
    }

    /** PROJ 9.1 adds the easting's term in A^5 where the note subtracts it, which is worth 0.1 mm here. */
    @Test
    public void hyperbolicCassini() throws Exception {
        compare(
                3139,
                "+proj=cass +hyperbolic +lat_0=-16.25 +lon_0=179d20 +x_0=251727.9155424 +y_0=334519.953768 +a=6378306.3696 +b=6356571.996",
                2e-4);
    }

    /** PROJ uses Laborde's original series, which part from the note's closed formulas away from the centre. */
    @Test
    public void laborde() throws Exception {
        Conversion laborde = Conversion.of(8441, true);
        double[][] nearTheCentre = {{46.4, -18.9}, {47, -18}, {45.8, -20}, {47.5, -19.5}};
        compare(
                laborde,
                nearTheCentre,
                "+proj=labrd +lat_0=-18.9 +lon_0=46d26'14.025 +azi=18.9 +k=0.9995 +x_0=400000 +y_0=800000 +ellps=intl",
                1,
                1,
                1e-3);
    }

    @Test
    public void lambertVariantB() throws Exception {
        compare(
                9549,
                "+proj=lcc +lat_1=44d22'45 +lat_0=45d11 +lon_0=6d49 +x_0=150000 +y_0=50000 +ellps=GRS80",
                MICROMETRE);
    }

    @Test
    public void lambertMichigan() throws Exception {
        compare(
                6201,
                "+proj=lcc +lat_0=43d19 +lon_0=-84d20 +lat_1=44d11 +lat_2=45d42 +x_0=609601.219202438 +k_0=1.0000382 +ellps=clrk66",
                MICROMETRE);
    }

    @Test
    public void lambertWestOrientated() throws Exception {
        Conversion faroes = Conversion.of(3173, true);
        compare(
                faroes,
                faroes.area(6),
                "+proj=lcc +lat_0=62 +lat_1=62 +lon_0=-9 +x_0=-700000 +y_0=700000 +ellps=intl",
                -1,
                1,
                MICROMETRE);
    }

    @Test
    public void bonneSouthOrientated() throws Exception {
        Conversion portugal = Conversion.of(5017, true);
        compare(portugal, portugal.area(6), "+proj=bonne +lat_1=39d40 +lon_0=-8d07'54.862 +ellps=bessel", -1, -1, ARC);
    }

    @Test
    public void cylindricalEqualArea() throws Exception {
        compare(6933, "+proj=cea +lat_ts=30 +ellps=WGS84", MICROMETRE);
    }

    /** Variant C is variant B with its false origin on the standard parallel. */
    @Test
    public void polarStereographicVariantC() throws Exception {
        String variantB = "+proj=stere +lat_0=-90 +lat_ts=-67 +lon_0=140 +ellps=intl";
        double radius = Proj.project(variantB, 140, -67)[1];
        compare(2985, variantB + " +x_0=300000 +y_0=" + (200_000 - radius), MICROMETRE);
    }

    @Test
    public void zonedTransverseMercator() throws Exception {
        Conversion south = Conversion.of(32700, true);
        for (int zone : new int[] {1, 30, 31, 60}) {
            double west = -186 + 6 * zone;
            double[][] points = {{west, -10}, {west + 3, -80}, {west + 5.999, 0}};
            String definition = "+proj=etmerc +k=0.9996 +ellps=WGS84 +y_0=10000000 +lon_0=" + (west + 3) + " +x_0="
                    + zone + "500000";
            compare(south, points, definition, 1, 1, MICROMETRE);
        }
    }

    @Test
    public void esrisBonneInBothHemispheres() throws Exception {
        for (int parallel : new int[] {60, -25}) {
            compare(
                    esri("Bonne", "Central_Meridian", 10, "Standard_Parallel_1", parallel, "False_Easting", 1000),
                    new double[][] {{10, 60}, {-150, -70}, {170, 5}, {40, 89}},
                    "+proj=bonne +lon_0=10 +x_0=1000 +ellps=WGS84 +lat_1=" + parallel,
                    1,
                    1,
                    1e-4);
        }
    }

    /** The first two points are on the central meridian, where GeoTools' oblique Mercator can be 7 km off. */
    @Test
    public void swissObliqueCylindrical() throws Exception {
        compare(
                esri(
                        "Swiss_Oblique_Cylindrical",
                        "longitude_of_center",
                        19,
                        "latitude_of_center",
                        47,
                        "scale_factor",
                        0.99993,
                        "false_easting",
                        65e4,
                        "false_northing",
                        2e5),
                new double[][] {{19, 47}, {19, 49}, {16, 45.7}, {22.9, 48.6}, {-20, 10}},
                "+proj=somerc +lon_0=19 +lat_0=47 +k_0=0.99993 +x_0=650000 +y_0=200000 +ellps=WGS84",
                1,
                1,
                MICROMETRE);
    }

    @Test
    public void poderEngsagerByEitherName() throws Exception {
        for (String name : new String[] {"Transverse_Mercator_Poder_Engsager", "Transverse_Mercator_Complex"}) {
            compare(
                    esri(
                            name,
                            "central_meridian",
                            9,
                            "latitude_of_origin",
                            20,
                            "scale_factor",
                            0.9996,
                            "false_easting",
                            5e5,
                            "false_northing",
                            7),
                    new double[][] {{9, 20}, {12, 55}, {-50, 70}, {69, -5}},
                    "+proj=etmerc +lon_0=9 +lat_0=20 +k=0.9996 +x_0=500000 +y_0=7 +ellps=WGS84",
                    1,
                    1,
                    MICROMETRE);
        }
    }

    @Test
    public void esrisLocalIsOrthographicWhenNotTurned() throws Exception {
        compare(
                esri("Local", "Longitude_Of_Center", 5, "Latitude_Of_Center", 55, "Azimuth", 0, "Scale_Factor", 1),
                new double[][] {{5, 55}, {2.13, 53.81}, {-60, 40}, {170, 80}, {20, -20}},
                "+proj=ortho +lon_0=5 +lat_0=55 +ellps=WGS84",
                1,
                1,
                MICROMETRE);
    }

    private static Conversion esri(String method, Object... parameters) throws Exception {
        return Conversion.of((ProjectedCRS) CRS.parseWKT(Wkt.onWgs84(method, parameters)));
    }

    private static void compare(int code, String definition, double tolerance) throws Exception {
        Conversion conversion = Conversion.of(code, true);
        compare(conversion, conversion.area(6), definition, 1, 1, tolerance);
    }

    private static void compare(
            Conversion conversion, double[][] points, String definition, int east, int north, double tolerance)
            throws Exception {
        double[] expected = Proj.project(
                definition,
                Arrays.stream(points).flatMapToDouble(Arrays::stream).toArray());
        double unit = conversion.metresPerUnit();
        for (int i = 0; i < points.length; i++) {
            double[] grid = {east * expected[2 * i] / unit, north * expected[2 * i + 1] / unit};
            String where = Arrays.toString(points[i]);
            assertArrayEquals(where, grid, conversion.forward(points[i]), tolerance / unit);
            assertEquals(where, 0, Ground.distance(points[i], conversion.inverse(grid)), 2 * tolerance);
        }
    }
}
