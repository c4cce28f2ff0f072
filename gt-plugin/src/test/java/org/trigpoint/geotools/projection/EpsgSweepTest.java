package org.trigpoint.geotools.projection;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geotools.api.geometry.Bounds;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.geometry.GeneralBounds;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.proj.PROJFormattable;
import org.geotools.referencing.proj.PROJFormatter;
import org.geotools.referencing.wkt.Formattable;
import org.junit.BeforeClass;
import org.junit.Test;
import org.trigpoint.geodesy.projection.Ground;
import org.trigpoint.testing.StockJvm;

/** Every projected CRS in the EPSG database, with the plugin and in a JVM without it. */
public class EpsgSweepTest {
    private static final List<Integer> STILL_FAILING = List.of(3143, 3774, 3778, 3782, 6200, 9895);

    private static final Map<Integer, String> STOCK = new TreeMap<>();
    private static final List<Conversion> GAINED = new ArrayList<>();
    private static Map<Integer, String> ours;

    @BeforeClass
    public static void survey() throws Exception {
        try (StockJvm stock = new StockJvm(Survey.class)) {
            ours = Survey.run();
            for (String line : stock.lines()) {
                String[] fields = line.split(" ", 2);
                STOCK.put(Integer.valueOf(fields[0]), fields[1]);
            }
        }
        for (int code : failing(STOCK)) {
            if (!ours.get(code).equals(Survey.FAILS)) {
                GAINED.add(Conversion.of(code, false));
                GAINED.add(Conversion.of(code, true));
            }
        }
    }

    private static List<Integer> failing(Map<Integer, String> survey) {
        return survey.keySet().stream()
                .filter(code -> survey.get(code).equals(Survey.FAILS))
                .toList();
    }

    @Test
    public void only6Of84StillFail() {
        assertEquals(84, failing(STOCK).size());
        assertEquals(STILL_FAILING, failing(ours));
    }

    /** Any other exception would end a search through all CRSs, such as CRS.lookupEpsgCode makes. */
    @Test
    public void thoseThatFailThrowAFactoryExceptionInEitherMode() {
        for (int code : STILL_FAILING) {
            assertThrows(FactoryException.class, () -> CRS.decode("EPSG:" + code, false));
            assertThrows(FactoryException.class, () -> CRS.decode("EPSG:" + code, true));
        }
    }

    @Test
    public void whatDecodedBeforeIsTheSameToTheBit() {
        assertEquals(STOCK.keySet(), ours.keySet());
        STOCK.forEach((code, result) -> {
            if (!result.equals(Survey.FAILS)) {
                assertEquals("EPSG:" + code, result, ours.get(code));
            }
        });
    }

    @Test
    public void theCentreEdgesAndCornersOfEachAreaComeBack() throws Exception {
        for (Conversion conversion : GAINED) {
            for (double[] point : conversion.area(2)) {
                double[] back = conversion.inverse(conversion.forward(point));
                assertEquals(name(conversion) + Arrays.toString(point), 0, Ground.distance(point, back), 1e-6);
            }
        }
    }

    /** GeoTools' strict mode refuses the axes of any polar CRS, its own included. */
    @Test
    public void wktParsesBackInOgcsAndEsrisSpelling() throws Exception {
        for (Conversion conversion : GAINED) {
            Formattable crs = (Formattable) conversion.crs();
            boolean polar = crs.toString().contains("North along");
            for (String wkt :
                    polar ? List.of(crs.toWKT(2, false)) : List.of(crs.toWKT(), crs.toWKT(Citations.ESRI, 2))) {
                Conversion parsed = Conversion.own((ProjectedCRS) CRS.parseWKT(wkt));
                for (double[] point : conversion.area(1)) {
                    assertArrayEquals(
                            wkt, conversion.forward(point), parsed.forward(point), 1e-6 / conversion.metresPerUnit());
                }
            }
        }
    }

    @Test
    public void eachIsAMapProjectionThatTakesTheWholeWorld() throws Exception {
        for (Conversion conversion : GAINED) {
            assertTrue(name(conversion), CRS.getMapProjection(conversion.crs()) instanceof PlaneMapProjection);
            GeneralBounds world = new GeneralBounds(new double[] {-180, -90}, new double[] {180, 90});
            world.setCoordinateReferenceSystem(DefaultGeographicCRS.WGS84);
            Bounds projected = CRS.transform(world, conversion.crs());
            double[] centre = conversion.forward(conversion.area(2)[4]);
            for (int axis = 0; axis < 2; axis++) {
                String message = name(conversion) + projected;
                assertTrue(message, Double.isFinite(projected.getSpan(axis)));
                assertTrue(
                        message,
                        projected.getMinimum(axis) <= centre[axis] && centre[axis] <= projected.getMaximum(axis));
            }
        }
    }

    @Test
    public void askingForAProjStringDoesNotThrow() {
        for (Conversion conversion : GAINED) {
            String text = new PROJFormatter().toPROJ((PROJFormattable) conversion.crs());
            assertTrue(text, text.startsWith("+proj=trigpoint_"));
        }
    }

    private static String name(Conversion conversion) {
        return conversion.crs().getIdentifiers() + " ";
    }
}
