package org.trigpoint.fast;

import static org.trigpoint.geodesy.Block.Y;

import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Budget;

/**
 * Cuts the plane into squares, and works out a value for each when a point first falls in it. Threads may race to fill
 * a slot. They work out the same value, so it does not matter who wins.
 */
final class Quadtree<T> implements Budget.Cache {
    private static final int NODE_BYTES = 80;

    /** In squares from the origin. It is well beyond any map, and keeps rounding far below a tile's margin. */
    private static final double FURTHEST = 1 << 14;

    /** A busy tree has an index of 64 x 64 places, which wraps round, to its squares of this depth and less. */
    private static final int INDEX_DEPTH = 5;

    private static final int INDEX_BITS = 6;
    private static final int VISITS_BEFORE_AN_INDEX = 10_000;

    private final double width;
    private final double perUnit;
    private final Builder<T> builder;
    private final int valueBytes;
    private final Budget.Account account;

    /** A hash table, open and at most half full. */
    private volatile Roots<T> roots = new Roots<>(1);

    // Threads race for these, which only save time.
    private @Nullable Node<T> @Nullable [] index;
    private int visits;

    /** The largest rectangle round a busy place whose squares have one and the same value. It is looked at first. */
    private @Nullable Node<T> home;

    interface Builder<T> {
        /** The parent is the value of the square that this is a quarter of. */
        Found<T> build(Square square, @Nullable T parent);
    }

    record Found<T>(T value, boolean isQuartered) {}

    /** A square by its centre, its value, and its quarters if it has any. */
    static final class Node<T> {
        final T value;
        final double x;
        final double y;

        /** Half its sides, drawn in by so much that rounding cannot put one of its points in a neighbour. */
        final double innerX;

        final double innerY;

        private final int depth;
        private final int key;
        private final @Nullable Node<T> @Nullable [] quarters;

        private Node(int key, Square square, double halfHeight, Found<T> found) {
            this.key = key;
            x = square.x();
            y = square.y();
            double margin = 1e-10 * Math.max(square.half(), halfHeight) * (1 << square.depth());
            innerX = square.half() - margin;
            innerY = halfHeight - margin;
            depth = square.depth();
            value = found.value;
            quarters = found.isQuartered ? nodes(4) : null;
        }

        boolean holds(double pointX, double pointY) {
            return Math.abs(pointX - x) < innerX && Math.abs(pointY - y) < innerY;
        }

        /**
         * Copies a point's x and y to a place in a frame, and those of the points after it for as long as it holds them.
         * Returns the next place.
         *
         * @param gap how far a point's y is after its x
         */
        int read(double[] points, int from, int stride, int gap, double[] frame, int start, int end) {
            // With constants, the compiler checks the arrays' bounds once.
            return stride == 2
                    ? copy(points, from, 2, 1, frame, start, end)
                    : copy(points, from, stride, gap, frame, start, end);
        }

        private int copy(double[] points, int from, int stride, int gap, double[] frame, int start, int end) {
            frame[start] = points[from];
            frame[Y + start] = points[from + gap];
            int k = start + 1;
            for (int origin = from - start * stride; k < end; k++) {
                double pointX = points[origin + k * stride];
                double pointY = points[origin + k * stride + gap];
                if (!(Math.abs(pointX - x) < innerX && Math.abs(pointY - y) < innerY)) {
                    break;
                }
                frame[k] = pointX;
                frame[Y + k] = pointY;
            }
            return k;
        }
    }

    private static final class Roots<T> {
        final @Nullable Node<T>[] slots;
        int count;

        Roots(int size) {
            slots = nodes(size);
        }

        int slotOf(int key) {
            int mask = slots.length - 1;
            int slot = ((key * 0x9E3779B1) >>> 12) & mask;
            for (Node<T> node = slots[slot]; node != null && node.key != key; node = slots[slot]) {
                slot = (slot + 1) & mask;
            }
            return slot;
        }
    }

    /** A value takes so many bytes, or 0 if squares share values. */
    Quadtree(double width, Builder<T> builder, int valueBytes, Budget budget) {
        this.width = width;
        this.perUnit = 1 / width;
        this.builder = builder;
        this.valueBytes = valueBytes;
        this.account = budget.open(this);
    }

    @SuppressWarnings("unchecked")
    private static <T> @Nullable Node<T>[] nodes(int size) {
        return (Node<T>[]) new Node<?>[size];
    }

    /** The undivided square in which the point lies. Null for NaN, or a point that is absurdly far out. */
    @Nullable
    Node<T> at(double x, double y) {
        Node<T> first = home;
        return first != null && first.holds(x, y) ? first : abroad(x, y);
    }

    private @Nullable Node<T> abroad(double x, double y) {
        @Nullable Node<T>[] known = index;
        Node<T> node = known == null ? null : known[placeInIndex(x, y)];
        if (node == null || !node.holds(x, y)) {
            node = indexed(x, y);
        }
        return node == null || node.quarters == null ? node : descend(node, x, y, Integer.MAX_VALUE);
    }

