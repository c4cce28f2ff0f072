package org.trigpoint.benchmarks.probe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.trigpoint.benchmarks.load.Epsg;
import org.trigpoint.benchmarks.load.Shape;
import org.trigpoint.benchmarks.load.Site;
import org.trigpoint.benchmarks.load.Workload;
import org.trigpoint.benchmarks.peer.Library;

/**
 * Times pairs that this JVM has never run, so that nothing of theirs is built, in ns a point. The code is warm, from other
 * pairs. It can be done only once in a JVM, and so is not for JMH.
 *
 * <p>Its argument is a number of pairs to take in turn, or {@value #EACH} for the usual pairs one by one.
 */
public final class ColdProbe {
    public static final String EACH = "each";
    public static final int FIRST_POINTS = 5000;
    public static final int ALL_POINTS = 50_000;

    private static final int CALL = Workload.VERTICES;

    private ColdProbe() {}

    @SuppressWarnings("ArrayRecordComponent") // Pairs are never compared.
    private record Pair(Workload workload, double[] points, MathTransform stock, MathTransform ours) {
        static Pair of(Workload workload) throws Exception {
            double[] positions = workload.positions();
            MathTransform placing = Library.STOCK.mathTransform(
                    new Workload(workload.shape(), workload.site(), 4326, workload.source()));
            int count = workload.shape() == Shape.GLOBE ? positions.length : 2 * ALL_POINTS;
            return new Pair(
                    workload,
                    Epsg.apply(placing, Arrays.copyOf(positions, count)),
                    Library.STOCK.mathTransform(workload),
                    Library.TRIGPOINT.mathTransform(workload));
        }
    }

    public static void main(String[] args) throws Exception {
        List<Site> sites = Server.sites();
        boolean each = args[0].equals(EACH);
        List<Workload> workloads = each ? Workload.bothWays(Shape.SCATTERED, sites) : inTurn(sites, args[0]);
        List<Pair> pairs = pairs(workloads);
        List<Pair> globe = each ? pairs(Workload.overTheGlobe(sites)) : List.of();
        warmUp(sites, pairs, globe);
        if (!each) {
            answer(FIRST_POINTS, pairs, 0, FIRST_POINTS);
            answer(ALL_POINTS, pairs, FIRST_POINTS, ALL_POINTS);
            return;
        }
        for (Pair pair : pairs) {
            answer(pair.workload.key(), List.of(pair), 0, FIRST_POINTS);
        }
        for (Pair pair : globe) {
            answer(pair.workload.key() + " cold", List.of(pair), 0, pair.points.length / 2);
            answer(pair.workload.key() + " warm", List.of(pair), 0, pair.points.length / 2);
        }
    }

    /** Every country in turn, with a seeded choice of its pairs. */
    private static List<Workload> inTurn(List<Site> sites, String count) {
        List<List<Workload>> bySite = new ArrayList<>();
        for (Site site : sites) {
            List<Workload> own = new ArrayList<>(Workload.with(Shape.SCATTERED, site, site.manyPartners()));
            Collections.shuffle(own, new Random(site.name().hashCode()));
            bySite.add(own);
        }
        List<Workload> chosen = new ArrayList<>();
        for (int k = 0;
                chosen.size() < Integer.parseInt(count)
                        && k < sites.size() * bySite.get(0).size();
                k++) {
            chosen.add(bySite.get(k % sites.size()).get(k / sites.size()));
        }
        return chosen;
    }

    private static List<Pair> pairs(List<Workload> workloads) throws Exception {
        List<Pair> pairs = new ArrayList<>();
        for (Workload workload : workloads) {
            pairs.add(Pair.of(workload));
        }
        return pairs;
    }

    /** Stock keeps nothing between calls, so it is warmed on the very pairs that are timed. */
    private static void warmUp(List<Site> sites, List<Pair> pairs, List<Pair> globe) throws Exception {
        List<Workload> others = new ArrayList<>();
        sites.forEach(site -> others.addAll(Workload.with(Shape.SCATTERED, site, site.sparePartners())));
        if (!globe.isEmpty()) {
            others.add(
                    new Workload(Shape.GLOBE, sites.get(0), 4087, sites.get(0).crs()));
        }
        List<Pair> spare = pairs(others);
        long begun = Clock.nanos();
        for (int start = 0; Clock.nanos() - begun < Server.WARM_UP_NANOS; start = (start + CALL) % ALL_POINTS) {
            time(spare, true, start, start + CALL);
            time(pairs, false, start, start + CALL);
            time(globe, false, start, start + CALL);
        }
    }

    private static void answer(Object key, List<Pair> pairs, int start, int end) throws TransformException {
        Answer.give(key + " " + Library.TRIGPOINT, time(pairs, true, start, end));
        Answer.give(key + " " + Library.STOCK, time(pairs, false, start, end));
    }

    /** One call for each pair in turn, round after round. */
    private static double time(List<Pair> pairs, boolean ours, int start, int end) throws TransformException {
        double[] target = new double[2 * CALL];
        long begun = Clock.nanos();
        for (int first = start; first < end; first += CALL) {
            for (Pair pair : pairs) {
                (ours ? pair.ours : pair.stock).transform(pair.points, 2 * first, target, 0, CALL);
            }
        }
        return (Clock.nanos() - begun) / ((double) pairs.size() * (end - start));
    }
}
