package org.trigpoint;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.apply;
import static org.trigpoint.testing.Crs.at;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransform2D;
import org.geotools.api.referencing.operation.Matrix;
import org.geotools.geometry.GeneralPosition;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;

/** What GeoTools expects of any transform, for each method and for whole CRS pairs. */
@RunWith(Parameterized.class)
public class TransformContractTest {
    private static final String GEOID_FILE = "Geoid (height correction) model file";

    private final String definition;
    private final double[] point;
    private final KnownGrid[] grids;
    private MathTransform transform;

    @Parameterized.Parameters(name = "{0}")
    public static List<Object[]> transforms() {
        return List.of(
                row("PARAM_MT['OSTN15']", at(-1.2, 52.3)),
                row(
                        "PARAM_MT['Ordnance Survey National Transformation',"
                                + " PARAMETER['Easting and northing difference file', 'OSTN15_OSGM15_GB.txt']]",
                        at(-1.2, 52.3)),
                row("PARAM_MT['RDNAPTRANS2018']", at(5.11, 52.11)),
                row("PARAM_MT['RDNAPTRANS2018 variant 2']", at(5.11, 52.11)),
                row("INVERSE_MT[PARAM_MT['BeTA2007']]", at(9.1, 50.15)),
                row("PARAM_MT['OSi/LPS polynomial']", at(-7, 53)),
                row("PARAM_MT['OSi Level 1']", at(-7, 53)),
                row("PARAM_MT['OSi Level 2']", at(-7, 53)),
                row("PARAM_MT['S-JTSK to ETRS89']", at(15, 50)),
                row("PARAM_MT['S-JTSK/05 to ETRS89']", at(15, 50)),
                row("PARAM_MT['JTSK03 to ETRS89']", at(19, 49)),
                row(
                        "PARAM_MT['General polynomial of degree 6', PARAMETER['A0', 2], PARAMETER['Bu1v2', 0.5],"
                                + " PARAMETER['Scaling factor for source CRS coord differences', 0.1],"
                                + " PARAMETER['Scaling factor for target CRS coord differences', 3600]]",
                        at(10, 20)),
                row(
                        "PARAM_MT['Geog3D to Geog2D+Depth (gtx)', PARAMETER['" + GEOID_FILE + "', 'nllat2018.gtx']]",
                        at(4.011, 53.011, 20),
                        KnownGrid.NLLAT2018),
                row("27700>4326", at(451_234, 234_567)),
                row("3857>28992", at(570_000, 6_820_000)),
                row("2065>25833", at(1_050_300, 700_300)),
                row("5515>31468", at(6_050_300, 5_800_300)),
                row("27700>2154", at(451_234, 234_567)),
                row("29903>4978", at(200_000, 250_000)),
                row("7415>9286", at(155_300, 463_300, 10)),
                row("7405>4936", at(451_234, 234_567, 80), KnownGrid.OSGM15_GB),
                row("4979>5514+8358", at(50.01, 15.01, 400), KnownGrid.CZ_GEOID));
    }

    private static Object[] row(String definition, double[] point, KnownGrid... grids) {
        return new Object[] {definition, point, grids};
    }

    public TransformContractTest(String definition, double[] point, KnownGrid[] grids) {
        this.definition = definition;
        this.point = point;
        this.grids = grids;
    }

    @Before
    public void create() throws Exception {
        Grids.require(grids);
        String[] pair = definition.split(">");
        transform = pair.length == 2 ? Crs.between(pair[0], pair[1]) : parse(definition.replace('\'', '"'));
    }

    private static MathTransform parse(String wkt) throws Exception {
        return ReferencingFactoryFinder.getMathTransformFactory(null).createFromWKT(wkt);
    }

    /** A millimetre, in the unit that a value of this size has. */
    private static double millimetre(double value) {
        return Math.abs(value) > 360 ? 1e-3 : 1e-8;
    }

