package org.trigpoint.catalogue;

import java.util.List;
import java.util.Optional;
import org.trigpoint.geodesy.Region;

/** Boxes of longitude and latitude whose east may lie past 180. */
public final class Boxes {
    private Boxes() {}

    public static Optional<Region> common(Region one, Region other) {
        for (int turn : new int[] {0, 360, -360}) {
            Optional<Region> common = one.intersection(
                    new Region(other.west() + turn, other.south(), other.east() + turn, other.north()));
            if (common.isPresent()) {
                return common;
            }
        }
        return Optional.empty();
    }

    /** The least box that holds them all. */
    public static Region around(List<Region> boxes) {
        Region all = boxes.get(0);
        for (Region box : boxes) {
            double turn = towards(all, (box.west() + box.east()) / 2) - (box.west() + box.east()) / 2;
            all = new Region(
                    Math.min(all.west(), box.west() + turn),
                    Math.min(all.south(), box.south()),
                    Math.max(all.east(), box.east() + turn),
                    Math.max(all.north(), box.north()));
        }
        return all.west() < -180 ? new Region(all.west() + 360, all.south(), all.east() + 360, all.north()) : all;
    }

    /** In square degrees. */
    static double size(Region box) {
        return (box.east() - box.west()) * (box.north() - box.south());
    }

    /** The longitude, moved by whole turns to be as near the box as it can. */
    public static double towards(Region box, double longitude) {
        return longitude - 360 * Math.rint((longitude - (box.west() + box.east()) / 2) / 360);
    }

    public static boolean holds(Region box, double longitude, double latitude) {
        return box.contains(towards(box, longitude), latitude);
    }
}
