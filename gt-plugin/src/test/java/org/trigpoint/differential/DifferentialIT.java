package org.trigpoint.differential;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.geotools.referencing.CRS;
import org.junit.Rule;
import org.junit.Test;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.national.Installation;
import org.trigpoint.testing.AsInProduction;
import org.trigpoint.testing.StockJvm;

/**
 * Puts a seeded sample of requests to the plugin and to a JVM without it. Wherever stock GeoTools answers so must we, and
 * any answer that is not stock's very bits must be PROJ's. For a wider sample, set -Ddifferential.pairs and
 * -Ddifferential.seed.
 */
public class DifferentialIT {
    /** One of its projections logs each point that is out of sight. */
    private static final Logger GEOTOOLS = Logger.getLogger("org.geotools");

    @Rule
    public final AsInProduction production = new AsInProduction();

    private enum Outcome {
        NEITHER_ANSWERS,
        SAME_BITS,
        AS_PROJ,
        IN_A_FADE,
        /** Not checked, and so kept few. */
        UNKNOWN_TO_PROJ,
        FAULT
    }

    @Test
    public void whereverStockAnswersSoDoWeAndEachDifferenceIsExplained() throws Exception {
        GEOTOOLS.setLevel(Level.WARNING);
        int pairs = Integer.getInteger("differential.pairs", 100);
        List<String> lines;
        try (StockJvm stock = new StockJvm(
                Sample.class,
                CRS.class.desiredAssertionStatus() ? "-ea" : "-da",
                "-XX:TieredStopAtLevel=1",
                "-Ddifferential.datums=" + linkedDatums(),
                "-Ddifferential.pairs=" + pairs,
                "-Ddifferential.seed=" + Long.getLong("differential.seed", 2026))) {
            lines = stock.lines();
        }
        Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
        List<String> faults = new ArrayList<>();
        for (int k = 0; k < lines.size(); k += 2) {
            Request request = Request.parse(lines.get(k));
            Answer stock = Answer.parse(lines.get(k + 1));
            Answer ours = Answer.to(request);
            Outcome outcome = ours.exists() || stock.exists() ? Outcome.SAME_BITS : Outcome.NEITHER_ANSWERS;
            String remark = "";
            if (!Arrays.equals(stock.result(), ours.result())) {
                Witness witness = new Witness(request);
                outcome = ours.exists() ? outcomeOf(witness.judge(ours.result())) : Outcome.FAULT;
                remark = witness.remark();
            }
            counts.merge(outcome, 1, Integer::sum);
            if (outcome == Outcome.FAULT) {
                faults.add(request + "\n  stock: " + stock + "\n  ours: " + ours + "\n  PROJ: " + remark);
            } else if (outcome == Outcome.UNKNOWN_TO_PROJ) {
                System.out.println("Not checked: " + remark);
            }
        }
        System.out.println(lines.size() / 2 + " requests: " + counts);
        assertEquals(String.join("\n", faults), 0, faults.size());
        assertTrue(counts.get(Outcome.SAME_BITS) > 200 + pairs / 2);
        assertTrue(counts.get(Outcome.AS_PROJ) > 50 + pairs);
        assertTrue(counts.getOrDefault(Outcome.UNKNOWN_TO_PROJ, 0) < counts.get(Outcome.AS_PROJ) / 4);
    }

    private static Outcome outcomeOf(Witness.Verdict verdict) {
        return switch (verdict) {
            case AGREES -> Outcome.AS_PROJ;
            case BETWEEN_TWO -> Outcome.IN_A_FADE;
            case CANNOT_SAY -> Outcome.UNKNOWN_TO_PROJ;
            case DISAGREES -> Outcome.FAULT;
        };
    }

    /** The six countries', and those of any other grid at hand. */
    private static String linkedDatums() {
        return Catalogue.get().links().stream()
                .filter(link -> !link.isVertical() && Installation.current().isAtHand(link))
                .map(link -> String.valueOf(link.source().code()))
                .distinct()
                .collect(Collectors.joining(","));
    }
}