    @Test
    public void isTwoDimensionalWhereItCanBe() {
        assertEquals(
                transform.getSourceDimensions() == 2 && transform.getTargetDimensions() == 2,
                transform instanceof MathTransform2D);
    }

    @Test
    public void hasAnInverse() throws Exception {
        double[] back = apply(transform.inverse(), apply(transform, point));
        assertEquals(point[0], back[0], millimetre(point[0]));
        assertEquals(point[1], back[1], millimetre(point[0]));
        assertArrayEquals(point, back, 1e-3);
        assertEquals(transform, transform.inverse().inverse());
        assertNotEquals(transform, transform.inverse());
    }

    @Test
    public void parsesBackFromWkt() throws Exception {
        for (MathTransform original : List.of(transform, transform.inverse())) {
            MathTransform parsed = parse(original.toWKT());
            assertEquals(original, parsed);
            assertEquals(original.hashCode(), parsed.hashCode());
        }
    }

    /** The pool returns the very transform for its own WKT while that is alive, so this one starts from new grids. */
    @Test
    public void isSerialisedWithoutItsGrid() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(transform);
        }
        assertTrue(bytes.size() + " bytes", bytes.size() < 4000);
        Trigpoint.reloadGrids();
        MathTransform read =
                (MathTransform) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        double[] expected = apply(transform, point);
        assertNotEquals(transform, read);
        assertArrayEquals(expected, apply(read, point), millimetre(expected[0]) / 20);
    }

    @Test
    public void hasADerivativeThatPredictsANearbyPoint() throws Exception {
        Matrix jacobian = transform.derivative(new GeneralPosition(point));
        double[] here = apply(transform, point);
        for (int column = 0; column < point.length; column++) {
            double step = column == 2 ? 3 : 3000 * millimetre(point[0]);
            double[] nearby = point.clone();
            nearby[column] += step;
            double[] there = apply(transform, nearby);
            for (int row = 0; row < here.length; row++) {
                double tolerance = row == 2 ? 1e-4 : millimetre(here[0]) / 10;
                assertEquals(there[row], here[row] + jacobian.getElement(row, column) * step, tolerance);
            }
        }
    }

    /** A line that leaves the grid, so that several lanes and the formulas share the batch. */
    private double[] line(int count) {
        double[] points = new double[count * point.length];
        for (int i = 0; i < points.length; i++) {
            int ordinate = i % point.length;
            int along = (i / point.length * 37) % count;
            points[i] = (float) (point[ordinate] + (ordinate == 0 ? along * 4e6 * millimetre(point[0]) : 0));
        }
        return points;
    }

    @Test
    public void takesOverlappingArrays() throws Exception {
        double[] points = line(300);
        double[] expected = apply(transform, points);
        for (int shift : new int[] {-401, -3, -1, 0, 1, 2, 401}) {
            double[] array = new double[2000];
            System.arraycopy(points, 0, array, 500, points.length);
            transform.transform(array, 500, array, 500 + shift, 300);
            assertArrayEquals(expected, Arrays.copyOfRange(array, 500 + shift, 500 + shift + expected.length), 0);
        }
    }

    @Test
    public void takesFloatsAndPositions() throws Exception {
        double[] points = line(5);
        double[] expected = apply(transform, points);
        float[] floats = new float[40];
        for (int i = 0; i < points.length; i++) {
            floats[i + 1] = (float) points[i];
        }
        double[] doubles = new double[expected.length + 2];
        transform.transform(floats, 1, doubles, 2, 5);
        assertArrayEquals(expected, Arrays.copyOfRange(doubles, 2, doubles.length), 0);
        transform.transform(floats, 1, floats, 4, 5);
        for (int i = 0; i < expected.length; i++) {
            assertEquals((float) expected[i], floats[i + 4], 0);
        }
        assertArrayEquals(
                apply(transform, point),
                transform.transform(new GeneralPosition(point), null).getCoordinate(),
                0);
    }
}
