package org.trigpoint.text;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.trigpoint.Trigpoint;
import org.trigpoint.testing.Sweep;

/** Seeded samples of the sweeps in docs/crs-formats.md, written by the installed PROJ. */
public class SweepTest {
    private static final int SAMPLE = 15;

    /** What a sample seldom has: grads, Ferro, feet, poles, southings, an ellipsoid in feet, heights. */
    private static final List<Integer> ODD = List.of(27572, 4807, 2065, 2263, 3031, 32661, 2053, 2314, 4979, 7415);

    /** On NAD83(CSRS98), a deprecated CRS that shares its datum with NAD83(CSRS) but has a shift of its own. */
    private static final List<Integer> NEED_THEIR_ID = List.of(2145);

    /** The full sweep with the IDs taken out. Its arguments are those of {@link Sweep}. */
    public static void main(String[] args) throws Exception {
        Sweep.report(Sweep.run(Sweep.all(args[0]), text -> Trigpoint.parseCrs(Texts.withoutIds(text))));
        System.exit(0);
    }

    @Test
    public void gdalsWkt1() throws Exception {
        sweep("WKT1_GDAL", codes(1, List.of(27572, 2065, 3031, 3413, 3857, 3785, 8044, 2053, 7415)));
    }

    @Test
    public void wkt2Of2015() throws Exception {
        sweep("WKT2_2015", codes(2015, List.of()));
    }

    @Test
    public void wkt2Of2019() throws Exception {
        sweep("WKT2_2019", codes(2019, ODD));
    }

    @Test
    public void projJson() throws Exception {
        sweep("PROJJSON", codes(8259, ODD));
    }

    @Test
    public void projStrings() throws Exception {
        List<Integer> codes = codes(52, ODD);
        List<ProjStringSweep.Case> cases = ProjStringSweep.byProj(codes);
        assertTrue(cases.size() + " tried", cases.size() > 0.8 * codes.size());
        assertEquals(
                List.of(),
                cases.stream()
                        .map(ProjStringSweep::judge)
                        .filter(result -> !result.fault().isEmpty())
                        .toList());
    }

    private static List<Integer> codes(long seed, List<Integer> more) throws Exception {
        List<Integer> codes = new ArrayList<>(Sweep.sample(seed, SAMPLE));
        codes.addAll(more);
        return codes;
    }

    private static void sweep(String form, List<Integer> codes) throws Exception {
        Map<Integer, Sweep.Text> texts = Sweep.write(form, codes);
        List<Sweep.Result> results = new ArrayList<>(Sweep.run(texts, Trigpoint::parseCrs));
        texts.keySet().removeAll(NEED_THEIR_ID);
        results.addAll(Sweep.run(texts, text -> Trigpoint.parseCrs(Texts.withoutIds(text))));
        assertEquals(List.of(), results.stream().filter(Sweep.Result::fails).toList());
        long untried = results.stream()
                .filter(result -> result.outcome() == Sweep.Outcome.NOT_TRIED)
                .count();
        assertTrue(untried + " not tried", untried < 0.25 * results.size());
    }
}
