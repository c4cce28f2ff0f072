package org.trigpoint.grid.mesh;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.trigpoint.geodesy.Region;

/** Says which of many shapes may hold a point, by a list for each cell of a regular lattice. Lists keep the shapes' order. */
public final class BucketIndex {
    /** Shapes that all overlap get fewer buckets, so that they cannot fill the memory. */
    private static final long MOST_ENTRIES = 4_000_000;

    @FunctionalInterface
    public interface Overlap {
        /** Asked only of buckets in the shape's box. A wrong yes costs only time. */
        boolean test(int shape, double west, double south, double east, double north);
    }

    /** The shapes of a bucket stand here from {@link #start} of it to that of the next. */
    public final int[] shapes;

    private final Region box;
    private final int side;
    private final double columnsPerUnit;
    private final double rowsPerUnit;
    private final int[] starts;

    public BucketIndex(Region box, int count, int bucketsPerSide, IntFunction<Region> boxes, Overlap overlap) {
        this.box = box;
        int fitting = bucketsPerSide;
        while (fitting > 1 && entries(count, boxes, fitting) > MOST_ENTRIES) {
            fitting /= 2;
        }
        side = fitting;
        columnsPerUnit = side / (box.east() - box.west());
        rowsPerUnit = side / (box.north() - box.south());
        // After the lattice comes an empty bucket, for points outside it.
        starts = new int[side * side + 2];
        for (int shape = 0; shape < count; shape++) {
            enter(shape, boxes.apply(shape), overlap, new int[0]);
        }
        for (int bucket = 1; bucket < starts.length; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        shapes = new int[starts[starts.length - 1]];
        for (int shape = count - 1; shape >= 0 && shapes.length > 0; shape--) {
            enter(shape, boxes.apply(shape), overlap, shapes);
        }
    }

    private double entries(int count, IntFunction<Region> boxes, int perSide) {
        double entries = 0;
        for (int shape = 0; shape < count; shape++) {
            Region own = boxes.apply(shape);
            entries += (1 + perSide * (own.east() - own.west()) / (box.east() - box.west()))
                    * (1 + perSide * (own.north() - own.south()) / (box.north() - box.south()));
        }
        return entries;
    }

    /** With no room for the lists, it counts them. Then it fills each from its end. */
    private void enter(int shape, Region own, Overlap overlap, int[] lists) {
        for (int row = row(own.south()); row <= row(own.north()); row++) {
            double south = box.south() + row / rowsPerUnit;
            for (int column = column(own.west()); column <= column(own.east()); column++) {
                double west = box.west() + column / columnsPerUnit;
                if (overlap.test(shape, west, south, west + 1 / columnsPerUnit, south + 1 / rowsPerUnit)) {
                    if (lists.length == 0) {
                        starts[row * side + column]++;
                    } else {
                        lists[--starts[row * side + column]] = shape;
                    }
                }
            }
        }
    }

    /** Whether a test holds for every shape that is listed in a box's buckets. */
    boolean allNear(Region near, IntPredicate test) {
        for (int row = row(near.south()); row <= row(near.north()); row++) {
            int end = starts[row * side + column(near.east()) + 1];
            for (int at = starts[row * side + column(near.west())]; at < end; at++) {
                if (!test.test(shapes[at])) {
                    return false;
                }
            }
        }
        return true;
    }

    public int bucket(double x, double y) {
        return box.contains(x, y) ? row(y) * side + column(x) : side * side;
    }

    public int start(int bucket) {
        return starts[bucket];
    }

    private int column(double x) {
        return Math.max(0, Math.min((int) ((x - box.west()) * columnsPerUnit), side - 1));
    }

    private int row(double y) {
        return Math.max(0, Math.min((int) ((y - box.south()) * rowsPerUnit), side - 1));
    }
}
