package org.trigpoint.geotools;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.junit.Rule;
import org.junit.Test;
import org.trigpoint.Trigpoint;
import org.trigpoint.geotools.correction.Corrections;
import org.trigpoint.geotools.projection.Wkt;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.Proj;
import org.trigpoint.testing.Truth;

/** The projections that GeoTools gets wrong, against PROJ at seeded points of each one's whole area. */
public class CorrectionsTest {
    private static final int POINTS = 200;

    /** Debian's PROJ 9.1 runs EPSG's spherical methods on the ellipsoid too, so each CRS is spelled out. */
    private static final String[][] BY_CODE = {
        {"8857", "+proj=eqearth +ellps=WGS84"},
        {"8859", "+proj=eqearth +lon_0=150 +ellps=WGS84"},
        {"9311", "+proj=laea +R_A +lat_0=45 +lon_0=-100 +ellps=clrk66"},
        {"3973", "+proj=laea +R_A +lat_0=90 +ellps=WGS84"},
        {"3974", "+proj=laea +R_A +lat_0=-90 +ellps=WGS84"},
        {"3975", "+proj=cea +R=6371007.180918 +lat_ts=30"},
        {"3410", "+proj=cea +R=6371228 +lat_ts=30"},
        {"2056", "+proj=somerc +lat_0=46d57'8.66\" +lon_0=7d26'22.5\" +x_0=2600000 +y_0=1200000 +ellps=bessel"},
        {
            "23700",
            "+proj=somerc +lat_0=47d8'39.8174\" +lon_0=19d2'54.8584\" +k=0.99993 +x_0=650000 +y_0=200000 +ellps=GRS67"
        },
        {
            "28191",
            "+proj=cass +lat_0=31d44'2.749\" +lon_0=35d12'43.49\" +x_0=170251.555 +y_0=126867.909 +a=6378300.789 +b=6356566.435"
        },
        {"3006", "+proj=utm +zone=33 +ellps=GRS80"},
        {"3067", "+proj=utm +zone=35 +ellps=GRS80"},
        {"9377", "+proj=tmerc +lat_0=4 +lon_0=-73 +k=0.9992 +x_0=5000000 +y_0=2000000 +ellps=GRS80"}
    };

    @Rule
    public final Grids grids = new Grids();

    @Test
    public void aWrongCrsIsRightByCodeAndAsGeoToolsAndEsriWriteIt() throws Exception {
        for (String[] row : BY_CODE) {
            ProjectedCRS crs = (ProjectedCRS) Crs.of(row[0], true);
            GeographicBoundingBox box = CRS.getGeographicBoundingBox(crs);
            double[] points = within(
                    box.getWestBoundLongitude(),
                    Math.max(box.getSouthBoundLatitude(), -89),
                    box.getEastBoundLongitude(),
                    Math.min(box.getNorthBoundLatitude(), 89));
            for (CoordinateReferenceSystem spelled :
                    List.of(crs, Crs.of(crs.toString()), Crs.of(Proj.text("EPSG:" + row[0], "WKT1_ESRI")))) {
                if (row[0].matches("397[34]") && spelled != crs) {
                    // GeoTools cannot parse the axes of a polar CRS that it wrote, so these go by code alone.
                    break;
                }
                assertAsProj(spelled, row[1], points);
            }
        }
    }

    @Test
    public void aTextWithNoAreaIsRightFarFromItsOrigin() throws Exception {
        double[] world = within(-179, -89, 179, 89);
        assertAsProj(text("Robinson"), "+proj=robin +ellps=WGS84", world);
        assertAsProj(text("Robinson", "central_meridian", 150), "+proj=robin +lon_0=150 +ellps=WGS84", world);
        assertAsProj(text("Equal Earth"), "+proj=eqearth +ellps=WGS84", world);
        assertAsProj(text("Behrmann"), "+proj=cea +lat_ts=30 +ellps=WGS84", world);
        assertAsProj(text("Transverse_Mercator"), "+proj=tmerc +ellps=WGS84", within(-30, -80, 30, 80));
        assertAsProj(
                text("Cassini", "latitude_of_origin", 40, "central_meridian", 10),
                "+proj=cass +lat_0=40 +lon_0=10 +ellps=WGS84",
                within(5, 35, 15, 45));
    }

    @Test
    public void mollweideAndTheHomolosineAreRightBesideThePoles() throws Exception {
        for (double[] points :
                List.of(within(-180, -89, 180, 89), within(-180, 89, 180, 89.9), within(-180, -89.9, 180, -89))) {
            assertAsProj(text("Mollweide", "central_meridian", 150), "+proj=moll +lon_0=150 +ellps=WGS84", points);
            assertAsProj(text("Goode_Homolosine", "central_meridian", 10), "+proj=igh +lon_0=10 +ellps=WGS84", points);
        }
        assertFalse(Corrections.of(text("Wagner_IV")).isPresent());
    }

    @Test
    public void thePolyconicComesBackFromAnywhere() throws Exception {
        double[] world = within(-180, -89.9, 180, 89.9);
        assertAsProj(text("Polyconic"), "+proj=poly +ellps=WGS84", world);
        String sphere = "+proj=poly +lat_0=-30 +lon_0=100 +x_0=5000 +R=6371000";
        assertAsProj(Trigpoint.parseCrs(sphere), sphere, world);
        assertFalse(Corrections.of((ProjectedCRS) Crs.of("5472")).isPresent());
    }