    private int placeInIndex(double x, double y) {
        int mask = (1 << INDEX_BITS) - 1;
        double scale = perUnit * (1 << INDEX_DEPTH);
        return ((TileMap.floor(y * scale) & mask) << INDEX_BITS) | (TileMap.floor(x * scale) & mask);
    }

    private @Nullable Node<T> root(double x, double y) {
        double column = Math.floor(x * perUnit);
        double row = Math.floor(y * perUnit);
        if (!(Math.abs(column) < FURTHEST && Math.abs(row) < FURTHEST)) {
            return null;
        }
        int key = ((int) row << 16) + (int) column;
        Roots<T> table = roots;
        Node<T> node = table.slots[table.slotOf(key)];
        if (node == null || node.key != key) {
            node = addRoot(build(key, new Square((column + 0.5) * width, (row + 0.5) * width, width / 2, 0), null));
        }
        return node;
    }

    /** The square that belongs in the index. */
    private @Nullable Node<T> indexed(double x, double y) {
        Node<T> root = root(x, y);
        if (root == null) {
            return null;
        }
        Node<T> node = descend(root, x, y, INDEX_DEPTH);
        @Nullable Node<T>[] known = index;
        if (known != null) {
            known[placeInIndex(x, y)] = node;
        } else if (++visits > VISITS_BEFORE_AN_INDEX && node.quarters == null) {
            visits = 0;
            index = nodes(1 << (2 * INDEX_BITS));
            account.charge((long) Integer.BYTES << (2 * INDEX_BITS));
            home = valueBytes == 0 ? around(node) : null;
        }
        return node;
    }

    /** Grows a square by the index's places, on each side in turn, for as long as the value stays the same. */
    private Node<T> around(Node<T> first) {
        double step = width / (1 << INDEX_DEPTH);
        double half = width / (2 << first.depth);
        // West, south, east and north.
        double[] edges = {first.x - half, first.y - half, first.x + half, first.y + half};
        boolean[] stopped = new boolean[4];
        for (int turn = 0; turn < 4 << INDEX_BITS; turn++) {
            int side = turn % 4;
            double[] strip = edges.clone();
            strip[side] += side < 2 ? -step : step;
            strip[(side + 2) % 4] = edges[side];
            stopped[side] = stopped[side] || !allHave(first.value, strip, step);
            edges[side] = stopped[side] ? edges[side] : strip[side];
        }
        Square across = new Square((edges[0] + edges[2]) / 2, (edges[1] + edges[3]) / 2, (edges[2] - edges[0]) / 2, 0);
        return new Node<>(0, across, (edges[3] - edges[1]) / 2, new Found<>(first.value, false));
    }

    @SuppressWarnings("ReferenceEquality") // Equal values that are not the same would break a run of points.
    private boolean allHave(T value, double[] box, double step) {
        for (double x = box[0] + step / 2; x < box[2]; x += step) {
            for (double y = box[1] + step / 2; y < box[3]; y += step) {
                Node<T> node = root(x, y);
                node = node == null ? null : descend(node, x, y, INDEX_DEPTH);
                if (node == null || node.quarters != null || node.value != value) {
                    return false;
                }
            }
        }
        return true;
    }

    private Node<T> descend(Node<T> from, double x, double y, int deepest) {
        Node<T> node = from;
        while (node.quarters != null && node.depth < deepest) {
            int quarter = (x < node.x ? 0 : 1) + (y < node.y ? 0 : 2);
            Node<T> child = node.quarters[quarter];
            if (child == null) {
                Square square = new Square(node.x, node.y, width / (2 << node.depth), node.depth);
                child = build(node.key, square.quarter(quarter), node.value);
                node.quarters[quarter] = child;
            }
            node = child;
        }
        return node;
    }

    private Node<T> build(int key, Square square, @Nullable T parent) {
        Found<T> found = Seldom.call(() -> builder.build(square, parent));
        account.charge(NODE_BYTES + (found.isQuartered ? 0 : valueBytes));
        return new Node<>(key, square, square.half(), found);
    }

    private synchronized Node<T> addRoot(Node<T> node) {
        Roots<T> known = roots;
        if (2 * (known.count + 1) > known.slots.length) {
            Roots<T> larger = new Roots<>(Math.max(64, 2 * known.slots.length));
            for (Node<T> old : known.slots) {
                if (old != null) {
                    larger.slots[larger.slotOf(old.key)] = old;
                    larger.count++;
                }
            }
            known = larger;
            roots = larger;
        }
        known.slots[known.slotOf(node.key)] = node;
        known.count++;
        return node;
    }

    @Override
    public void empty() {
        roots = new Roots<>(1);
        index = null;
        home = null;
    }
}
