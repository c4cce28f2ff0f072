package org.trigpoint.planning;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.MILLIMETRE;
import static org.trigpoint.testing.Crs.apply;
import static org.trigpoint.testing.Crs.at;
import static org.trigpoint.testing.Crs.of;

import java.util.List;
import org.geotools.api.referencing.operation.MathTransform;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.Proj;
import org.trigpoint.testing.Walk;

/** Walks from one operation's territory into another's, by land and to sea. */
@RunWith(Parameterized.class)
public class BordersTest {
    private static final int STRIDES = 400;

    @Rule
    public final Grids grids = new Grids();

    @Parameterized.Parameter
    public Border border;

    /**
     * From a latitude and longitude to another, each at least 10 km inside the territory of one of EPSG's operations to
     * WGS 84.
     */
    record Border(String name, String crs, double[] start, int first, double[] end, int second) {
        @Override
        public String toString() {
            return name;
        }
    }

    @Parameterized.Parameters(name = "{0}")
    public static List<Border> borders() {
        return List.of(
                new Border("Spain to Portugal", "4230", at(38.88, -6.85), 1633, at(38.88, -7.25), 1985),
                new Border("Galicia to Portugal", "4230", at(42.22, -8.6), 1635, at(41.85, -8.6), 1985),
                new Border("Spain to France", "4230", at(42.25, 2.9), 1633, at(42.62, 2.9), 1275),
                new Border("Spain to Andorra and France", "4230", at(42.25, 1.5), 1633, at(42.9, 1.6), 1275),
                new Border("France to Italy", "4230", at(44.1, 6.9), 1275, at(44.39, 7.55), 1133),
                new Border("Turkey to Syria", "4230", at(37.05, 38.8), 1784, at(36.5, 38.8), 1135),
                new Border("Turkey to Greece", "4230", at(41.1, 26.7), 1784, at(41.1, 25.9), 1140),
                new Border("Jordan to Saudi Arabia", "4230", at(29.6, 35.9), 1087, at(28.9, 35.9), 1135),
                new Border("Norway to Sweden", "4230", at(60.2, 12.0), 1139, at(60.2, 12.9), 1133),
                new Border("Britain to the North Sea", "4230", at(54.0, -0.6), 1138, at(54.0, 0.4), 1311),
                new Border("Portugal to the Atlantic", "4230", at(39.8, -8.7), 1985, at(39.8, -9.4), 15964),
                new Border("Ireland to the Atlantic", "4230", at(52.9, -9.0), 1138, at(52.8, -10.4), 1311),
                new Border("Texas to Mexico", "4267", at(27.6, -99.3), 1175, at(27.4, -99.75), 1187),
                new Border("Montana to Alberta", "4267", at(48.85, -112), 1175, at(49.15, -112), 1179),
                new Border("Alaska to Yukon", "4267", at(64, -141.3), 1176, at(64, -140.7), 1183),
                new Border("Mexico to Guatemala", "4267", at(16.2, -91), 1187, at(15.9, -91), 1171),
                new Border("Louisiana to the Gulf", "4267", at(30.1, -93), 1173, at(29.3, -93), 15853),
                new Border("Bolivia to Peru", "4618", at(-17.2, -69.1), 1866, at(-17.0, -69.9), 1874),
                new Border("Paraguay to Argentina", "4618", at(-25.3, -57.3), 1873, at(-25.4, -58.0), 1865),
                new Border("Colombia to Venezuela", "4248", at(7.9, -72.7), 1205, at(7.8, -72.15), 1095),
                new Border("Kenya to Tanzania", "4210", at(-2.3, 36.9), 1284, at(-2.8, 36.6), 1285),
                new Border("Zambia to Malawi", "4209", at(-13.6, 32.5), 1120, at(-13.7, 33.2), 1117),
                new Border("Latvia to Lithuania", "4284", at(56.5, 24), 1290, at(56.1, 24), 1679));
    }

    private double[] along(double fraction) {
        return at(
                border.start[0] + fraction * (border.end[0] - border.start[0]),
                border.start[1] + fraction * (border.end[1] - border.start[1]));
    }

    @Test
    public void eachEndHasItsOwnOperation() throws Exception {
        MathTransform there = Crs.between(border.crs, "4326");
        for (int end = 0; end < 2; end++) {
            double[] point = along(end);
            double[] byProj = Proj.operation(end == 0 ? border.first : border.second, 0, point[0], point[1], 0);
            Crs.assertNear(border.name, of("4326"), at(byProj[0], byProj[1]), apply(there, point), MILLIMETRE);
        }
    }

    /** None of these walks enters a territory that keeps stock's shift, whose own way back misses by millimetres. */
    @Test
    public void thereIsNoStepAndTheWayBackMeetsTheWayThere() throws Exception {
        MathTransform there = Crs.between(border.crs, "4326");
        MathTransform back = Crs.between("4326", border.crs);
        double length = Crs.metres(of("4326"), border.start, border.end);
        for (MathTransform transform : List.of(there, back)) {
            double step = Walk.largestStep(border.name, length, fraction -> {
                double[] point = along(fraction);
                double[] moved = apply(transform, point);
                return at((moved[0] - point[0]) * 111_200, (moved[1] - point[1]) * 111_200);
            });
            assertTrue(border.name + " steps by " + step, step < 3 * MILLIMETRE);
        }
        for (int k = 0; k <= STRIDES; k++) {
            double[] point = along((double) k / STRIDES);
            double[] moved = apply(there, point);
            assertEquals(0, Crs.metres(of("4326"), point, apply(back, moved)), MILLIMETRE);
            assertEquals(0, Crs.metres(of("4326"), point, apply(there.inverse(), moved)), MILLIMETRE);
        }
    }
}
