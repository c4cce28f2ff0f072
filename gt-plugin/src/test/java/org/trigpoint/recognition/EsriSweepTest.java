package org.trigpoint.recognition;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.Test;
import org.trigpoint.Trigpoint;
import org.trigpoint.testing.Sweep;
import org.trigpoint.testing.Sweep.Outcome;
import org.trigpoint.testing.Sweep.Result;

/** A sample of the sweep in docs/recognition.md, written by the installed PROJ. */
public class EsriSweepTest {
    private static final int SAMPLE = 120;

    /** A CRS for each habit, and each kind of axis, unit and height, that a sample seldom has. */
    private static final List<Integer> ODD = List.of(
            27572, 4807, 31251, 20790, 2065, 5514, 21781, 3375, 29873, 3078, 2053, 29371, 2218, 3052, 2963, 6933, 5041,
            32661, 3031, 2985, 32662, 3857, 3785, 2314, 4979, 7415, 7416, 8703, 9707);

    private static List<Result> sweep(List<Integer> codes) throws IOException {
        return Sweep.run(Sweep.write(Sweep.ESRI, codes), Trigpoint::parseCrs, false);
    }

    /** The first column of the manual's table. */
    private static Set<Integer> listed() throws IOException {
        String manual = Files.readString(Path.of("../docs/recognition.md"));
        String table = manual.substring(manual.indexOf("### The texts that do not agree"), manual.indexOf("## Cost"));
        Set<Integer> codes = new HashSet<>();
        for (String row : table.lines().filter(line -> line.startsWith("|")).toList()) {
            Matcher range = Pattern.compile("(\\d+)(?:–(\\d+))?").matcher(row.split("\\|")[1]);
            while (range.find()) {
                String last = range.group(range.group(2) == null ? 1 : 2);
                IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(last))
                        .forEach(codes::add);
            }
        }
        return codes;
    }

    @Test
    public void aSampleAgreesOrIsListed() throws Exception {
        List<Result> results = sweep(Sweep.sample(13, SAMPLE));
        Set<Integer> listed = listed();
        assertEquals(
                List.of(),
                results.stream()
                        .filter(result -> result.fails() && !listed.contains(result.code()))
                        .toList());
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
        String text = Sweep.write(Sweep.ESRI, List.of(7415)).get(7415);
        Map<String, Outcome> spoilt = Map.of(
                text.replace("155000.0", "155000.02"), Outcome.DIFFERS,
                text.replace("Amersfoort", "MGI"), Outcome.DIFFERS,
                text.replace("\"Direction\",1.0", "\"Direction\",-1.0"), Outcome.DIFFERS,
                text.replace("Double_Stereographic", "Fuller"), Outcome.REFUSED);
        spoilt.forEach((wrong, outcome) -> assertEquals(
                wrong,
                outcome,
                Sweep.run(Map.of(7415, wrong), Trigpoint::parseCrs, false)
                        .get(0)
                        .outcome()));
    }
}
