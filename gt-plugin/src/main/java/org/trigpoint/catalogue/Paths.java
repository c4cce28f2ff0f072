package org.trigpoint.catalogue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.trigpoint.geodesy.Region;

/**
 * The way along links that the stored steps "Trigpoint link" and "Trigpoint height" take between two datums. What they
 * give was released, so this may not change. The planner has its own search.
 */
public final class Paths {
    private static final Region WORLD = new Region(-180, -90, 180, 90);

    private final Catalogue catalogue;
    private final Predicate<Link> usable;

    /** Shifts that are being tried already, by the frames at their ends. */
    private final Set<Set<Integer>> tried;

    /** A way so far, and the boxes that all its links have in common. */
    private record Trail(int end, List<DatumShift> shifts, List<Region> boxes) {}

    public Paths(Catalogue catalogue, Predicate<Link> usable) {
        this(catalogue, usable, Set.of());
    }

    private Paths(Catalogue catalogue, Predicate<Link> usable, Set<Set<Integer>> tried) {
        this.catalogue = catalogue;
        this.usable = usable;
        this.tried = tried;
    }

    /** The paths that a point may take where this shift's links do not reach. */
    public Paths beneath(DatumShift shift) {
        Set<Set<Integer>> more = new HashSet<>(tried);
        more.add(ends(shift));
        return new Paths(
                catalogue, usable.and(link -> shift.links().stream().noneMatch(above -> isInstead(above, link))), more);
    }

    /** Whether no shift is being tried already. */
    public boolean isFresh() {
        return tried.isEmpty();
    }

    private static boolean isInstead(Link above, Link link) {
        return above.kind() == Link.Kind.OLD && above.source().equals(link.source()) && above.supersedes(link);
    }

    private Set<Integer> ends(DatumShift shift) {
        return Set.of(catalogue.frameOf(shift.from()), catalogue.frameOf(shift.to()));
    }

    /**
     * Between two geodetic datums: along links as far as they help, with unlinked shifts for the rest. Empty if the two
     * count as one. An old datum is only ever an end.
     */
    public List<DatumShift> positions(int from, int to) {
        if (from != DatumShift.UNKNOWN && catalogue.frameOf(from) == catalogue.frameOf(to)) {
            return List.of();
        }
        Optional<DatumShift> first = toModernEnd(from, to);
        Optional<DatumShift> last = toModernEnd(to, first.map(DatumShift::to).orElse(from));
        int start = first.map(DatumShift::to).orElse(from);
        int end = last.map(DatumShift::to).orElse(to);
        List<DatumShift> path = new ArrayList<>();
        first.ifPresent(path::add);
        path.addAll(betweenFrames(start, end, Set.copyOf(List.of(from, to))));
        last.map(DatumShift::inverse).ifPresent(path::add);
        return path;
    }

    /** From an old datum: to the goal itself if a link leads there, else to the first end that the catalogue lists. */
    public Optional<DatumShift> toModernEnd(int datum, int goal) {
        return shiftsFrom(
                        datum,
                        link -> link.kind() == Link.Kind.OLD && link.source().code() == datum && usable.test(link))
                .stream()
                .min(Comparator.comparing(shift -> catalogue.frameOf(shift.to()) != catalogue.frameOf(goal)))
                .map(Paths::withoutSuperseded);
    }

    private List<DatumShift> betweenFrames(int from, int to, Set<Integer> requested) {
        if (from != DatumShift.UNKNOWN && catalogue.frameOf(from) == catalogue.frameOf(to)) {
            return List.of();
        }
        List<DatumShift> path = new ArrayList<>();
        int at = from;
        for (DatumShift ideal :
                shortest(from, to, link -> isCalledFor(link, requested)).orElse(List.of())) {
            List<Link> atHand = ideal.links().stream().filter(usable).toList();
            List<DatumShift> way = atHand.isEmpty()
                    ? beneath(ideal).betweenFrames(ideal.from(), ideal.to(), requested)
                    : List.of(withoutSuperseded(new DatumShift(ideal.from(), ideal.to(), atHand, ideal.reversed())));
            for (DatumShift shift : way) {
                if (shift.isLinked()) {
                    addUnlinked(at, shift.from(), path);
                    path.add(shift);
                    at = shift.to();
                }
            }
        }
        addUnlinked(at, to, path);
        return path;
    }

    private void addUnlinked(int from, int to, List<DatumShift> path) {
        if (from == DatumShift.UNKNOWN || catalogue.frameOf(from) != catalogue.frameOf(to)) {
            path.add(DatumShift.unlinked(from, to));
        }
    }

    /** WGS 84 counts as ETRS89, but a link from one of ETRS89's realisations is only for those who name that one. */
    private boolean isCalledFor(Link link, Set<Integer> requested) {
        int source = link.source().code();
        return link.kind() == Link.Kind.FRAME
                && (catalogue.frameOf(source) != Frame.ETRS89 || requested.contains(source));
    }

    /** The fewest shifts whose areas have a place in common. */
    private Optional<List<DatumShift>> shortest(int from, int to, Predicate<Link> allowed) {
        Deque<Trail> trails = new ArrayDeque<>(List.of(new Trail(from, List.of(), List.of(WORLD))));
        while (!trails.isEmpty()) {
            Trail trail = trails.remove();
            for (DatumShift shift : shiftsFrom(trail.end, allowed)) {
                int next = catalogue.frameOf(shift.to());
                if (trail.shifts.stream().anyMatch(earlier -> catalogue.frameOf(earlier.from()) == next)) {
                    continue;
                }
                List<DatumShift> shifts = new ArrayList<>(trail.shifts);
                shifts.add(shift);
                List<Region> boxes = trail.boxes.stream()
                        .flatMap(box -> shift.links().stream().flatMap(link -> Boxes.common(box, link.box()).stream()))
                        .distinct()
                        .toList();
                if (boxes.isEmpty()) {
                    continue;
                }
                if (next == catalogue.frameOf(to)) {
                    return Optional.of(shifts);
                }
                trails.add(new Trail(shift.to(), shifts, boxes));
            }
        }
        return Optional.empty();
    }

    /** One for each datum that a link joins to this one. */
    private List<DatumShift> shiftsFrom(int datum, Predicate<Link> allowed) {
        int frame = catalogue.frameOf(datum);
        Map<Integer, List<Link>> byOtherEnd = new LinkedHashMap<>();
        for (Link link : catalogue.linksOf(datum)) {
            int source = catalogue.frameOf(link.source().code());
            int target = catalogue.frameOf(link.target().code());
            if ((source == frame || target == frame) && allowed.test(link)) {
                byOtherEnd
                        .computeIfAbsent(source == frame ? target : source, key -> new ArrayList<>())
                        .add(link);
            }
        }
        return byOtherEnd.values().stream()
                .map(DatumShift::along)
                .map(shift -> catalogue.frameOf(shift.from()) == frame ? shift : shift.inverse())
                .filter(shift -> !tried.contains(ends(shift)))
                .toList();
    }

    /** So that a grid is not opened for nothing. */
    public static DatumShift withoutSuperseded(DatumShift shift) {
        List<Link> kept = new ArrayList<>();
        for (Link link : shift.links()) {
            if (kept.stream().noneMatch(above -> above.supersedes(link))) {
                kept.add(link);
            }
        }
        return new DatumShift(shift.from(), shift.to(), kept, shift.reversed());
    }
}
