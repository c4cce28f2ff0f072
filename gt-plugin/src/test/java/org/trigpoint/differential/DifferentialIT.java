package org.trigpoint.differential;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.geotools.api.metadata.extent.Extent;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.operation.projection.CassiniSoldner;
import org.geotools.referencing.operation.projection.CylindricalEqualArea;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.projection.TransverseMercator;
import org.junit.Rule;
import org.junit.Test;
import org.trigpoint.Explanation;
import org.trigpoint.Trigpoint;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.graph.Areas;
import org.trigpoint.national.Installation;
import org.trigpoint.testing.AsInProduction;
import org.trigpoint.testing.StockJvm;

/**
 * Puts a seeded sample of requests to the plugin and to a JVM without it. Wherever stock GeoTools answers so must we, and
 * each difference must be one of the cases that docs/accuracy.md lists. For a wider sample, set -Ddifferential.pairs
 * and -Ddifferential.seed.
 */
public class DifferentialIT {
    /** How far the six countries' Helmert sets are from the official routes at worst, though EPSG says 1 or 2 m. */
    private static final double HELMERT_AT_WORST = 5;

    @Rule
    public final AsInProduction production = new AsInProduction();

    private enum Outcome {
        NEITHER_ANSWERS,
        ONLY_WE_ANSWER,
        SAME_BITS,
        STOCK_OMITS_THE_SHIFT,
        WITHIN_THE_TWO_ACCURACIES,
        STOCK_OVERSTATES_ITS_HELMERT,
        STOCK_AGREES_BY_WAY_OF_WGS84,
        STOCK_USES_ANOTHER_AREAS_SET,
        STOCK_SERIES_FAR_FROM_ITS_MERIDIAN,
        STOCK_IGNORES_THE_STANDARD_PARALLEL,
        FAULT
    }

    @Test
    public void whereverStockAnswersSoDoWeAndEachDifferenceIsExplained() throws Exception {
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
        for (int k = 0; k < lines.size(); k += 3) {
            Request request = Request.parse(lines.get(k));
            Answer stock = Answer.parse(lines.get(k + 1));
            Answer ours = Answer.to(request);
            Outcome outcome = judge(request, stock, Answer.parse(lines.get(k + 2)), ours);
            counts.merge(outcome, 1, Integer::sum);
            if (outcome == Outcome.FAULT) {
                faults.add(
                        request + "\n  stock: " + stock + "\n  by WGS 84: " + lines.get(k + 2) + "\n  ours: " + ours);
            }
        }
        System.out.println(lines.size() / 3 + " requests: " + counts);
        assertEquals(String.join("\n", faults), 0, faults.size());
        assertTrue(counts.get(Outcome.SAME_BITS) > 300 + pairs / 2);
        assertTrue(counts.get(Outcome.WITHIN_THE_TWO_ACCURACIES) > 50 + pairs / 10);
    }

    /** The six countries', and those of any other grid at hand. */
    private static String linkedDatums() {
        return Catalogue.get().links().stream()
                .filter(link -> !link.isVertical() && Installation.current().isAtHand(link))
                .map(link -> String.valueOf(link.source().code()))
                .distinct()
                .collect(Collectors.joining(","));
    }

    private static Outcome judge(Request request, Answer stock, Answer byWgs84, Answer ours) throws Exception {
        if (!stock.exists()) {
            return ours.exists() ? Outcome.ONLY_WE_ANSWER : Outcome.NEITHER_ANSWERS;
        }
        if (Arrays.equals(stock.result(), ours.result())) {
            return Outcome.SAME_BITS;
        }
        if (!ours.exists()) {
            return Outcome.FAULT;
        }
        if (CRS.getMapProjection(request.sourceCrs()) instanceof CylindricalEqualArea
                || CRS.getMapProjection(request.targetCrs()) instanceof CylindricalEqualArea) {
            return Outcome.STOCK_IGNORES_THE_STANDARD_PARALLEL;
        }
        if (!stock.real()) {
            // Only a datum shift can make the difference, and none is as much as 3 km.
            return ours.real() && (distance(request, stock, ours) < 3000 || isFarFromMeridian(request))
                    ? Outcome.STOCK_OMITS_THE_SHIFT
                    : Outcome.FAULT;
        }
        Explanation explanation = Trigpoint.explain(request.sourceCrs(), request.targetCrs());
        if (!explanation.official()) {
            return Outcome.FAULT;
        }
        double metres = distance(request, stock, ours);
        if (metres <= declared(stock) + declared(ours)) {
            return Outcome.WITHIN_THE_TWO_ACCURACIES;
        }
        if (metres <= declared(stock) + declared(ours) + HELMERT_AT_WORST) {
            return Outcome.STOCK_OVERSTATES_ITS_HELMERT;
        }
        if (byWgs84.exists()
                && byWgs84.real()
                && distance(request, byWgs84, ours) <= declared(byWgs84) + declared(ours) + HELMERT_AT_WORST) {
            return Outcome.STOCK_AGREES_BY_WAY_OF_WGS84;
        }
        if (isFarFromMeridian(request)) {
            return Outcome.STOCK_SERIES_FAR_FROM_ITS_MERIDIAN;
        }
        return metres < 3000 && choseByArea(request, explanation)
                ? Outcome.STOCK_USES_ANOTHER_AREAS_SET
                : Outcome.FAULT;
    }

    /** Whether we chose among EPSG's operations, and each one holds at the point, unless a CRS itself does not. */
    private static boolean choseByArea(Request request, Explanation explanation) throws Exception {
        List<Extent> areas = new ArrayList<>();
        for (String step : explanation.steps()) {
            Matcher cited = Pattern.compile("\\(EPSG:(\\d+)\\)").matcher(step.contains("by EPSG's") ? step : "");
            while (cited.find()) {
                areas.add(ReferencingFactoryFinder.getCoordinateOperationAuthorityFactory("EPSG", null)
                        .createCoordinateOperation(cited.group(1))
                        .getDomainOfValidity());
            }
        }
        return !areas.isEmpty()
                && (areas.stream().allMatch(area -> holds(area, request.place()))
                        || !holds(request.sourceCrs().getDomainOfValidity(), request.place())
                        || !holds(request.targetCrs().getDomainOfValidity(), request.place()));
    }

    private static boolean holds(Extent area, double[] place) {
        return Areas.of(area)
                .filter(box -> box.contains(place[0], place[1]) || box.contains(place[0] + 360, place[1]))
                .isPresent();
    }

    /** GeoTools gives NaN for a chain of conversions. */
    private static double declared(Answer answer) {
        return Double.isNaN(answer.accuracy()) ? 0 : answer.accuracy();
    }

    private static double distance(Request request, Answer one, Answer other) throws Exception {
        return new Ground(request.targetCrs()).metres(request.place(), one.result(), other.result());
    }

    /** GeoTools' series for transverse Mercator and Cassini-Soldner are metres off from about 20 degrees out. */
    private static boolean isFarFromMeridian(Request request) throws Exception {
        for (CoordinateReferenceSystem crs : List.of(request.sourceCrs(), request.targetCrs())) {
            MapProjection series = CRS.getMapProjection(crs);
            if (series instanceof TransverseMercator || series instanceof CassiniSoldner) {
                double meridian = series.getParameterValues()
                        .parameter("central_meridian")
                        .doubleValue();
                if (Math.abs(Math.IEEEremainder(request.place()[0] - meridian, 360)) > 20) {
                    return true;
                }
            }
        }
        return false;
    }
}
