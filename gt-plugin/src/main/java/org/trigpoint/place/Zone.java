package org.trigpoint.place;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Cover;
import org.trigpoint.geodesy.Degrees;
import org.trigpoint.geodesy.Region;

/** A box, the sea in one, or some units' land in one: its weight at a point, and bounds on that in a square. */
final class Zone {
    enum Kind {
        BOX,
        SEA,
        LAND
    }

    /** In metres past an edge: where the weight leaves 1, and where it reaches 0. */
    static final double FULL = 3_000;

    static final double GONE = 8_000;

    /** From land: 200 nautical miles. */
    static final double WATERS = 370_000;

    /**
     * Whether a point is on land is decided by lines that are straight in degrees, and its distance by chords. They are
     * less than this apart, so ignoring this much of the distance to land keeps the weight continuous at a coast.
     */
    static final double SLACK = 100;

    static final double FAR = 4 * Spot.RADIUS;
    private static final Stretch[] NO_STRETCHES = {};
    private static final int ANY_UNIT = -1;

    /** To the zone's own land, and to any other. */
    private record Distances(double own, double other) {
        double any() {
            return Math.min(own, other);
        }
    }

    /** What holds in a square, and if that is {@link Cover#PART}, the stretches that can bear on a point in it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Survey(Cover cover, Stretch[] stretches, boolean farOut) {
        static final Survey ALL = new Survey(Cover.ALL, NO_STRETCHES, false);
        static final Survey NONE = new Survey(Cover.NONE, NO_STRETCHES, false);
    }

    /**
     * All that the weights in a small square depend on.
     *
     * @param unit one that is like all those that the square is on, or {@link #ANY_UNIT}
     */
    record Nearby(Segments own, Segments other, int unit, boolean inBox) {}

    final Kind kind;
    final Set<String> units;
    final Box box;
    final String text;
    private final boolean[] members;

    Zone(Kind kind, Collection<String> units, Region region) {
        this.kind = kind;
        this.units = Collections.unmodifiableSet(new TreeSet<>(units));
        box = new Box(region);
        members = kind == Kind.BOX ? new boolean[0] : Atlas.get().members(this.units);
        Region r = box.region;
        String corners = String.join(" ", plain(r.west()), plain(r.south()), plain(r.east()), plain(r.north()));
        text = kind == Kind.BOX
                ? corners
                : String.join(",", kind == Kind.SEA ? "sea" : String.join(" ", this.units), corners);
    }

