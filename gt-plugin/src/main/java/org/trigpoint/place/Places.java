package org.trigpoint.place;

import java.util.Optional;

/** What the borders say of one point or unit. */
public final class Places {
    private Places() {}

    /** The finest unit of the nearest land, if that is within 370 km. */
    public static Optional<String> unitAt(double longitude, double latitude) {
        int unit = Double.isFinite(longitude + latitude)
                ? nearestUnit(Spot.wrapped(longitude), Spot.clamped(latitude))
                : Atlas.SEA;
        return unit == Atlas.SEA ? Optional.empty() : Optional.of(Atlas.get().code(unit));
    }

    /** Lakes are land, but the Caspian is sea. */
    public static boolean isLand(double longitude, double latitude) {
        return Double.isFinite(longitude + latitude)
                && Atlas.get().unitOn(Spot.wrapped(longitude), Spot.clamped(latitude)) != Atlas.SEA;
    }

    /**
     * A unit's name, such as "Alberta".
     *
     * @throws IllegalArgumentException if no unit has the code
     */
    public static String nameOf(String unit) {
        return Atlas.get().name(Atlas.get().number(unit));
    }

    static int nearestUnit(double longitude, double latitude) {
        int unit = Atlas.get().unitOn(longitude, latitude);
        if (unit != Atlas.SEA) {
            return unit;
        }
        Spot spot = Spot.at(longitude, latitude);
        double least = Zone.WATERS;
        for (Stretch stretch : Atlas.get().around(spot, least)) {
            if (stretch.leastDistance(spot) < least && stretch.distance(spot) < least) {
                least = stretch.distance(spot);
                unit = stretch.one;
            }
        }
        return unit;
    }
}