    @Test
    public void anObliqueMercatorAlongAParallelIsRightInEveryForm() throws Exception {
        for (int latitude : new int[] {40, -40}) {
            for (int[] angles : new int[][] {{90, 90}, {90, 0}, {-90, -90}, {270, 20}}) {
                for (String method : List.of("Oblique_Mercator", "Hotine_Oblique_Mercator")) {
                    assertAsProj(
                            text(
                                    method,
                                    "latitude_of_center",
                                    latitude,
                                    "longitude_of_center",
                                    10,
                                    "azimuth",
                                    angles[0],
                                    "rectified_grid_angle",
                                    angles[1]),
                            "+proj=omerc +ellps=WGS84 +lonc=10 +lat_0=%d +alpha=%d +gamma=%d%s"
                                    .formatted(
                                            latitude, angles[0], angles[1], method.startsWith("H") ? " +no_uoff" : ""),
                            within(7, latitude - 3, 13, latitude + 3));
                }
            }
        }
    }

    @Test
    public void oldGdalsSwissGridCountsFromItsCentre() throws Exception {
        assertAsProj(
                text(
                        "Hotine_Oblique_Mercator",
                        "latitude_of_center",
                        47,
                        "longitude_of_center",
                        7,
                        "azimuth",
                        90,
                        "rectified_grid_angle",
                        90,
                        "false_easting",
                        600_000),
                "+proj=somerc +ellps=WGS84 +lon_0=7 +lat_0=47 +x_0=600000",
                within(6, 46, 10, 48));
    }

    @Test
    public void aRightCrsIsLeftAloneHoweverItIsSpelled() throws Exception {
        for (int code : new int[] {32633, 25835, 3857, 2154, 3035, 31467, 2048, 2236, 29902, 3068, 3408, 4087, 3375}) {
            CoordinateReferenceSystem crs = Crs.of("" + code);
            for (CoordinateReferenceSystem spelled : code == 3408 || code == 2048
                    ? List.of(crs)
                    : List.of(crs, Crs.of(crs.toString()), Crs.of(Proj.text("EPSG:" + code, "WKT1_ESRI")))) {
                assertFalse(
                        spelled.toString(),
                        Corrections.of((ProjectedCRS) spelled).isPresent());
            }
        }
    }

    @Test
    public void aProjectionThatIsKeptOnASphereHasAWarning() throws Exception {
        assertTrue(
                Corrections.warning((ProjectedCRS) Crs.of("4087")).orElseThrow().contains("on a sphere"));
        assertTrue(Trigpoint.explain(Crs.of("4326"), Crs.of("4087"))
                .warnings()
                .toString()
                .contains("on a sphere"));
        assertTrue(Corrections.warning(text("Orthographic")).orElseThrow().contains("on a sphere"));
        assertFalse(Corrections.warning((ProjectedCRS) Crs.of("4088")).isPresent());
        assertFalse(Corrections.warning((ProjectedCRS) Crs.of("3857")).isPresent());
    }

    @Test
    public void theSwitchGivesGeoToolsOwnResultBack() throws Exception {
        for (String setting : List.of("corrections", "all")) {
            grids.disable(setting);
            for (String code : List.of("8857", "9311", "2056", "28191", "3006")) {
                ProjectedCRS crs = (ProjectedCRS) Crs.of(code);
                assertArrayEquals(
                        code,
                        Crs.apply(crs.getConversionFromBase().getMathTransform(), pointIn(crs)),
                        Crs.apply(CRS.findMathTransform(crs.getBaseCRS(), crs), pointIn(crs)),
                        0);
            }
        }
    }

    private static double[] pointIn(ProjectedCRS crs) {
        GeographicBoundingBox box = CRS.getGeographicBoundingBox(crs);
        return Crs.at(box.getSouthBoundLatitude() + 1, box.getEastBoundLongitude() - 1);
    }

    @Test
    public void aStoredTransformKeepsItsFormulas() throws Exception {
        MathTransform stored = parse("PARAM_MT[\"Equal Earth\", PARAMETER[\"semi_major\", 6378137],"
                + " PARAMETER[\"semi_minor\", 6356752.314245179]]");
        assertArrayEquals(Proj.project("+proj=eqearth +R=6378137", 10, 40), Crs.apply(stored, 10, 40), 1e-6);
    }

    private static void assertAsProj(CoordinateReferenceSystem crs, String definition, double[] points)
            throws Exception {
        MathTransform transform = projection(crs);
        double[] grid = Proj.project(definition, points);
        assertArrayEquals(definition, grid, Crs.apply(transform, points), Crs.MILLIMETRE);
        assertArrayEquals(definition, grid, Crs.apply(parse(transform.toWKT()), points), Crs.MILLIMETRE);
        double[] back = Crs.apply(CRS.findMathTransform(crs, Truth.datumOf(crs)), grid);
        for (int i = 0; i < points.length; i += 2) {
            double[] point = Arrays.copyOfRange(points, i, i + 2);
            double metres = Crs.metres(Truth.datumOf(crs), point, Arrays.copyOfRange(back, i, i + 2));
            assertEquals(definition + " back to " + Arrays.toString(point), 0, metres, Crs.MILLIMETRE);
        }
    }

    private static MathTransform projection(CoordinateReferenceSystem crs) throws Exception {
        return CRS.findMathTransform(Truth.datumOf(crs), crs);
    }

    private static MathTransform parse(String wkt) throws Exception {
        return ReferencingFactoryFinder.getMathTransformFactory(null).createFromWKT(wkt);
    }

    private static ProjectedCRS text(String method, Object... parameters) throws Exception {
        return (ProjectedCRS) Crs.of(Wkt.onWgs84(method, parameters));
    }

    private static double[] within(double west, double south, double east, double north) {
        Random random = new Random(19);
        double[] points = new double[2 * POINTS];
        for (int i = 0; i < points.length; i += 2) {
            points[i] = Math.IEEEremainder(random.nextDouble(west, east < west ? east + 360 : east), 360);
            points[i + 1] = random.nextDouble(south, north);
        }
        return points;
    }
}