    private static String plain(double number) {
        String text = Double.toString(number);
        if (text.contains("E")) {
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    boolean has(int unit) {
        return unit < members.length && members[unit];
    }

    /** Whether its weight is plainly nowhere less than another's. */
    boolean holds(Zone other) {
        return kind == other.kind && units.containsAll(other.units) && box.contains(other.box.region);
    }

    boolean agreesWith(Zone other, Region square) {
        return kind == other.kind && units.equals(other.units) && box.contains(square) && other.box.contains(square);
    }

    /** Boxes that between them hold every point with any weight. */
    List<Region> bounds() {
        if (kind != Kind.LAND) {
            return List.of(Box.grown(box.region, GONE));
        }
        Region limit = Box.grown(box.region, WATERS + 2 * GONE);
        List<Region> bounds = new ArrayList<>();
        Region reached = Box.grown(limit, WATERS + 2 * GONE);
        for (Atlas.Piece piece : Atlas.get().pieces(members, reached.south(), reached.north())) {
            bounds.addAll(Box.overlaps(Box.grown(piece.box(), WATERS + 2 * GONE), limit));
        }
        return bounds;
    }

    /** @param near of a square that holds the point */
    double weight(double longitude, double latitude, Nearby near) {
        return weightAt(past(longitude, latitude, near));
    }

    static double weightAt(double past) {
        return BoundedMapping.fade((past - FULL) * (1 / (GONE - FULL)));
    }

    /**
     * How far a point may move, in degrees east plus north, and keep a weight of 0 or 1; negative in the fade. A difference of
     * two distances changes at most twice as fast as the place.
     */
    static double steadyDegrees(double past) {
        return (greater(FULL - past, past - GONE) - 4 * SLACK) / (2 * Math.toRadians(Spot.RADIUS));
    }

    /** In metres past the edge. */
    double past(double longitude, double latitude, Nearby near) {
        double fromAxis = Spot.RADIUS * Degrees.cos(latitude);
        double x = fromAxis * Degrees.cos(longitude);
        double y = fromAxis * Degrees.sin(longitude);
        double z = Spot.RADIUS * Degrees.sin(latitude);
        double past = near.inBox ? 0 : box.distance(new Spot(longitude, latitude, x, y, z));
        if (kind != Kind.BOX) {
            int unit = near.unit == ANY_UNIT ? Atlas.get().unitOn(longitude, latitude) : near.unit;
            double own = has(unit) ? 0 : near.own.distance(x, y, z);
            double any = unit == Atlas.SEA ? Math.min(own, near.other.distance(x, y, z)) : 0;
            past = kind == Kind.SEA
                    ? greater(past, FULL + GONE - any)
                    : greater(greater(past, own) - greater(0, any - SLACK), any - WATERS + FULL);
        }
        return past;
    }

    /** Quicker than Math's, which minds NaN and the sign of zero. */
    private static double greater(double one, double other) {
        return one > other ? one : other;
    }

    /** @param stretches from the survey of a square that holds this one */
    Nearby nearby(Region square, Stretch[] stretches) {
        Spot middle = middle(square);
        double radius = radius(square, middle);
        List<Stretch> own = new ArrayList<>();
        List<Stretch> other = new ArrayList<>();
        boolean crossed = kind == Kind.BOX;
        for (Stretch stretch : stretches) {
            boolean divides = stretch.other == Atlas.SEA || members[stretch.one] != members[stretch.other];
            crossed |= divides && stretch.leastDistance(middle) <= radius && stretch.distance(middle) <= radius;
            (isOwn(stretch) ? own : other).add(stretch);
        }
        int unit = crossed ? ANY_UNIT : Atlas.get().unitOn(middle.longitude(), middle.latitude());
        return new Nearby(
                new Segments(!crossed && has(unit) ? List.of() : own, middle, radius),
                new Segments(crossed || unit == Atlas.SEA ? other : List.of(), middle, radius),
                unit,
                box.contains(square));
    }

    /** The farthest that land can be from a point and still bear on its weight. */
    private double reach() {
        return kind == Kind.SEA ? GONE : WATERS + 2 * GONE;
    }

    Survey surveyTile(Region tile) {
        Spot middle = middle(tile);
        double radius = radius(tile, middle);
        if (box.distance(middle) - radius >= (kind == Kind.LAND ? reach() : GONE)) {
            return Survey.NONE;
        }
        return survey(tile, kind == Kind.BOX ? NO_STRETCHES : Atlas.get().around(middle, radius + reach()));
    }

    /**
     * No distance differs from that at the square's middle by more than its radius.
     *
     * @param stretches from the survey of a square that holds this one
     */
    Survey survey(Region square, Stretch[] stretches) {
        Spot middle = middle(square);
        double radius = radius(square, middle);
        double toBox = box.distance(middle);
        double least = toBox - radius;
        double most = box.contains(square) ? 0 : toBox + radius;
        if (kind == Kind.BOX) {
            return most <= FULL ? Survey.ALL : least >= GONE ? Survey.NONE : new Survey(Cover.PART, stretches, false);
        }
        Distances to = distances(middle, stretches);
        double nearest = Math.max(0, to.any() - radius);
        double farthest = isInland(middle, radius, to, stretches) ? 0 : to.any() + radius;
        if (kind == Kind.SEA) {
            least = Math.max(least, FULL + GONE - farthest);
            most = Math.max(most, FULL + GONE - nearest);
        } else {
            least = Math.max(Math.max(least, to.own - radius) - farthest, nearest - WATERS + FULL);
            double pastBorder = to.own + radius - Math.max(0, to.other - radius);
            most = Math.max(Math.max(most - nearest, pastBorder) + SLACK, farthest - WATERS + FULL);
        }
        if (most <= FULL || least >= GONE) {
            return most <= FULL ? Survey.ALL : Survey.NONE;
        }
        double limit = Math.min(farthest + GONE, reach()) + radius;
        List<Stretch> kept = new ArrayList<>();
        for (Stretch stretch : stretches) {
            if (stretch.leastDistance(middle) <= limit) {
                kept.add(stretch);
            }
        }
        return new Survey(Cover.PART, kept.toArray(NO_STRETCHES), kind == Kind.LAND && nearest > 16 * radius);
    }

    /** For a square that will not be divided: only the stretches that cross it or can be a point's nearest. */
    Survey narrowed(Region square, Survey survey) {
        if (kind == Kind.BOX) {
            return survey;
        }
        Spot middle = middle(square);
        double radius = radius(square, middle);
        Distances to = distances(middle, survey.stretches);
        List<Stretch> kept = new ArrayList<>();

        for (Stretch stretch : survey.stretches) {
            double limit = toBeat(stretch, to.own, to.other) + 2 * radius;
            if (stretch.leastDistance(middle) <= limit && stretch.distance(middle) <= limit) {
                kept.add(stretch);
            }
        }
        return new Survey(Cover.PART, kept.toArray(NO_STRETCHES), survey.farOut);
    }

    private static boolean isInland(Spot middle, double radius, Distances to, Stretch[] stretches) {
        if (to.any() > 0) {
            return false;
        }
        for (Stretch stretch : stretches) {
            if (stretch.other == Atlas.SEA
                    && stretch.leastDistance(middle) <= radius
                    && stretch.distance(middle) <= radius) {
                return false;
            }
        }
        return true;
    }

    private boolean isOwn(Stretch stretch) {
        return members[stretch.one] || members[stretch.other];
    }

    private boolean isOther(Stretch stretch) {
        return !members[stretch.one] || (stretch.other != Atlas.SEA && !members[stretch.other]);
    }

    /** How near a stretch must be to shorten either distance. */
    private double toBeat(Stretch stretch, double own, double other) {
        return Math.max(isOwn(stretch) ? own : 0, isOther(stretch) ? other : 0);
    }

    private Distances distances(Spot spot, Stretch[] stretches) {
        int unit = Atlas.get().unitOn(spot.longitude(), spot.latitude());
        double own = has(unit) ? 0 : FAR;
        double other = unit != Atlas.SEA && !has(unit) ? 0 : FAR;
        for (Stretch stretch : stretches) {
            double toBeat = toBeat(stretch, own, other);
            if (toBeat > 0 && stretch.leastDistance(spot) < toBeat) {
                double distance = stretch.distance(spot);
                own = isOwn(stretch) && distance < own ? distance : own;
                other = isOther(stretch) && distance < other ? distance : other;
            }
        }
        return new Distances(own, other);
    }

    static Spot middle(Region square) {
        return Spot.at((square.west() + square.east()) / 2, (square.south() + square.north()) / 2);
    }

    private static double radius(Region square, Spot middle) {
        double south = middle.distance(Spot.at(square.west(), square.south()));
        return Math.max(south, middle.distance(Spot.at(square.west(), square.north()))) + SLACK;
    }
}
