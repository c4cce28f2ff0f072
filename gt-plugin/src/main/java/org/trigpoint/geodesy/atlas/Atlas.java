package org.trigpoint.geodesy.atlas;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trigpoint.geodesy.atlas.unit.UnitMap;

/** The table of projections. Nothing loads it until one of them is asked for. */
public final class Atlas {
    private static final Map<String, Design> DESIGNS = read();

    private Atlas() {}

    /** By its {@code +proj}. */
    public static Optional<Design> design(String proj) {
        return Optional.ofNullable(DESIGNS.get(proj));
    }

    public static List<Design> designs() {
        return List.copyOf(DESIGNS.values());
    }

    static UnitMap formulas(Design design, Settings settings) {
        String proj = design.proj();
        return switch (design.family()) {
            case "cylindrical" -> Cylindricals.create(proj, settings);
            case "pseudocylindrical" -> Pseudocylindricals.create(proj, settings);
            case "equal-area" -> EqualAreas.create(proj, settings);
            case "interrupted" -> Interrupted.create(proj, settings);
            case "conic" -> Conics.create(proj, settings);
            case "azimuthal" -> Azimuthals.create(proj, settings);
            case "lenticular" -> Lenticulars.create(proj, settings);
            case "globular" -> Globulars.create(proj, settings);
            case "control points" -> ControlPoints.create(proj, settings);
            case "stereographic" -> Stereographics.create(proj, settings);
            case "polyhedral" -> Polyhedrals.create(proj, settings);
            case "square" -> Squares.create(proj, settings);
            case "regional" -> Regionals.create(proj, settings);
            case "oblique" -> Obliques.create(proj, settings);
            default -> throw unknown(design.family());
        };
    }

    static IllegalStateException unknown(String name) {
        return new IllegalStateException("atlas.tsv names " + name + ", which has no formulas");
    }

    private static Map<String, Design> read() {
        Map<String, Design> designs = new LinkedHashMap<>();
        for (String[] row : Tsv.rows(Atlas.class, "atlas.tsv")) {
            List<Key> keys = new ArrayList<>();
            List<String> words = new ArrayList<>();
            for (String entry : row[3].replace("*", "lon_0 x_0 y_0").split(" ", -1)) {
                if (entry.startsWith("+")) {
                    words.add(entry.substring(1));
                } else if (!entry.equals("-")) {
                    keys.add(Key.parse(entry));
                }
            }
            designs.put(row[0], new Design(row[0], row[1], row[2], List.copyOf(keys), List.copyOf(words)));
        }
        return designs;
    }
}
