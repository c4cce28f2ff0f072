package org.trigpoint.method;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.apply;
import static org.trigpoint.testing.Crs.at;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import javax.measure.MetricPrefix;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.NoSuchAuthorityCodeException;
import org.geotools.api.referencing.NoSuchIdentifierException;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.CoordinateOperationAuthorityFactory;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.api.referencing.operation.Operation;
import org.geotools.api.referencing.operation.OperationMethod;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.util.factory.Hints;
import org.junit.After;
import org.junit.Test;
import si.uom.SI;

/** The providers' names, epochs, stored forms and refusals. */
public class MethodProviderTest {
    private static final MathTransformFactory FACTORY = ReferencingFactoryFinder.getMathTransformFactory(null);
    private static final double[] ITRF2008 = {-3789470.710, 4841770.404, -1690893.952};
    private static final double[] GDA94_IN_2013_9 = {-3789470.004, 4841770.686, -1690895.108};
    private static final String DRIFT = "PARAM_MT['Time-dependent Position Vector tfm (geocentric)',"
            + " PARAMETER['Rate of change of X-axis translation', 0.5], PARAMETER['Parameter reference epoch', 2000]";

    @After
    public void clearEpoch() {
        System.clearProperty(Epoch.PROPERTY);
    }

    private static MathTransform parse(String wkt) throws FactoryException {
        return FACTORY.createFromWKT(wkt.replace('\'', '"'));
    }

    private static void assertRefused(String wkt, String cause) {
        String message = assertThrows(FactoryException.class, () -> parse(wkt)).getMessage();
        assertTrue(message, message.contains(cause));
    }

