package org.trigpoint.cli.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.crs.Axis.Role;
import org.trigpoint.cli.crs.Crs;

/** Finds coordinate columns by the names in {@code words.tsv}. */
final class ColumnNames {
    enum Kind {
        GEOGRAPHIC,
        PROJECTED,
        EITHER,
        /** X and Y, which mean different things to GIS software and to surveyors. */
        XY,
        GRID_REFERENCE
    }

    /** The candidates for the two horizontal columns. It is loose if their names hold other words, or have rivals. */
    record Match(Kind kind, List<Integer> east, List<Integer> north, boolean loose, int rank) {
        Columns first() {
            return new Columns(east.get(0), north.get(0), -1);
        }
    }

    private static final int RANKS = 2;
    private static final Map<String, Kind> KINDS = Stream.of(Kind.values())
            .collect(Collectors.toMap(
                    kind -> kind.name().toLowerCase(Locale.ROOT).replace('_', '-'), kind -> kind));

    private ColumnNames() {}

    /** The names that suit the CRS best, else any that name coordinates, else null. */
    static @Nullable Match horizontal(Header header, Crs source) {
        List<Match> matches = new ArrayList<>();
        for (int rank = 1; rank <= RANKS; rank++) {
            addMatches(header, rank, false, matches);
            addMatches(header, rank, true, matches);
        }
        List<Match> suited =
                matches.stream().filter(match -> suits(match.kind(), source)).toList();
        if (suited.isEmpty()) {
            return matches.isEmpty() ? null : matches.get(0);
        }
        // Beside latitud and longitud, an l and a b may be a length and a breadth.
        Match best = suited.get(0);
        boolean rivalled = suited.stream()
                .anyMatch(other -> other.rank > best.rank && !other.loose && !other.east.equals(best.east));
        return new Match(best.kind, best.east, best.north, best.loose || rivalled, best.rank);
    }

    private static void addMatches(Header header, int rank, boolean loose, List<Match> matches) {
        for (Words family : Words.ROWS) {
            Kind kind = KINDS.get(family.kind());
            if (kind != null && family.rank() == rank) {
                List<Integer> east = find(header, family.words(), loose);
                List<Integer> north = east.isEmpty() ? east : find(header, family.partner(), loose);
                if (!north.isEmpty()
                        && (kind == Kind.GRID_REFERENCE || east.stream().noneMatch(north::contains))) {
                    matches.add(new Match(kind, east, north, loose, rank));
                }
            }
        }
    }

    private static List<Integer> find(Header header, Set<String> names, boolean loose) {
        List<Integer> called = header.called(names);
        return called.isEmpty() && loose ? header.mentioning(names) : called;
    }

    static boolean suits(Kind kind, Crs source) {
        return switch (kind) {
            case GEOGRAPHIC -> source.isGeographic();
            case PROJECTED -> !source.isGeographic() && !source.isGeocentric();
            case EITHER -> !source.isGeocentric();
            case XY -> true;
            case GRID_REFERENCE -> source.letteredGrid() != null;
        };
    }

    static List<Integer> heights(Header header, Crs source) {
        boolean down =
                source.dimension() == 3 && source.axis(Role.HEIGHT).name().equals("depth");
        for (int rank = 1; rank <= RANKS; rank++) {
            Set<String> names = source.isGeocentric() ? Set.of("z") : Words.of(down ? "depth" : "height", rank);
            List<Integer> called = new ArrayList<>(header.called(names));
            if (!source.isGeocentric()) {
                called.addAll(header.called(Words.of("height-letter", rank)));
            }
            List<Integer> found = called.isEmpty() ? header.mentioning(names) : called;
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    /** Whether a name such as lon_lat puts the east first, or null if it does not name both. */
    static @Nullable Boolean isEastFirst(List<String> name) {
        String joined = String.join("", name);
        for (Words family : Words.ROWS) {
            for (String east : KINDS.containsKey(family.kind()) ? family.words() : Set.<String>of()) {
                for (String north : family.partner()) {
                    if (name.contains(east) && name.contains(north) && !east.equals(north)) {
                        return name.indexOf(east) < name.indexOf(north);
                    }
                    if (joined.equals(east + north) || joined.equals(north + east)) {
                        return joined.equals(east + north);
                    }
                }
            }
        }
        return null;
    }
}
