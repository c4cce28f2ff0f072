package org.trigpoint.cli.layout;

import static org.trigpoint.cli.layout.Header.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.crs.Axis.Role;
import org.trigpoint.cli.crs.Crs;

/** What coordinate columns are called in English, Dutch, German, Czech and Slovak. */
final class ColumnNames {
    enum Kind {
        GEOGRAPHIC,
        PROJECTED,
        EITHER,
        /** X and Y, which mean different things to GIS software and to surveyors. */
        XY,
        GRID_REFERENCE
    }

    /** The candidates for the two horizontal columns. It is loose if their names hold other words too. */
    record Match(Kind kind, List<Integer> east, List<Integer> north, boolean loose) {
        Columns first() {
            return new Columns(east.get(0), north.get(0), -1);
        }
    }

    private record Family(Kind kind, Set<String> east, Set<String> north) {}

    private static final Set<String> REFERENCES = words("gridref gridreference ngr osgr osgridref osgridreference igr");
    private static final List<Family> FAMILIES = List.of(
            new Family(Kind.GEOGRAPHIC, words("longitude longitudes lon long lng"), words("latitude latitudes lat")),
            new Family(
                    Kind.PROJECTED,
                    words("easting eastings westing westings rechtswert ostwert oseast"),
                    words("northing northings southing southings hochwert nordwert osnrth osnorth")),
            // Code-Point's short names.
            new Family(Kind.PROJECTED, words("ea"), words("no")),
            new Family(Kind.XY, words("x xcoord xcoordinate rdx"), words("y ycoord ycoordinate rdy")),
            new Family(Kind.EITHER, words("east e oost ost rechts rw"), words("north n noord nord hoch hw")),
            new Family(
                    Kind.GEOGRAPHIC,
                    words("lengtegraad lengte ol lange laenge langengrad delka dlzka lambda λ l"),
                    words("breedtegraad breedte nb breite breitengrad sirka phi φ b")),
            new Family(Kind.GRID_REFERENCE, REFERENCES, REFERENCES));

    private static final Set<String> HEIGHTS =
            words("height heights elevation elev altitude alt level hoogte hohe hoehe vyska nap odn bpv");
    private static final Set<String> DEPTHS = words("depth diepte tiefe");
    private static final Set<String> HEIGHT_LETTERS = words("z h zcoord");

    private ColumnNames() {}

    /** The names that suit the CRS best, else any that name coordinates, else null. */
    static @Nullable Match horizontal(Header header, Crs source) {
        List<Match> matches = new ArrayList<>();
        for (boolean loose : new boolean[] {false, true}) {
            for (Family family : FAMILIES) {
                List<Integer> east = find(header, family.east(), loose);
                List<Integer> north = find(header, family.north(), loose);
                boolean distinct =
                        family.kind() == Kind.GRID_REFERENCE || east.stream().noneMatch(north::contains);
                if (!east.isEmpty() && !north.isEmpty() && distinct) {
                    matches.add(new Match(family.kind(), east, north, loose));
                }
            }
        }
        return matches.stream()
                .filter(match -> suits(match.kind(), source))
                .findFirst()
                .orElse(matches.isEmpty() ? null : matches.get(0));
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
        Set<String> names = source.isGeocentric() ? words("z") : down ? DEPTHS : HEIGHTS;
        List<Integer> called = new ArrayList<>(header.called(names));
        if (!source.isGeocentric()) {
            called.addAll(header.called(HEIGHT_LETTERS));
        }
        return called.isEmpty() ? header.mentioning(names) : called;
    }
}
