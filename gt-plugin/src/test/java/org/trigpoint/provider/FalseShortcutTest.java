package org.trigpoint.provider;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.operation.LinearTransform;
import org.junit.Test;
import org.trigpoint.Trigpoint;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Proj;

public class FalseShortcutTest {
    private static final String[][] ALIKE = {
        {"tmerc +lat_0=45 +lon_0=10", "sterea +lat_0=45 +lon_0=10 +k=0.999 +x_0=1000"},
        {"laea +lat_0=45 +lon_0=10", "aeqd +lat_0=45 +lon_0=10"},
        {"aea +lat_1=30 +lat_2=60", "lcc +lat_1=30 +lat_2=60"},
        {"sinu", "eqearth"},
        {"robin", "eqearth"},
        {"bonne +lat_1=30", "cea +lat_ts=30"},
        {"wag1", "moll"},
        {"hammer", "hammer +R_A"},
        {"tcea", "tcea +k=0.9"},
        {"ob_tran +o_proj=moll +o_lat_p=10", "ob_tran +o_proj=sinu +o_lat_p=10"}
    };

    @Test
    public void twoMapsWithTheSameParametersAreNotOne() throws Exception {
        for (String[] pair : ALIKE) {
            for (int first = 0; first < 2; first++) {
                String from = string(pair[first]);
                String to = string(pair[1 - first]);
                CoordinateReferenceSystem source = Trigpoint.parseCrs(from);
                CoordinateReferenceSystem target = Trigpoint.parseCrs(to);
                double[] input = Proj.project(from, 12, 47);
                double[] expected = Proj.project(to, 12, 47);
                for (MathTransform transform : List.of(
                        CRS.findMathTransform(source, target),
                        CRS.getCoordinateOperationFactory(true)
                                .findOperations(source, target)
                                .iterator()
                                .next()
                                .getMathTransform())) {
                    assertArrayEquals(from + " to " + to, expected, Crs.apply(transform, input), 0.002);
                }
                assertArrayEquals(
                        from + " with a height",
                        new double[] {expected[0], expected[1], 5},
                        Crs.apply(CRS.findMathTransform(withHeight(source), withHeight(target)), input[0], input[1], 5),
                        0.002);
            }
        }
    }

    @Test
    public void oneMapWithTwoOriginsKeepsItsMatrix() throws Exception {
        for (String map : List.of("utm +zone=32", "natearth", "bonne +lat_1=30")) {
            String moved = map.startsWith("utm") ? " +south" : " +x_0=1000 +units=ft";
            MathTransform transform =
                    CRS.findMathTransform(Trigpoint.parseCrs(string(map)), Trigpoint.parseCrs(string(map + moved)));
            assertTrue(map, transform instanceof LinearTransform);
        }
    }

    private static String string(String map) {
        return "+proj=" + map + " +datum=WGS84";
    }

    private static CoordinateReferenceSystem withHeight(CoordinateReferenceSystem crs) throws Exception {
        return new DefaultCompoundCRS("With a height", crs, Crs.of("5714"));
    }
}
