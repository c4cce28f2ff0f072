package org.trigpoint.epsg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Region;

/**
 * EPSG's current transformations that need no file. The nodes are datums, so a datum's two-dimensional,
 * three-dimensional and geocentric CRSs are one.
 */
public final class OperationGraph {
    private static final int MOST_HOPS = 3;

    private static volatile @Nullable OperationGraph loaded;

    private final Map<Integer, Integer> datumOfCrs;
    private final Set<Integer> dynamicDatums;
    private final Map<Integer, List<Hop>> leaving = new HashMap<>();

    OperationGraph(Map<Integer, Integer> datumOfCrs, Set<Integer> dynamicDatums, List<Hop> operations) {
        this.datumOfCrs = datumOfCrs;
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
            known = Database.readGraph().orElse(null);
            loaded = known;
        }
        return known == null ? new OperationGraph(Map.of(), Set.of(), List.of()) : known;
    }

    /** The code of a geographic or geocentric CRS's datum. */
    public Optional<Integer> datumOf(int crsCode) {
        return Optional.ofNullable(datumOfCrs.get(crsCode));
    }

    /** Whether coordinates on this datum change with time, as on an ITRF. */
    public boolean isDynamic(int datum) {
        return dynamicDatums.contains(datum);
    }

    /**
     * The best path of at most three hops. Of those that hold in nearly as much of the box as any does, it is the most
     * accurate, then the shortest, then the newest. The way back is the same path reversed.
     *
     * @param goals the datums at which it may end, each with the metres that ending there adds
     * @param usable asked only about the hops of a path that would otherwise be the answer
     */
    public Optional<Path> best(int datum, Map<Integer, Double> goals, Region box, Predicate<Hop> usable) {
        List<Path> paths = new ArrayList<>();
        extend(new Path(List.of(), box), datum, goals.keySet(), paths);
        Comparator<Path> order = Comparator.<Path>comparingDouble(
                        path -> path.cost() + goals.getOrDefault(path.end(), 0.0))
                .thenComparingInt(path -> path.hops().size())
                .thenComparingLong(path ->
                        -path.hops().stream().mapToLong(OperationGraph::recency).sum());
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

    private void extend(Path start, int datum, Set<Integer> goals, List<Path> paths) {
        boolean last = start.hops().size() == MOST_HOPS - 1;
        for (Hop hop : leaving.getOrDefault(datum, List.of())) {
            boolean arrives = goals.contains(hop.to());
            if ((last && !arrives) || start.hops().stream().anyMatch(before -> before.from() == hop.to())) {
                continue;
            }
            Optional<Region> area = Areas.common(start.area(), hop.area());
            if (area.isPresent()) {
                List<Hop> hops = new ArrayList<>(start.hops());
                hops.add(hop);
                Path longer = new Path(List.copyOf(hops), area.get());
                if (arrives) {
                    paths.add(longer);
                } else {
                    extend(longer, hop.to(), goals, paths);
                }
            }
        }
    }
}