    private static byte[] serialised(Object object) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        }
        return bytes.toByteArray();
    }

    private static Object read(byte[] bytes) throws Exception {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }

    @Test
    public void namesAndParametersAreEpsgs() throws Exception {
        Set<OperationMethod> offered = FACTORY.getAvailableMethods(null);
        int found = 0;
        for (int code :
                EpsgTables.query("SELECT COORD_OP_METHOD_CODE FROM EPSG_COORDOPERATIONMETHOD", r -> r.getInt(1))) {
            if (EpsgOperations.hasMethod(code)) {
                Method method = Method.of(code).orElseThrow();
                String sql =
                        "SELECT COORD_OP_METHOD_NAME FROM EPSG_COORDOPERATIONMETHOD WHERE COORD_OP_METHOD_CODE = ?";
                assertEquals(EpsgTables.query(sql, row -> row.getString(1), code), List.of(method.name()));
                assertHasEpsgsParameters(method);
                for (String name : List.of(method.name(), String.valueOf(code))) {
                    long answering = offered.stream()
                            .filter(provider -> AbstractIdentifiedObject.nameMatches(provider, name))
                            .count();
                    assertEquals("Providers that answer to " + name, 1, answering);
                }
                found++;
            }
        }
        assertEquals(
                found, offered.stream().filter(MethodProvider.class::isInstance).count());
        assertEquals(47, found);
    }

    private static void assertHasEpsgsParameters(Method method) throws Exception {
        List<String> epsgs = EpsgTables.query(
                "SELECT P.PARAMETER_CODE, PARAMETER_NAME FROM EPSG_COORDOPERATIONPARAMUSAGE U JOIN"
                        + " EPSG_COORDOPERATIONPARAM P ON P.PARAMETER_CODE = U.PARAMETER_CODE"
                        + " WHERE COORD_OP_METHOD_CODE = ? ORDER BY SORT_ORDER",
                row -> row.getInt(1) + " " + row.getString(2),
                method.code());
        List<String> ours = method.parameters().stream()
                .filter(parameter -> parameter.code() != 0)
                .map(parameter -> parameter.code() + " " + parameter.name())
                .toList();
        if (method.code() == 9654) {
            // EPSG lists only the terms that its one operation uses.
            assertTrue(ours.containsAll(epsgs));
        } else {
            assertEquals(method.name(), epsgs, ours);
        }
    }

    @Test
    public void withNoEpochNoneIsInvented() {
        String message = assertThrows(NoSuchIdentifierException.class, () -> Operations.byCode(6276))
                .getMessage();
        assertTrue(message, message.contains("-Dtrigpoint.epoch"));
        assertRefused(DRIFT + "]", "-Dtrigpoint.epoch");
        System.setProperty(Epoch.PROPERTY, "2020");
        assertThrows(NoSuchIdentifierException.class, () -> EpsgOperations.create(6276, OptionalDouble.empty()));
    }

    @Test
    public void theSettingIsTheDefaultAndAStoredTransformKeepsIt() throws Exception {
        System.setProperty(Epoch.PROPERTY, "2013.9");
        CoordinateOperation operation = Operations.byCode(6276);
        MathTransform transform = operation.getMathTransform();
        String wkt = transform.toWKT();
        byte[] stored = serialised(transform);
        byte[] storedOperation = serialised(operation);
        assertArrayEquals(at(6.95, 0, 0), apply(parse(DRIFT + "]"), 0, 0, 0), 1e-9);
        assertArrayEquals(at(5, 0, 0), apply(parse(DRIFT + ", PARAMETER['coordinate_epoch', 2010]]"), 0, 0, 0), 1e-9);
        for (String later : List.of("2030", "")) {
            System.setProperty(Epoch.PROPERTY, later);
            for (MathTransform kept : List.of(
                    transform,
                    FACTORY.createFromWKT(wkt),
                    (MathTransform) read(stored),
                    ((CoordinateOperation) read(storedOperation)).getMathTransform())) {
                assertArrayEquals(GDA94_IN_2013_9, apply(kept, ITRF2008), 0.001);
            }
        }
        System.setProperty(Epoch.PROPERTY, "2030");
        assertNotEquals(transform, Operations.byCode(6276).getMathTransform());
    }

    @Test
    public void aBadEpochIsNamed() throws Exception {
        for (String bad : List.of("soon", "25", "20250101", "2025-02-30", "2025,5", "NaN")) {
            System.setProperty(Epoch.PROPERTY, bad);
            String message = assertThrows(FactoryException.class, () -> Operations.byCode(6276))
                    .getMessage();
            assertTrue(message, message.contains("-Dtrigpoint.epoch"));
        }
        assertRefused(DRIFT + ", PARAMETER['coordinate_epoch', 25]]", "no year");
        assertEquals(2024 + 183 / 366.0, Epoch.parse("2024-07-02"), 1e-12);
    }

    @Test
    public void anOperationShowsEpsgsParameters() throws Exception {
        Operation operation = (Operation) Operations.byCode(1771);
        assertEquals(
                "Molodensky-Badekas (CF geog2D domain)",
                operation.getMethod().getName().getCode());
        assertEquals(
                -5.266,
                operation.getParameterValues().parameter("X-axis rotation").doubleValue(),
                0);
    }

    @Test
    public void longitudeFirstGivesTheSameOperationWithTurnedAxes() throws Exception {
        CoordinateOperationAuthorityFactory turned = ReferencingFactoryFinder.getCoordinateOperationAuthorityFactory(
                "EPSG", new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true));
        for (int code : new int[] {1771, 1041, 10646, 5431, 8643}) {
            CoordinateOperation plain = Operations.byCode(code);
            CoordinateOperation operation = turned.createCoordinateOperation("EPSG:" + code);
            assertEquals(plain.getIdentifiers(), operation.getIdentifiers());
            assertEquals(CRS.AxisOrder.EAST_NORTH, CRS.getAxisOrder(operation.getSourceCRS()));
            double[] point = Operations.middle(plain);
            assertArrayEquals(
                    swapped(apply(plain.getMathTransform(), point)),
                    apply(operation.getMathTransform(), swapped(point)),
                    1e-9);
        }
        assertArrayEquals(
                at(2.95), apply(turned.createCoordinateOperation("5447").getMathTransform(), 2.55), 1e-9);
        assertEquals(
                1, turned.createCoordinateOperation("10657").getMathTransform().getTargetDimensions());
        assertThrows(NoSuchAuthorityCodeException.class, () -> turned.createCoordinateOperation("999999"));
    }

    private static double[] swapped(double[] point) {
        double[] other = point.clone();
        other[0] = point[1];
        other[1] = point[0];
        return other;
    }

    @Test
    public void anOperationIsFoundByNameAndAsAnObject() throws Exception {
        CoordinateOperationAuthorityFactory epsg =
                ReferencingFactoryFinder.getCoordinateOperationAuthorityFactory("EPSG", null);
        assertEquals(
                Operations.byCode(1041).getMathTransform(),
                epsg.createCoordinateOperation("TM75 to ETRS89 (1)").getMathTransform());
        assertEquals(
                "ED50 to ED87 (1)", epsg.createObject("EPSG:15753").getName().getCode());
    }

    @Test
    public void unitsAreConverted() throws Exception {
        ParameterValueGroup values = FACTORY.getDefaultParameters("Cartesian Grid Offsets");
        values.parameter("Easting offset").setValue(2, SI.METRE);
        MathTransform metres = FACTORY.createParameterizedTransform(values);
        values.parameter("Easting offset").setValue(2, MetricPrefix.KILO(SI.METRE));
        assertArrayEquals(at(2000, 0), apply(FACTORY.createParameterizedTransform(values), 0, 0), 0);
        assertArrayEquals(at(2, 0), apply(metres, 0, 0), 0);
    }

    @Test
    public void aMissingHeightStaysOutOfThePosition() throws Exception {
        for (int code : new int[] {10646, 15596, 5204, 10658}) {
            CoordinateOperation operation = Operations.byCode(code);
            double[] point = Operations.middle(operation);
            double[] level = apply(operation.getMathTransform(), point[0], point[1], 0);
            double[] result = apply(operation.getMathTransform(), point[0], point[1], Double.NaN);
            assertArrayEquals(at(level[0], level[1], Double.NaN), result, 1e-12);
        }
    }

    @Test
    public void badParametersAreNamed() {
        assertRefused("PARAM_MT['Position Vector transformation (geog3D domain)']", "src_semi_major");
        assertRefused("PARAM_MT['Molodensky-Badekas (CF geocentric domain)']", "Ordinate 1 of evaluation point");
        assertRefused("PARAM_MT['Complex polynomial of degree 3']", "Scaling factor for source");
        assertRefused("PARAM_MT['Affine parametric transformation', PARAMETER['A1', 1]]", "determinant");
        assertRefused(
                "PARAM_MT['Position Vector transformation (geocentric domain)', PARAMETER['Scale difference', -1000000]]",
                "no scale");
    }

    @Test
    public void aPolynomialThatCannotBeReversedGivesNaN() throws Exception {
        // x + x squared is never below -0.25.
        MathTransform square = parse("PARAM_MT['General polynomial of degree 2', PARAMETER['Au2v0', 1],"
                + " PARAMETER['Scaling factor for source CRS coord differences', 1],"
                + " PARAMETER['Scaling factor for target CRS coord differences', 1]]");
        assertArrayEquals(at(2, 7, Double.NaN, Double.NaN), apply(square.inverse(), 6, 7, -3, 7), 1e-9);
    }

    /** Some have the wrong CRSs, units or no values, which is why they were deprecated. */
    @Test
    public void aDeprecatedOperationIsCreatedOrRefusedWithItsReason() throws Exception {
        assertEquals(1, Operations.byCode(5400).getMathTransform().getSourceDimensions());
        for (int code : new int[] {1336, 1049, 10095, 8262}) {
            String message = assertThrows(FactoryException.class, () -> Operations.atEpoch(code))
                    .getMessage();
            assertTrue(message, message.startsWith("Cannot create EPSG:" + code));
        }
    }
}
