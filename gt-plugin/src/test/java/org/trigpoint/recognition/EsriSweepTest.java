package org.trigpoint.recognition;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.trigpoint.Trigpoint;
import org.trigpoint.testing.Sweep;
import org.trigpoint.testing.Sweep.Outcome;
import org.trigpoint.testing.Sweep.Result;

/** A sample of the sweep in docs/crs-formats.md, written by the installed PROJ. */
public class EsriSweepTest {
    private static final int SAMPLE = 60;

    /** A CRS for each habit, and each kind of axis, unit and height, that a sample seldom has. */
    private static final List<Integer> ODD = List.of(
            27572, 4807, 31251, 20790, 2065, 5514, 21781, 3375, 29873, 3078, 2053, 29371, 2218, 3052, 2963, 6933, 5041,
            32661, 3031, 2985, 32662, 3857, 3785, 2314, 4979, 7415, 7416, 8703, 9707, 8044, 8045, 2056, 8857);

    private static List<Result> sweep(List<Integer> codes) throws IOException {
        return Sweep.run(Sweep.write(Sweep.ESRI, codes), Trigpoint::parseCrs);
    }

    @Test
    public void aSampleAgrees() throws Exception {
        List<Result> results = sweep(Sweep.sample(13, SAMPLE));
        assertEquals(List.of(), results.stream().filter(Result::fails).toList());
        long agreeing = results.stream()
                .filter(result -> result.outcome() == Outcome.AGREES)
                .count();
        assertTrue("only " + agreeing, agreeing > 0.75 * SAMPLE);
    }

    @Test
    public void theOddOnesAgree() throws Exception {
        assertEquals(
                List.of(),
                sweep(ODD).stream()
                        .filter(result -> result.fails() || result.outcome() == Outcome.NOT_TRIED)
                        .toList());
    }

    @Test
    public void theSweepNoticesAWrongText() throws Exception {
        String text = Sweep.write(Sweep.ESRI, List.of(7415)).get(7415).text();
        Map<String, Outcome> spoilt = Map.of(
                text.replace("155000.0", "155000.02"), Outcome.DIFFERS,
                text.replace("Amersfoort", "MGI"), Outcome.DIFFERS,
                text.replace("\"Direction\",1.0", "\"Direction\",-1.0"), Outcome.DIFFERS,
                text.replace("Double_Stereographic", "Fuller"), Outcome.REFUSED);
        spoilt.forEach((wrong, outcome) -> assertEquals(
                wrong,
                outcome,
                Sweep.run(Map.of(7415, new Sweep.Text(wrong)), Trigpoint::parseCrs)
                        .get(0)
                        .outcome()));
    }
}
