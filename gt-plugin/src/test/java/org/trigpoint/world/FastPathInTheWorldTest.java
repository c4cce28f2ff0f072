package org.trigpoint.world;

import static org.junit.Assert.assertArrayEquals;
import static org.trigpoint.testing.Crs.apply;

import java.util.Arrays;
import java.util.Random;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.junit.Rule;
import org.junit.Test;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.testing.AsInProduction;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.TestData;

/** Holds the fast path to the rigorous formulas for each kind of grid, in and around its country. */
public class FastPathInTheWorldTest {
    private static final double TOLERANCE = 0.05e-3;

    @Rule
    public final AsInProduction production = new AsInProduction();

    @Rule
    public final Grids grids = new Grids();

    @Test
    public void agreesWithTheFormulasWhateverTheBatch() throws Exception {
        grids.only(TestData.file("world/grids"));
        compare("23031", "3857", new Region(-2, 39, 5, 44));
        compare("4267", "4326", new Region(-130, 23, -60, 55));
        compare("4267", "3338", new Region(170, 50, 200, 60));
        compare("27572", "2154", new Region(-7, 40, 11, 53));
        compare("2393", "3067", new Region(17, 58, 35, 72));
        compare("4202", "3577", new Region(110, -45, 156, -9));
        compare("31287", "4258", new Region(9, 46, 18, 49.5));
        compare("25832+7837", "4937", new Region(7.5, 48.5, 12, 53));
    }

    private static void compare(String source, String target, Region region) throws Exception {
        Random random = new Random(source.hashCode());
        double[] places = new double[2 * 2000];
        for (int i = 0; i < places.length; i += 2) {
            boolean newLine = i % 8 == 0;
            places[i] = newLine ? random.nextDouble(region.south(), region.north()) : places[i - 2] + 0.004;
            places[i + 1] = newLine
                    ? Math.IEEEremainder(random.nextDouble(region.west(), region.east()), 360)
                    : places[i - 1] + 0.003;
        }
        double[] flat = apply(Crs.between("4326", source.split("\\+")[0]), places);
        MathTransform there = Crs.between(source, target);
        int dimension = there.getSourceDimensions();
        double[] points = new double[places.length / 2 * dimension];
        Arrays.setAll(points, i -> i % dimension == 2 ? 100 : flat[i / dimension * 2 + i % dimension]);
        double[] results = compare(source + " to " + target, there, Crs.of(target), points);
        compare(target + " to " + source, Crs.between(target, source), Crs.of(source), results);
    }

    private static double[] compare(
            String pair, MathTransform transform, CoordinateReferenceSystem crs, double[] points) throws Exception {
        int dimension = transform.getSourceDimensions();
        double[] fast = apply(transform, points);
        for (int i = points.length - dimension; i >= 0; i -= dimension) {
            double[] point = Arrays.copyOfRange(points, i, i + dimension);
            double[] actual = Arrays.copyOfRange(fast, i, i + dimension);
            double[] rigorous = {point[0], point[1], dimension > 2 ? point[2] : Double.NaN};
            ((TrigpointTransform) TrigpointTransform.bare(transform)).chain().applyRigorously(rigorous);
            String what = pair + " from " + Arrays.toString(point);
            Crs.assertNear(what, crs, Arrays.copyOf(rigorous, dimension), actual, TOLERANCE);
            assertArrayEquals(what, actual, apply(transform, point), 0);
        }
        return fast;
    }
}
