package org.trigpoint.place;

import static org.trigpoint.geodesy.Block.Y;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Cover;
import org.trigpoint.geodesy.Region;
import org.trigpoint.place.Zone.Kind;

/**
 * Where an operation holds. It makes no claim about sovereignty. Immutable, safe to share between threads, and equal to
 * another with the same {@link #text}. It grows quicker with use, so keep it.
 *
 * <p>A box across the antimeridian may have its east beyond 180, or less than its west.
 */
public final class Territory {
    private static final int LONGEST_TEXT = 20_000;

    private static final Territory WORLD = new Territory(List.of());

    /** It is what they all share. */
    private final Cells[] zones;

    /** Without those that hold another. */
    private final Cells[] deciding;

    private final String text;
    private volatile @Nullable List<double[]> samples;
    private volatile @Nullable List<double[]> firstSamples;
    private volatile @Nullable Set<String> units;
    private volatile @Nullable Region bounds;

    private Territory(List<Cells> given) {
        Map<String, Cells> byText = new TreeMap<>();
        for (Cells cells : given) {
            if (cells.zone.kind != Kind.BOX || !cells.zone.box.region.equals(Box.WORLD)) {
                byText.putIfAbsent(cells.zone.text, cells);
            }
        }
        zones = byText.values().toArray(new Cells[0]);
        List<Cells> least = new ArrayList<>(byText.values());
        for (Cells outer : zones) {
            for (Cells inner : zones) {
                if (!inner.equals(outer) && least.contains(inner) && outer.zone.holds(inner.zone)) {
                    least.remove(outer);
                }
            }
        }
        deciding = least.toArray(new Cells[0]);
        text = byText.isEmpty() ? "-180 -90 180 90" : String.join("&", byText.keySet());
    }

    private static Territory of(Kind kind, Collection<String> units, Region box) {
        return new Territory(List.of(new Cells(new Zone(kind, units, box))));
    }

    /**
     * The places whose nearest land is of these units and within 370 km, cut by a box. At sea the box is grown by the
     * distance to land, so one that is tight round a coast still takes in the waters off it.
     *
     * @param units codes such as ES and US-AK
     * @throws IllegalArgumentException if there are none, or one is unknown
     */
    public static Territory land(Collection<String> units, Region box) {
        if (units.isEmpty()) {
            throw new IllegalArgumentException("A territory of land needs a country, state or province");
        }
        return of(Kind.LAND, units, box);
    }

    public static Territory box(Region box) {
        return box.equals(Box.WORLD) ? WORLD : of(Kind.BOX, List.of(), box);
    }

    /** The sea in a box. The weight is 0 on land and for 3 km off any coast, and 1 from 8 km off. */
    public static Territory sea(Region box) {
        return of(Kind.SEA, List.of(), box);
    }

    /**
     * Reads what {@link #text} wrote.
     *
     * @throws IllegalArgumentException with the cause, for any other text
     */
    public static Territory parse(String text) {
        if (text.length() > LONGEST_TEXT) {
            throw new IllegalArgumentException("A territory's text is longer than " + LONGEST_TEXT + " characters");
        }
        try {
            List<Cells> zones = new ArrayList<>();
            for (String part : text.split("&", -1)) {
                int comma = part.indexOf(',');
                Region box = parseBox(part.substring(comma + 1));
                String units = part.substring(0, Math.max(0, comma)).strip();
                Territory one = comma < 0
                        ? box(box)
                        : units.equals("sea")
                                ? sea(box)
                                : land(units.isEmpty() ? List.of() : List.of(units.split(" +")), box);
                Collections.addAll(zones, one.zones);
            }
            return new Territory(zones);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("Cannot read the territory \"" + text + "\". " + e.getMessage(), e);
        }
    }

    private static Region parseBox(String text) {
        String[] words = text.strip().split(" +", -1);
        if (words.length != 4) {
            throw new IllegalArgumentException("A box needs four numbers: west, south, east and north");
        }
        double[] degrees = new double[4];
        for (int k = 0; k < 4; k++) {
            if (!words[k].matches("-?\\d+(\\.\\d+)?")) {
                throw new IllegalArgumentException("\"" + words[k] + "\" is not a number");
            }
            degrees[k] = Double.parseDouble(words[k]);
            if (Math.abs(degrees[k]) > (k % 2 == 0 ? 540 : 90)) {
                throw new IllegalArgumentException(words[k] + " is not a " + (k % 2 == 0 ? "longitude" : "latitude"));
            }
        }
        return new Region(degrees[0], degrees[1], degrees[2], degrees[3]);
    }

    /**
     * Exactly 1 inside and to 3 km past the edge, and falling smoothly to exactly 0 at 8 km. It is 0 for NaN. The
     * longitude may be of any turn, and a latitude past a pole counts as the pole.
     */
    public double weight(double longitude, double latitude) {
        double x = longitude;
        double y = latitude;
        if (!(Math.abs(x) <= 180 && Math.abs(y) <= 90)) {
            if (!Double.isFinite(x) || !Double.isFinite(y)) {
                return 0;
            }
            x = Spot.wrapped(x);
            y = Spot.clamped(y);
        }
        double least = 1;
        for (Cells zone : deciding) {
            double weight = zone.weight(x, y);
            if (weight == 0) {
                return 0;
            }
            least = weight < least ? weight : least;
        }
        return least;
    }

    /**
     * Whether a point is in it, told without measuring to any border or coast. It may differ from {@link #weight} within
     * 8 km of one. Takes a longitude from -180 to 180.
     *
     * @param waters whether land has its waters too, which do take measuring
     */
    public boolean roughlyHolds(double longitude, double latitude, boolean waters) {
        for (Cells cells : deciding) {
            if (!Samples.roughlyHolds(cells, longitude, latitude, waters)) {
                return false;
            }
        }
        return true;
    }

