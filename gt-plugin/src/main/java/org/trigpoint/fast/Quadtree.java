package org.trigpoint.fast;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Budget;

/**
 * Cuts the plane into squares, and works out a value for each when a point first falls in it. Threads may race to fill
 * a slot. They work out the same value, so it does not matter who wins.
 */
final class Quadtree<T> implements Budget.Cache {
    private static final int NODE_BYTES = 144;

    /** In squares from the origin. It is well beyond any map, and keeps rounding far below a tile's margin. */
    private static final double FURTHEST = 1 << 14;

    private final double width;
    private final double perUnit;
    private final Function<Square, @Nullable T> builder;
    private final int valueBytes;
    private final Budget.Account account;

    /** A hash table, open and at most half full. */
    private volatile Roots<T> roots = new Roots<>(1);

    /** A square, and either its value or its quarters. */
    static final class Node<T> {
        final Square square;
        final Box inside;
        final @Nullable T value;
        private final int key;
        private final @Nullable Node<T> @Nullable [] quarters;

        private Node(int key, Square square, @Nullable T value) {
            this.key = key;
            this.square = square;
            this.inside = square.inside();
            this.value = value;
            this.quarters = value == null ? nodes(4) : null;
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

    /** @param builder gives a square's value, or null to have it quartered */
    Quadtree(double width, Function<Square, @Nullable T> builder, int valueBytes, Budget budget) {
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

    /** The node with a value in which the point lies. Null for NaN, or a point that is absurdly far out. */
    @Nullable
    Node<T> at(double x, double y) {
        double column = Math.floor(x * perUnit);
        double row = Math.floor(y * perUnit);
        if (!(Math.abs(column) < FURTHEST && Math.abs(row) < FURTHEST)) {
            return null;
        }
        int key = ((int) row << 16) + (int) column;
        Roots<T> known = roots;
        Node<T> node = known.slots[known.slotOf(key)];
        if (node == null || node.key != key) {
            node = addRoot(build(key, new Square((column + 0.5) * width, (row + 0.5) * width, width / 2, 0)));
        }
        while (node.quarters != null) {
            int quarter = node.square.quarterAt(x, y);
            Node<T> child = node.quarters[quarter];
            if (child == null) {
                child = build(key, node.square.quarter(quarter));
                node.quarters[quarter] = child;
            }
            node = child;
        }
        return node;
    }

    private Node<T> build(int key, Square square) {
        T value = builder.apply(square);
        account.charge(NODE_BYTES + (value == null ? 0 : valueBytes));
        return new Node<>(key, square, value);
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
    }
}
