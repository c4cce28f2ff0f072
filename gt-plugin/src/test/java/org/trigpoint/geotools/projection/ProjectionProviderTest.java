package org.trigpoint.geotools.projection;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Set;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.api.referencing.operation.OperationMethod;
import org.geotools.api.util.GenericName;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.operation.projection.MapProjection;
import org.junit.Test;
import org.trigpoint.geodesy.projection.Ground;

public class ProjectionProviderTest {
    private static final MathTransformFactory FACTORY = ReferencingFactoryFinder.getMathTransformFactory(null);

    @Test
    public void eachNameBelongsToOneProviderAlone() {
        Set<OperationMethod> all = FACTORY.getAvailableMethods(null);
        for (ProjectionMethod method : ProjectionMethod.values()) {
            for (GenericName alias : method.descriptors.getAlias()) {
                String name = alias.tip().toString();
                List<?> answering = all.stream()
                        .filter(provider -> AbstractIdentifiedObject.nameMatches(provider, name))
                        .map(OperationMethod::getParameters)
                        .toList();
                assertEquals(name, List.of(method.descriptors), answering);
            }
        }
    }

    /** As PROJ 9.1 exports EPSG:6247 and 29701 to ESRI's WKT, with the Guidance Note's examples. */
    @Test
    public void readsEsrisNames() throws Exception {
        Conversion bogota = parse(Wkt.onWgs84(
                "IGAC_Plano_Cartesiano",
                "False_Easting",
                92334.879,
                "False_Northing",
                109320.965,
                "Longitude_Of_Center",
                -74.1465916666667,
                "Latitude_Of_Center",
                4.68048611111111,
                "Height",
                2550));
        assertArrayEquals(new double[] {80859.033, 122543.174}, bogota.forward(-74.25, 4.8), 0.0005);

        Conversion madagascar = parse(
                """
                PROJCS["Tananarive_1925_Paris_Laborde_Grid",GEOGCS["GCS_Tananarive_1925_Paris",DATUM["D_Tananarive_1925",
                SPHEROID["International_1924",6378388.0,297.0]],PRIMEM["Paris",2.33722917],UNIT["Grad",0.0157079632679489]],
                PROJECTION["Laborde_Oblique_Mercator"],PARAMETER["False_Easting",400000.0],PARAMETER["False_Northing",800000.0],
                PARAMETER["Scale_Factor",0.9995],PARAMETER["Azimuth",21.0],PARAMETER["Longitude_Of_Center",49.0],
                PARAMETER["Latitude_Of_Center",-21.0],UNIT["Meter",1.0]]""");
        assertArrayEquals(
                new double[] {188333.848, 1098841.091},
                madagascar.forward(46.800381173 * 0.9, -17.9886666667 * 0.9),
                0.0005);
    }

    @Test
    public void refusesWktThatWouldBeReadAsAMirrorImage() {
        for (String name : List.of("Lambert_Conic_Conformal_(West_Orientated)", "Bonne_(South_Orientated)")) {
            assertRefused(name, Wkt.onWgs84(name));
        }
    }

    @Test
    public void aFalseOriginAddsToWestingAndSouthing() throws Exception {
        String wkt = Wkt.onWgs84(
                        "Bonne (South Orientated)",
                        "latitude_of_origin",
                        40,
                        "false_easting",
                        100,
                        "false_northing",
                        200)
                .replaceFirst("]$", ",AXIS[\"P\",SOUTH],AXIS[\"M\",WEST]]");
        assertArrayEquals(new double[] {200, 100}, parse(wkt).forward(0, 40), 1e-6);
    }

    @Test
    public void namesWhatIsWrongWithAParameter() {
        assertRefused(
                "needs a value for \"height\"",
                Wkt.onWgs84("Colombia Urban", "latitude_of_center", 4, "longitude_of_center", -74));
        assertRefused("on the equator", Wkt.onWgs84("Bonne", "standard_parallel_1", 0));
        assertRefused("on the equator", Wkt.onWgs84("Polar Stereographic (variant C)", "standard_parallel_1", 0));
        assertRefused("on the equator", Wkt.onWgs84("Lambert Conic Near-Conformal"));
        assertRefused(
                "mirror each other",
                Wkt.onWgs84(
                        "1051",
                        "latitude_of_origin",
                        0,
                        "standard_parallel_1",
                        30,
                        "standard_parallel_2",
                        -30,
                        "ellipsoid_scale_factor",
                        1));
        assertRefused("is a pole", Wkt.onWgs84("Lambert Cylindrical Equal Area", "standard_parallel_1", 90));
        assertRefused(
                "\"scale_factor\" must be above 0",
                Wkt.onWgs84("Transverse_Mercator_Poder_Engsager", "scale_factor", 0));
        assertRefused("1,000 km wide", Wkt.onWgs84("9824", "initial_longitude", -180, "zone_width", 10));
        assertRefused(
                "flattening", Wkt.onWgs84("Transverse_Mercator_Poder_Engsager").replace("298.257223563", "15"));
    }

    @Test
    public void aKrovakCoefficientIsGivenOnceInEitherForm() throws Exception {
        MapProjection epsg = projection(5516);
        String wkt = epsg.toWKT();
        String twin = "PARAMETER[\"C9_at_1000km\", -8.331083518]";
        assertTrue(wkt, wkt.contains(twin));
        assertEquals(epsg, FACTORY.createFromWKT(wkt.replace(twin, "PARAMETER[\"C9\", -8.331083518E-24]")));

        ParameterValueGroup twice = epsg.getParameterValues();
        twice.parameter("C9").setValue(1e-24);
        FactoryException e = assertThrows(FactoryException.class, () -> FACTORY.createParameterizedTransform(twice));
        assertTrue(e.getMessage(), e.getMessage().contains("exactly one of \"C9\" and \"C9_at_1000km\""));
    }

    @Test
    public void theDerivativeIgnoresTheJumpAtAZonesEdge() throws Exception {
        MapProjection zones = projection(32600);
        double inside = zones.derivative(new Point2D.Double(6.001, 45)).getElement(0, 0);
        assertEquals(inside, zones.derivative(new Point2D.Double(6, 45)).getElement(0, 0), 0.1);
        assertEquals(inside, zones.derivative(new Point2D.Double(5.99999, 45)).getElement(0, 0), 0.1);
    }

    @Test
    public void theHiddenSideOfTheGlobeStaysOffALocalOrthographicMap() throws Exception {
        Conversion airport = Conversion.of(10622, true);
        double[] grid = airport.forward(57.6, -37.6);
        assertEquals(6_370_000, Math.hypot(grid[0], grid[1]) * airport.metresPerUnit(), 40_000);
    }

    @Test
    public void aWorldMapRunsOnPast180DegreesAndStopsAtThePoles() throws Exception {
        Conversion ease = Conversion.of(6933, true);
        assertEquals(2 * ease.forward(100, 0)[0], ease.forward(200, 0)[0], 1e-6);
        assertEquals(0, Ground.distance(new double[] {0, 90}, ease.inverse(0, 8_000_000)), 1e-6);
    }

    private static MapProjection projection(int code) throws FactoryException {
        return CRS.getMapProjection(CRS.decode("EPSG:" + code));
    }

    private static Conversion parse(String wkt) throws FactoryException {
        return Conversion.of((ProjectedCRS) CRS.parseWKT(wkt));
    }

    private static void assertRefused(String cause, String wkt) {
        String message =
                assertThrows(FactoryException.class, () -> CRS.parseWKT(wkt)).getMessage();
        assertTrue(message, message.contains(cause));
    }
}