    /** The weight of a block's point {@code i} goes to {@code weights + i}. It is NaN for NaN. */
    public void weighAll(double[] p, int count, int weights) {
        for (int i = 0; i < count; i++) {
            p[weights + i] = isOnTheMap(p, i) ? 1 : Double.isNaN(p[i] + p[Y + i]) ? Double.NaN : weight(p[i], p[Y + i]);
        }
        for (Cells zone : deciding) {
            int i = 0;
            while (i < count) {
                i = isOnTheMap(p, i) ? zone.lower(p, i, count, weights) : i + 1;
            }
        }
    }

    private static boolean isOnTheMap(double[] p, int i) {
        return Math.abs(p[i]) <= 180 && Math.abs(p[Y + i]) <= 90;
    }

    /** Never wrong, but {@link Cover#PART} also where it cannot cheaply tell, and for a square that is not finite. */
    public Cover cover(Region square) {
        if (!(square.west() <= square.east() && square.south() <= square.north())
                || !Double.isFinite(square.east() - square.west() + square.north() - square.south())) {
            return Cover.PART;
        }
        Region box = Box.normal(square);
        if (box.east() <= 180) {
            return coverOfHalf(box);
        }
        Cover west = coverOfHalf(new Region(box.west(), box.south(), 180, box.north()));
        return west == coverOfHalf(new Region(-180, box.south(), box.east() - 360, box.north())) ? west : Cover.PART;
    }

    private Cover coverOfHalf(Region square) {
        Cover all = Cover.ALL;
        for (Cells zone : deciding) {
            Cover cover = zone.cover(square);
            if (cover == Cover.NONE) {
                return cover;
            }
            all = cover == Cover.PART ? cover : all;
        }
        return all;
    }

    /** Whether both plainly have the same weights throughout a square. */
    public boolean agreesWith(Territory other, Region square) {
        return deciding.length == 1
                && other.deciding.length == 1
                && deciding[0].zone.agreesWith(other.deciding[0].zone, Box.normal(square));
    }

    /** What both share: the lesser weight at each point. */
    public Territory and(Territory other) {
        List<Cells> both = new ArrayList<>(List.of(zones));
        Collections.addAll(both, other.zones);
        return new Territory(both);
    }

    /**
     * A box round every point with any weight. Its west is from -180 up to 180, and its east may be beyond 180. Round
     * land it leaves room for 370 km of sea on every side, so it is no measure of size. It is a point if there is plainly
     * nothing to hold.
     */
    public Region box() {
        Region known = bounds;
        if (known == null) {
            List<Region> shared = List.of(Box.WORLD);
            for (int k = 0; k < zones.length && !shared.isEmpty(); k++) {
                Region limit = Box.around(shared);
                shared = new ArrayList<>();
                for (Region part : zones[k].zone.bounds()) {
                    shared.addAll(k == 0 ? List.of(part) : Box.overlaps(limit, Box.normal(part)));
                }
            }
            known = shared.isEmpty() ? new Region(0, 0, 0, 0) : Box.around(shared);
            bounds = known;
        }
        return known;
    }

    /** As they were named, in order; none for a box or the sea. Of an intersection, those that lie in all its lands. */
    public Set<String> units() {
        Set<String> known = units;
        if (known == null) {
            known = sharedUnits();
            units = known;
        }
        return known;
    }

    private Set<String> sharedUnits() {
        Set<String> units = new TreeSet<>();
        for (Cells cells : zones) {
            units.addAll(cells.zone.units);
        }
        for (Cells cells : zones) {
            if (cells.zone.kind == Kind.LAND && zones.length > 1) {
                units.removeIf(unit -> !cells.zone.has(Atlas.get().number(unit)));
            }
        }
        return Collections.unmodifiableSet(units);
    }

    /** Whether it leaves out all land. */
    public boolean isSea() {
        for (Cells cells : zones) {
            if (cells.zone.kind == Kind.SEA) {
                return true;
            }
        }
        return false;
    }

    public boolean isWorld() {
        return zones.length == 0;
    }

    /**
     * About 40 longitudes and latitudes that are spread over it and have the weight 1, always the same ones, and none if
     * it is empty. Each unit with land in the box has one. They are on land and clear of the neighbours if they can be.
     */
    public List<double[]> samples() {
        List<double[]> copy = new ArrayList<>();
        for (double[] point : allSamples()) {
            copy.add(point.clone());
        }
        return copy;
    }

    /** Whether any of the {@link #samples} passes a test, which must leave it unchanged. It may spare finding them all. */
    public boolean hasSample(Predicate<double[]> test) {
        List<double[]> first = firstSamples;
        if (first == null) {
            first = Samples.of(List.of(zones), units(), Samples.FEW);
            firstSamples = first;
        }
        return hasAny(first, 0, test) || (!first.isEmpty() && hasAny(allSamples(), first.size(), test));
    }

    private static boolean hasAny(List<double[]> points, int from, Predicate<double[]> test) {
        for (int k = from; k < points.size(); k++) {
            if (test.test(points.get(k))) {
                return true;
            }
        }
        return false;
    }

    private List<double[]> allSamples() {
        List<double[]> known = samples;
        if (known == null) {
            known = Samples.of(List.of(zones), units(), Samples.ALL);
            samples = known;
        }
        return known;
    }

    /** Such as {@code ES PT,-9.56 35.26 3.39 43.82}. It has only letters, digits, spaces and {@code -.,&}. */
    public String text() {
        return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Territory territory && text.equals(territory.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
