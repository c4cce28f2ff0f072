package org.trigpoint.epsg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Region;

/**
 * EPSG's current transformations that need no file. The nodes are datums, so a datum's two-dimensional,
 * three-dimensional and geocentric CRSs are one.
 */
public final class OperationGraph {
    private static final int MOST_OPERATIONS = 3;
    private static final int MOST_RECENT = 16;
    private static final int WGS84 = 6326;

    /** Of ETRS89's realisations, the one that EUREF recommends for mapping. The others are up to 7 cm from it. */
    private static final int ETRF2000 = 1186;

    private static volatile @Nullable OperationGraph loaded;

    private final Set<Integer> dynamicDatums;
    private final Map<Integer, List<Hop>> leaving = new HashMap<>();
    private final Map<Question, List<Path>> recent = new ConcurrentHashMap<>();

    OperationGraph(Set<Integer> dynamicDatums, List<Hop> operations) {
        this.dynamicDatums = dynamicDatums;
        for (Hop operation : operations) {
            for (Hop hop : List.of(operation, operation.back())) {
                leaving.computeIfAbsent(hop.from(), datum -> new ArrayList<>()).add(hop);
            }
        }
    }

    /** Read once. With an EPSG plugin that has no database to query, the graph is empty. */
    public static OperationGraph get() {
        OperationGraph known = loaded;
        if (known == null) {
            // No lock of ours: GeoTools takes its own while it opens the database, and may already hold them.
            known = Database.readGraph();
            loaded = known;
        }
        return known;
    }

    /** Whether coordinates on this datum change with time, as on an ITRF. Plain WGS 84 is too vague for that. */
    public boolean isDynamic(int datum) {
        return dynamicDatums.contains(datum);
    }

    /**
     * The best path of at most three operations. Of those that hold in nearly as much of the box as any does, it is the
     * most accurate, then the shortest, then the newest. The way back is the same path reversed.
     *
     * <p>An operation between projected CRSs is a last resort, and must hold in half the box, since a projection
     * may refuse a far point. One that needs
     * an epoch never shares a path with plain WGS 84, whose coordinates have none.
     *
     * @param goals the datums at which it may end, each with the metres that ending there adds
     * @param usable asked only about the hops of a path that would otherwise be the answer
     */
    public Optional<Path> best(int datum, Map<Integer, Double> goals, Region box, Predicate<Hop> usable) {
        List<Path> paths = new ArrayList<>(candidates(new Question(datum, Set.copyOf(goals.keySet()), box)));
        List<Path> unprojected = new ArrayList<>(paths);
        unprojected.removeIf(path -> path.hops().stream().anyMatch(Hop::isProjected));
        paths.removeIf(path -> Areas.size(path.area()) < Areas.size(box) / 2);
        Comparator<Path> order = Comparator.<Path>comparingDouble(
                        path -> path.cost() + goals.getOrDefault(path.end(), 0.0))
                .thenComparingLong(path -> path.hops().stream()
                        .filter(hop -> hop.isMembership() && !hop.touches(ETRF2000))
                        .count())
                .thenComparingInt(path -> path.hops().size())
                .thenComparingLong(path ->
                        -path.hops().stream().mapToLong(OperationGraph::recency).sum());
        return first(unprojected, order, usable).or(() -> first(paths, order, usable));
    }

    private record Question(int datum, Set<Integer> goals, Region box) {}

    /** Planning one pair asks the same question several times, and so does each further epoch. */
    private List<Path> candidates(Question question) {
        if (recent.size() >= MOST_RECENT) {
            recent.clear();
        }
        return recent.computeIfAbsent(question, asked -> {
            List<Path> paths = new ArrayList<>();
            Goals goals = new Goals(asked.goals(), distances(asked.goals()));
            extend(new Path(List.of(), asked.box()), asked.datum(), MOST_OPERATIONS, goals, paths);
            paths.removeIf(path -> path.needsEpoch() && path.hops().stream().anyMatch(hop -> hop.touches(WGS84)));
            return paths;
        });
    }

    private static Optional<Path> first(List<Path> paths, Comparator<Path> order, Predicate<Hop> usable) {
        while (!paths.isEmpty()) {
            double widest = paths.stream()
                    .mapToDouble(path -> Areas.size(path.area()))
                    .max()
                    .orElseThrow();
            Path best = paths.stream()
                    .filter(path -> Areas.size(path.area()) >= Areas.NEARLY_ALL * widest)
                    .min(order)
                    .orElseThrow();
            Optional<Hop> unusable =
                    best.hops().stream().filter(usable.negate()).findFirst();
            if (unusable.isEmpty()) {
                return Optional.of(best);
            }
            paths.removeIf(path -> path.hops().contains(unusable.get()));
        }
        return Optional.empty();
    }

    /** Codes rise with time, but for those from 15000, which are older than those from 3000. */
    private static long recency(Hop hop) {
        long rank = hop.code() >= 15_000 ? hop.code() - 13_000 : hop.code();
        // Squared, so that two paths' sums are all but never equal.
        return rank * rank;
    }

    /** @param distances the fewest operations from a datum to a goal, where that is fewer than a path may have */
    private record Goals(Set<Integer> datums, Map<Integer, Integer> distances) {}

    private Map<Integer, Integer> distances(Set<Integer> goals) {
        Map<Integer, Integer> distances = new HashMap<>();
        goals.forEach(goal -> spread(goal, 0, distances));
        return distances;
    }

    private void spread(int datum, int distance, Map<Integer, Integer> distances) {
        if (distance < distances.getOrDefault(datum, MOST_OPERATIONS + 1)) {
            distances.put(datum, distance);
            for (Hop hop : leaving.getOrDefault(datum, List.of())) {
                spread(hop.to(), distance + (hop.isMembership() ? 0 : 1), distances);
            }
        }
    }

    private void extend(Path start, int datum, int operationsLeft, Goals goals, List<Path> paths) {
        for (Hop hop : leaving.getOrDefault(datum, List.of())) {
            int left = operationsLeft - (hop.isMembership() ? 0 : 1);
            if (goals.distances().getOrDefault(hop.to(), Integer.MAX_VALUE) > left) {
                continue;
            }
            Optional<Region> area = Areas.common(start.area(), hop.area());
            if (area.isPresent() && start.hops().stream().noneMatch(before -> before.from() == hop.to())) {
                List<Hop> hops = new ArrayList<>(start.hops());
                hops.add(hop);
                Path longer = new Path(List.copyOf(hops), area.get());
                if (goals.datums().contains(hop.to())) {
                    paths.add(longer);
                } else {
                    extend(longer, hop.to(), left, goals, paths);
                }
            }
        }
    }
}
