package org.trigpoint.method;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.method.Operations.metres;
import static org.trigpoint.method.Operations.middle;
import static org.trigpoint.testing.Crs.MILLIMETRE;
import static org.trigpoint.testing.Crs.apply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.junit.BeforeClass;
import org.junit.Test;
import org.trigpoint.testing.Proj;

/** Every EPSG operation that needs no file and that GeoTools cannot create. */
public class EveryOperationTest {
    /** The reasons are in docs/reference/methods.md. */
    private static final List<Integer> NOT_CREATABLE = List.of(1050, 6304, 6305, 6306, 6918, 6919);

    /** These have a Helmert step of GeoTools' own, whose way back from geocentric coordinates is up to 5 mm off. */
    private static final Set<Integer> WITH_GEOTOOLS_HELMERT = Set.of(8241, 8643, 8644, 8653, 8654);

    /** The polynomials, and the methods that are newer than PROJ 9.1. */
    private static final Set<Integer> NOT_IN_PROJ =
            Set.of(9617, 9645, 9648, 9651, 9652, 9653, 9654, 9656, 1065, 1066, 1107, 1131, 1133, 1136, 1140);

    /** Each comparison starts a process. With -Dmethods.sample=1000, all are compared. */
    private static final int SAMPLE_PER_METHOD = Integer.getInteger("methods.sample", 8);

    private static final Map<Integer, CoordinateOperation> CREATED = new TreeMap<>();
    private static final Map<Integer, List<Integer>> CODES_BY_METHOD = new TreeMap<>();
    private static final List<Integer> REFUSED = new ArrayList<>();

    @BeforeClass
    public static void createAll() throws Exception {
        List<Integer> codes = new ArrayList<>(Operations.lackedByGeoTools());
        // The concatenated operations that such a method was all that they lacked.
        codes.addAll(List.of(5190, 5192, 7965, 7967, 7983, 7986, 7987, 8241, 8643, 8644, 8653, 8654, 10392, 10393));
        codes.addAll(List.of(10394, 10395, 10396, 10397, 10398, 10399, 10400, 10409, 10410, 10411));
        codes.addAll(List.of(10675, 10754, 10755, 10756));
        for (int code : codes) {
            try {
                CREATED.put(code, Operations.atEpoch(code));
                CODES_BY_METHOD
                        .computeIfAbsent(OperationEntry.of(code).orElseThrow().method(), method -> new ArrayList<>())
                        .add(code);
            } catch (FactoryException e) {
                REFUSED.add(code);
            }
        }
    }

    @Test
    public void allButSixAreCreated() {
        assertEquals(NOT_CREATABLE, REFUSED);
        assertEquals(546 + 28, CREATED.size());
        CREATED.forEach((code, operation) -> {
            assertEquals(
                    "EPSG:" + code, operation.getIdentifiers().iterator().next().toString());
            assertNotNull(operation.getDomainOfValidity());
        });
    }

    /** No datum is 2 km from another, so this catches a wrong axis, unit or entry, where PROJ has no method too. */
    @Test
    public void eachResultLiesInItsArea() throws Exception {
        for (Map.Entry<Integer, CoordinateOperation> entry : CREATED.entrySet()) {
            CoordinateOperation operation = entry.getValue();
            if (operation.getSourceCRS() instanceof ProjectedCRS) {
                double[] result = apply(operation.getMathTransform(), middle(operation));
                double[] unshifted = Operations.middle(operation, operation.getTargetCRS());
                double miss = metres(operation.getTargetCRS(), result, unshifted);
                assertTrue(entry.getKey() + " lands " + miss + " m away", miss < 2000);
            }
        }
    }

    @Test
    public void eachInverseLeadsBack() throws Exception {
        for (Map.Entry<Integer, CoordinateOperation> entry : CREATED.entrySet()) {
            CoordinateOperation operation = entry.getValue();
            MathTransform transform = operation.getMathTransform();
            if (transform.getSourceDimensions() > transform.getTargetDimensions()) {
                assertThrows(NoninvertibleTransformException.class, transform::inverse);
                continue;
            }
            double[] point = middle(operation);
            double miss = metres(operation.getSourceCRS(), point, apply(transform.inverse(), apply(transform, point)));
            double allowed = isPlanarHelmert(entry.getKey()) ? 0.02 : 0.001 * MILLIMETRE;
            assertTrue(entry.getKey() + " misses by " + miss + " m", miss < allowed);
        }
    }

