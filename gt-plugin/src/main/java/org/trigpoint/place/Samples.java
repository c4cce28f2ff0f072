package org.trigpoint.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Region;
import org.trigpoint.place.Zone.Kind;

/** Picks points that are spread over what some zones share. */
final class Samples {
    static final int ALL = 40;

    /** Most questions are settled by the first few. */
    static final int FEW = 3;

    private static final int TRIES = 600;

    /** In degrees of latitude: how far from other land a point is well inside. */
    private static final double CLEARANCE = 0.1;

    /** Multiples of these, less their whole parts, fill a cube evenly: they are powers of the root of x^4 = x + 1. */
    private static final double[] STRIDES = {0.8191725133961645, 0.6710436067037893, 0.5497004779019703};

    private enum Standard {
        WELL_INSIDE,
        ON_LAND,
        ANYWHERE
    }

    private final List<Cells> zones;
    private final List<double[]> points = new ArrayList<>();

    private Samples(List<Cells> zones) {
        this.zones = zones;
    }

    /** @param wanted {@link #ALL}, or fewer for the first of those */
    static List<double[]> of(List<Cells> zones, Set<String> units, int wanted) {
        Samples samples = new Samples(zones);
        boolean atSea = false;
        for (Cells cells : zones) {
            atSea |= cells.zone.kind == Kind.SEA;
        }
        if (!units.isEmpty() && !atSea) {
            samples.addLand(units, wanted);
        }
        // An islet may be too small for the borders to have it.
        if (samples.points.isEmpty()) {
            samples.add(samples.inBoxes(Box.WORLD), Standard.ANYWHERE, null, wanted, TRIES);
        }
        return samples.points;
    }

    private void addLand(Set<String> units, int wanted) {
        Atlas atlas = Atlas.get();
        boolean[] all = atlas.members(units);
        double south = -90;
        double north = 90;
        for (Cells cells : zones) {
            south = Math.max(south, cells.zone.box.region.south());
            north = Math.min(north, cells.zone.box.region.north());
        }
        List<Atlas.Piece> pieces = new ArrayList<>();
        for (Atlas.Piece piece : atlas.pieces(all, south, north)) {
            for (Region part : inBoxes(piece.box())) {
                pieces.add(new Atlas.Piece(piece.unit(), part));
            }
        }
        addOn(pieces, all, wanted);
        if (wanted < ALL && !points.isEmpty()) {
            return;
        }
        boolean[] sampled = new boolean[all.length];
        for (double[] point : points) {
            sampled[atlas.unitOn(point[0], point[1])] = true;
        }
        for (String unit : units) {
            boolean[] members = atlas.members(List.of(unit));
            boolean found = false;
            for (int k = 0; k < members.length; k++) {
                found |= members[k] && sampled[k];
            }
            if (!found) {
                addOn(pieces, members, 1);
            }
        }
    }

    private void addOn(List<Atlas.Piece> pieces, boolean[] members, int wanted) {
        List<Region> boxes = new ArrayList<>();
        for (Atlas.Piece piece : pieces) {
            if (members[piece.unit()]) {
                boxes.add(piece.box());
            }
        }
        if (!add(boxes, Standard.WELL_INSIDE, members, wanted, TRIES)) {
            add(boxes, Standard.ON_LAND, members, wanted, 10 * TRIES);
        }
    }

    private List<Region> inBoxes(Region region) {
        List<Region> parts = List.of(region);
        for (Cells cells : zones) {
            List<Region> smaller = new ArrayList<>();
            for (Region part : parts) {
                smaller.addAll(Box.overlaps(cells.zone.box.region, part));
            }
            parts = smaller;
        }
        return parts;
    }

    /** Whether it found any. */
    private boolean add(List<Region> boxes, Standard standard, boolean @Nullable [] members, int wanted, int tries) {
        double[] upTo = new double[boxes.size()];
        double total = 0;
        for (int k = 0; k < upTo.length; k++) {
            total += Box.size(boxes.get(k));
            upTo[k] = total;
        }
        int found = 0;
        for (int n = 0; n < tries && found < wanted && !boxes.isEmpty(); n++) {
            int at = Arrays.binarySearch(upTo, fraction(n, 2) * total);
            Region box = boxes.get(at < 0 ? ~at : at);
            double longitude = box.west() + fraction(n, 0) * (box.east() - box.west());
            double latitude = box.south() + fraction(n, 1) * (box.north() - box.south());
            if ((members == null || members[Atlas.get().unitOn(longitude, latitude)])
                    && holds(longitude, latitude, standard)) {
                points.add(new double[] {longitude, latitude});
                found++;
            }
        }
        return found > 0;
    }

    private static double fraction(int n, int axis) {
        return (0.5 + n * STRIDES[axis]) % 1;
    }

    /** For a point that is in every zone's box. */
    private boolean holds(double longitude, double latitude, Standard standard) {
        for (Cells cells : zones) {
            Zone zone = cells.zone;
            if (zone.kind == Kind.SEA
                    && (Places.isLand(longitude, latitude) || cells.weight(longitude, latitude) < 1)) {
                return false;
            }
            if (zone.kind == Kind.LAND
                    && (!zone.has(Places.nearestUnit(longitude, latitude))
                            || (standard == Standard.WELL_INSIDE && hasNeighbour(zone, longitude, latitude)))) {
                return false;
            }
        }
        return true;
    }

    static boolean roughlyHolds(Cells cells, double longitude, double latitude, boolean waters) {
        Zone zone = cells.zone;
        boolean inBox =
                zone.box.contains(longitude, latitude) || zone.box.distance(Spot.at(longitude, latitude)) <= Zone.FULL;
        if (zone.kind == Kind.BOX || (!inBox && !waters)) {
            return inBox;
        }
        int unit = Atlas.get().unitOn(longitude, latitude);
        if (unit != Atlas.SEA) {
            return inBox && zone.has(unit);
        }
        return zone.kind == Kind.SEA ? inBox : waters && cells.weight(longitude, latitude) == 1;
    }

    private static boolean hasNeighbour(Zone zone, double longitude, double latitude) {
        double sideways = CLEARANCE / Math.cos(Math.toRadians(latitude));
        for (int k = 0; k < 9; k++) {
            int east = k % 3 - 1;
            int north = k / 3 - 1;
            int unit = Atlas.get()
                    .unitOn(Spot.wrapped(longitude + east * sideways), Spot.clamped(latitude + north * CLEARANCE));
            if (unit != Atlas.SEA && !zone.has(unit)) {
                return true;
            }
        }
        return false;
    }
}
