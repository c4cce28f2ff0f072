package org.trigpoint.geotools.atlas;

import static java.lang.Math.abs;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.geotools.atlas.Case.distance;
import static org.trigpoint.geotools.atlas.Case.projectionOf;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.operation.projection.ProjectionException;
import org.junit.Test;
import org.trigpoint.Trigpoint;
import org.trigpoint.geodesy.atlas.Atlas;
import org.trigpoint.geodesy.atlas.Design;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Proj;

/** The atlas's CRSs in each form of text, to and from PROJ. {@code -Datlas.points} of any value tries every case. */
public class AtlasTextsTest {
    /** Those that have one of GDAL's names, a word or a length, and every eighth of the rest. */
    private static List<Case> cases() throws FactoryException {
        List<Case> cases = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Case each : Case.all()) {
            String method =
                    CRS.getMapProjection(Trigpoint.parseCrs(each.definition())).getName();
            boolean plain = method.matches("PROJ \\w+") && !each.definition().contains("+h=");
            if (System.getProperty("atlas.points") != null || (seen.add(method) && (!plain || seen.size() % 8 == 0))) {
                cases.add(each);
            }
        }
        return cases;
    }

    /** With a false origin in a foot's company, and a central meridian if it takes one. */
    private static String elaborate(Case each) {
        Design design = Atlas.design(each.proj()).orElseThrow();
        String keys = design.keys().toString();
        return each.definition()
                + (keys.contains("x_0") ? " +x_0=1000 +y_0=-2000 +units=ft" : "")
                + (keys.contains("lon_0") && !each.definition().contains("lon_0") ? " +lon_0=12" : "");
    }

    private static double[] placeOn(MathTransform projection) throws TransformException {
        for (double[] place : Case.places(100)) {
            if (abs(place[1]) < 80 && Case.tried(projection, place) != null) {
                return place;
            }
        }
        throw new AssertionError("no place");
    }

    private static void assertSameMap(String what, MathTransform expected, MathTransform actual)
            throws TransformException {
        double[] place = placeOn(expected);
        assertEquals(what, 0, distance(Crs.apply(expected, place), Crs.apply(actual, place)), 1e-4);
    }

    private static void assertProjReads(ProjectedCRS crs, double tolerance) throws Exception {
        double[] place = placeOn(projectionOf(crs));
        double[] byProj = Proj.convert(crs.getBaseCRS().toWKT(), crs.toWKT(), 2, place);
        assertEquals(crs.toWKT(), 0, distance(Crs.apply(projectionOf(crs), place), byProj), tolerance);
    }

    @Test
    public void projReadsOurWkt() throws Exception {
        Case.assertEach(
                cases(),
                each -> assertProjReads((ProjectedCRS) Trigpoint.parseCrs(elaborate(each)), 4 * each.tolerance()));
    }

    /** Here the formulas' figure is not the datum's. */
    @Test
    public void projReadsASphereOnWgs84() throws Exception {
        for (String proj : List.of("hammer", "natearth", "healpix")) {
            assertProjReads(
                    (ProjectedCRS) Trigpoint.parseCrs("+proj=" + proj + " +R=6371000 +nadgrids=@null +units=ft"), 0.01);
        }
    }

    @Test
    public void whatWeWriteComesBack() {
        Case.assertEach(Case.all(), each -> {
            CoordinateReferenceSystem crs = Trigpoint.parseCrs(elaborate(each));
            MathTransform projection = projectionOf(crs);
            assertSameMap("WKT", projection, projectionOf(CRS.parseWKT(crs.toWKT())));
            assertSameMap(
                    "PARAM_MT",
                    projection,
                    ReferencingFactoryFinder.getMathTransformFactory(null).createFromWKT(projection.toWKT()));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            new ObjectOutputStream(bytes).writeObject(crs);
            Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
            assertSameMap("serialised", projection, projectionOf((CoordinateReferenceSystem) copy));
        });
    }

    /** Without the remark in which PROJ repeats the string. By Miller's and Van der Grinten's names it means +R_A,
     * and some keys it keeps only in the remark. */
    @Test
    public void weReadProjsWkt2AndProjjson() throws Exception {
        List<Case> cases = cases();
        cases.removeIf(each -> each.definition()
                .matches("\\+proj=((mill|vandg) \\+ellps|cea \\+k|imw_p.*lon_1|eqc|ob_tran.*(lat_ts|no_cut|lat_0)).*"));
        Case.assertEach(cases, each -> {
            String form = each.definition().length() % 2 == 0 ? "WKT2_2019" : "PROJJSON";
            String text = Proj.text(elaborate(each) + " +type=crs", form).replace("PROJ CRS string", "");
            assertSameMap(
                    text, projectionOf(Trigpoint.parseCrs(elaborate(each))), projectionOf(Trigpoint.parseCrs(text)));
        });
    }

    @Test
    public void esrisWorldMapsAreReadAsProjReadsThem() throws Exception {
        int[] codes = {
            54003, 54010, 54011, 54012, 54013, 54014, 54015, 54016, 54018, 54019, 54022, 54023, 54031, 54042, 54043,
            54045, 54046, 54048, 54049, 54052, 54053, 54074, 54075, 54076, 54077, 54078, 54079, 54080, 54090, 54091,
            54098
        };
        List<Case> cases = IntStream.of(codes)
                .mapToObj(code -> new Case("ESRI:" + code, 1, 0.002))
                .toList();
        Case.assertEach(cases, each -> {
            String text = Proj.text(each.definition(), "WKT1_ESRI");
            double[] byProj = Proj.convert("EPSG:4326", each.definition(), 2, -25, 30);
            assertEquals(
                    text, 0, distance(byProj, Crs.apply(projectionOf(CRS.parseWKT(text)), 30, -25)), each.tolerance());
        });
    }

    @Test
    public void rotatedPolesFollowEachConvention() throws Exception {
        String string = "+proj=ob_tran +o_proj=longlat +o_lat_p=40 +o_lon_p=-20 +lon_0=10 +datum=WGS84";
        String derived = Proj.text(string + " +type=crs", "WKT2_2019");
        String grib = derived.replace("PROJ ob_tran o_proj=longlat", "Pole rotation (GRIB convention)")
                .replace("o_lat_p\",", "Latitude of the southern pole (GRIB convention)\",-")
                .replace("o_lon_p\",-", "Axis rotation (GRIB convention)\",")
                .replace("lon_0\",", "Longitude of the southern pole (GRIB convention)\",");
        String netcdf = derived.replace("PROJ ob_tran o_proj=longlat", "Pole rotation (netCDF CF convention)")
                .replace("o_lat_p", "Grid north pole latitude (netCDF CF convention)")
                .replace("o_lon_p", "North pole grid longitude (netCDF CF convention)")
                .replace("lon_0\",10", "Grid north pole longitude (netCDF CF convention)\",-170");
        double[] places = Stream.of(Case.places(50))
                .flatMapToDouble(p -> Arrays.stream(new double[] {p[1], p[0]}))
                .toArray();
        for (String text : List.of(string + " +type=crs", derived, grib, netcdf, Proj.text(grib, "PROJJSON"))) {
            double[] byProj = Proj.convert("EPSG:4326", text, 2, places);
            CoordinateReferenceSystem crs = Trigpoint.parseCrs(text);
            for (CoordinateReferenceSystem rotated : List.of(crs, CRS.parseWKT(crs.toWKT()))) {
                assertArrayEquals(
                        text, byProj, Crs.apply(CRS.findMathTransform(Crs.of("4326"), rotated), places), 1e-8);
                assertArrayEquals(
                        text, places, Crs.apply(CRS.findMathTransform(rotated, Crs.of("4326")), byProj), 1e-6);
            }
            assertProjReads((ProjectedCRS) crs, 1e-8);
        }
    }

    @Test
    public void aRotatedLongitudeMayRunTo360() throws Exception {
        String string = "+proj=ob_tran +o_proj=longlat +o_lat_p=40 +lon_0=10 +datum=WGS84 +type=crs";
        double[] rotated = {356.5, 5, 180.25, -20, -190, 60};
        assertArrayEquals(
                Proj.convert(string, "EPSG:4326", 2, rotated),
                Crs.apply(CRS.findMathTransform(Trigpoint.parseCrs(string), Crs.of("4326")), rotated),
                1e-8);
    }

    @Test
    public void whatDefinesNoMapIsRefusedWithItsCause() {
        Map.ofEntries(
                        Map.entry("euler +lat_1=10", "+lat_2"),
                        Map.entry("euler +lat_1=10 +lat_2=-10", "opposite"),
                        Map.entry("ccon +lat_1=0", "no cone"),
                        Map.entry("hammer +W=0", "W must be above 0"),
                        Map.entry("hammer +lat_0=5", "+lat_0=5"),
                        Map.entry("airy +lat_0=91", "lat_0 cannot be"),
                        Map.entry("airy +no_cut=false", "+no_cut=false"),
                        Map.entry("gs48 +lon_0=5", "+lon_0=5"),
                        Map.entry("isea +mode=hex", "+mode=hex"),
                        Map.entry("lsat +lsat=5 +path=240", "1 to 233"),
                        Map.entry("tpeqd +lon_1=170 +lon_2=-130", "past 180"),
                        Map.entry("ocea +lon_1=-90 +lat_1=10 +lon_2=20 +lat_2=40", "270"),
                        Map.entry("aeqd +guam +R=6371000", "needs an ellipsoid"),
                        Map.entry("cass +hyperbolic +ellps=intl +R_A", "needs an ellipsoid"),
                        Map.entry("qsc +lat_0=45", "0, 90 or -90"),
                        Map.entry("chamb +lon_2=30 +lat_3=40", "clockwise"),
                        Map.entry("ob_tran +o_proj=ob_tran +o_lat_p=5", "+o_proj=ob_tran"),
                        Map.entry("ob_tran +o_proj=moll", "o_lat_p"),
                        Map.entry("ob_tran +o_proj=moll +o_lat_p=5 +o_alpha=3", "one of"),
                        Map.entry("ob_tran +o_proj=longlat +o_lat_p=5 +x_0=3", "x_0"),
                        Map.entry("ob_tran +o_proj=longlat +o_lat_p=5 +to_meter=3", "+to_meter"))
                .forEach((text, cause) -> {
                    String message = assertThrows(
                                    text, FactoryException.class, () -> Trigpoint.parseCrs("+proj=" + text))
                            .getMessage();
                    assertTrue(message, message.contains(cause));
                });
    }

    @Test
    public void inAnArrayOnlyThePointOutsideIsLost() throws Exception {
        MathTransform projection = projectionOf(Trigpoint.parseCrs("+proj=nsper +h=1000000 +R=6371000"));
        double[] points = {170, 0, 0, 0, Double.NaN, 0};
        assertThrows(ProjectionException.class, () -> projection.transform(points, 0, points, 0, 3));
        assertArrayEquals(new double[] {Double.NaN, Double.NaN, 0, 0, Double.NaN, Double.NaN}, points, 0);
    }
}