    /** These take the height as 0 both ways, as EPSG does, and so do not come back exactly. */
    private static boolean isPlanarHelmert(int code) {
        return code == 5190
                || code == 5192
                || WITH_GEOTOOLS_HELMERT.contains(code)
                || Stream.of(1063, 1133, 9636)
                        .anyMatch(method -> CODES_BY_METHOD.get(method).contains(code));
    }

    @Test
    public void planarHelmertsReverseAsInProj() throws Exception {
        List<Integer> codes = new ArrayList<>(CODES_BY_METHOD.get(9636));
        // PROJ transposes the small-angle matrix in place of inverting it, which shows with rotations over 10 seconds.
        codes.removeAll(List.of(8435, 8438, 15730, 15732, 15733, 15734, 15736));
        Collections.shuffle(codes, new Random(14));
        for (int code : codes.subList(0, Math.min(SAMPLE_PER_METHOD, codes.size()))) {
            CoordinateOperation operation = CREATED.get(code);
            double[] point = middle(operation);
            double[] ours = apply(operation.getMathTransform().inverse(), point);
            double miss = metres(operation.getSourceCRS(), ours, Proj.inverseOperation(code, point[0], point[1], 0));
            assertTrue("EPSG:" + code + " is " + miss + " m from PROJ", miss < MILLIMETRE);
        }
    }

    @Test
    public void eachWktParsesBack() throws Exception {
        for (Map.Entry<Integer, CoordinateOperation> entry : CREATED.entrySet()) {
            MathTransform transform = entry.getValue().getMathTransform();
            MathTransform parsed =
                    ReferencingFactoryFinder.getMathTransformFactory(null).createFromWKT(transform.toWKT());
            double[] point = middle(entry.getValue());
            assertArrayEquals("EPSG:" + entry.getKey(), apply(transform, point), apply(parsed, point), 1e-12);
        }
    }

    @Test
    public void eachAgreesWithProj() throws Exception {
        int compared = 0;
        double worst = 0;
        for (Map.Entry<Integer, List<Integer>> method : CODES_BY_METHOD.entrySet()) {
            List<Integer> codes =
                    new ArrayList<>(NOT_IN_PROJ.contains(method.getKey()) ? List.of() : method.getValue());
            codes.removeIf(code -> !isInProj(code));
            Collections.shuffle(codes, new Random(14));
            for (int code : codes.subList(0, Math.min(SAMPLE_PER_METHOD, codes.size()))) {
                double miss = missFromProj(code);
                assertTrue("EPSG:" + code + " is " + miss + " m from PROJ", miss < MILLIMETRE);
                worst = Math.max(worst, miss);
                compared++;
            }
        }
        System.out.println(compared + " operations by code are within " + worst + " m of PROJ");
        assertTrue(compared >= 70);
    }

    /** Whether PROJ 9.1 has the operation as it is today, and all its steps are ours. */
    private static boolean isInProj(int code) {
        boolean isNewer = (code >= 10_100 && code < 15_000) || (code >= 9126 && code <= 9129);
        return !isNewer && !WITH_GEOTOOLS_HELMERT.contains(code);
    }

    private static double missFromProj(int code) throws Exception {
        CoordinateOperation operation = CREATED.get(code);
        double[] point = middle(operation);
        double[] ours = apply(operation.getMathTransform(), point);
        if (CODES_BY_METHOD.get(1046).contains(code)) {
            // PROJ's operation is between heights alone, and takes the longitude first.
            return Math.abs(ours[2] - Proj.operation(code, Operations.EPOCH, point[1], point[0], point[2])[2]);
        }
        double[] proj = Proj.operation(
                code, Operations.EPOCH, point.length == 1 ? new double[] {0, 0, point[0]} : Arrays.copyOf(point, 3));
        return metres(operation.getTargetCRS(), ours, ours.length == 1 ? new double[] {proj[2]} : proj);
    }
}
