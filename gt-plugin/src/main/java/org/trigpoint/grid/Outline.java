package org.trigpoint.grid;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The edge of a shift's real values, whatever its shape. It says how far outside a point is, and carries the shift
 * there with no step.
 *
 * <p>The shift at the nearest point of the edge would jump wherever two parts of it are equally near. So it is a mean
 * over all parts up to a tenth further than the nearest, with weights that fall to nothing at that distance.
 */
final class Outline {
    private static final double REACH = 1.1;
    private static final double LEAST_REACH_METRES = 1e-6;
    private static final int LEAF = 4;
    private static final int MOST_EDGES = 500_000;

    /** A straight piece, and the shift at each end, in the unit of the axes. */
    record Edge(double x1, double y1, double x2, double y2, double east1, double north1, double east2, double north2) {
        /** How far along, from 0 to 1, the nearest point lies. */
        double foot(double x, double y) {
            double t = ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / square(x2 - x1, y2 - y1);
            return t > 1 ? 1 : t > 0 ? t : 0;
        }

        double squaredDistance(double x, double y, double t) {
            return square(x - x1 - t * (x2 - x1), y - y1 - t * (y2 - y1));
        }
    }

    static final class Builder {
        private final List<Edge> edges = new ArrayList<>();
        private final Extent extent;

        Builder(Extent extent) {
            this.extent = extent;
        }

        void add(Edge e) {
            if (edges.size() == MOST_EDGES) {
                throw new UncheckedIOException(
                        new IOException("A grid's gaps have more sides than the limit of " + MOST_EDGES));
            }
            double east = extent.metresPerUnitEast();
            double north = extent.metresPerUnitNorth();
            edges.add(new Edge(
                    e.x1 * east, e.y1 * north, e.x2 * east, e.y2 * north, e.east1, e.north1, e.east2, e.north2));
        }
    }

    private final Extent extent;
    /** Their ends are in metres. */
    private final Edge[] edges;
    /** A binary tree over halves of {@link #edges}: west, south, east and north of each node. The root is node 1. */
    private final double[] boxes;

    final double meanEast;
    final double meanNorth;

    Outline(ShiftField field) {
        extent = field.extent();
        Builder builder = new Builder(extent);
        field.trace(builder);
        List<Edge> list = builder.edges;
        boxes = new double[4 * (list.size() + 2)];
        arrange(1, list);
        edges = list.toArray(new Edge[0]);
        meanEast = list.stream().mapToDouble(Edge::east1).average().orElse(0);
        meanNorth = list.stream().mapToDouble(Edge::north1).average().orElse(0);
    }

    private void arrange(int node, List<Edge> list) {
        double west = Double.POSITIVE_INFINITY;
        double south = west;
        double east = -west;
        double north = -west;
        for (Edge edge : list) {
            west = Math.min(west, Math.min(edge.x1, edge.x2));
            south = Math.min(south, Math.min(edge.y1, edge.y2));
            east = Math.max(east, Math.max(edge.x1, edge.x2));
            north = Math.max(north, Math.max(edge.y1, edge.y2));
        }
        System.arraycopy(new double[] {west, south, east, north}, 0, boxes, 4 * node, 4);
        if (list.size() > LEAF) {
            boolean wide = east - west > north - south;
            list.sort(Comparator.comparingDouble(edge -> wide ? edge.x1 + edge.x2 : edge.y1 + edge.y2));
            arrange(2 * node, list.subList(0, list.size() / 2));
            arrange(2 * node + 1, list.subList(list.size() / 2, list.size()));
        }
    }

    /** The distance to the edge in metres, or the limit if that is less. */
    double distance(double x, double y, double limit) {
        double squared = nearest(
                1, 0, edges.length, x * extent.metresPerUnitEast(), y * extent.metresPerUnitNorth(), limit * limit);
        return squared < limit * limit ? Math.sqrt(squared) : limit;
    }

    private double nearest(int node, int from, int to, double x, double y, double bound) {
        if (!(squaredToBox(node, x, y) < bound)) {
            return bound;
        }
        if (to - from <= LEAF) {
            double least = bound;
            for (int k = from; k < to; k++) {
                double squared = edges[k].squaredDistance(x, y, edges[k].foot(x, y));
                least = squared < least ? squared : least;
            }
            return least;
        }
        int middle = from + (to - from) / 2;
        return squaredToBox(2 * node, x, y) < squaredToBox(2 * node + 1, x, y)
                ? nearest(2 * node + 1, middle, to, x, y, nearest(2 * node, from, middle, x, y, bound))
                : nearest(2 * node, from, middle, x, y, nearest(2 * node + 1, middle, to, x, y, bound));
    }

    /** Adds to the point the shift that is carried to x, y, at this {@link #distance}, times the factor. */
    void addShift(double x, double y, double distance, double[] p, int i, double factor) {
        double first = p[i];
        double second = p[i + 1];
        p[i] = 0;
        p[i + 1] = 0;
        double reach = REACH * distance + LEAST_REACH_METRES;
        double weights =
                sum(1, 0, edges.length, x * extent.metresPerUnitEast(), y * extent.metresPerUnitNorth(), reach, p, i);
        p[i] = first + factor * p[i] / weights;
        p[i + 1] = second + factor * p[i + 1] / weights;
    }

    /** Adds the weighted shifts to the point, and returns the sum of their weights. */
    private double sum(int node, int from, int to, double x, double y, double reach, double[] p, int i) {
        if (!(squaredToBox(node, x, y) < reach * reach)) {
            return 0;
        }
        if (to - from > LEAF) {
            int middle = from + (to - from) / 2;
            return sum(2 * node, from, middle, x, y, reach, p, i) + sum(2 * node + 1, middle, to, x, y, reach, p, i);
        }
        double weights = 0;
        for (int k = from; k < to; k++) {
            Edge edge = edges[k];
            double t = edge.foot(x, y);
            double spare = reach * reach - edge.squaredDistance(x, y, t);
            if (spare > 0) {
                weights += spare * spare;
                p[i] += spare * spare * (edge.east1 + t * (edge.east2 - edge.east1));
                p[i + 1] += spare * spare * (edge.north1 + t * (edge.north2 - edge.north1));
            }
        }
        return weights;
    }

    private double squaredToBox(int node, double x, double y) {
        return square(
                beyond(x, boxes[4 * node], boxes[4 * node + 2]), beyond(y, boxes[4 * node + 1], boxes[4 * node + 3]));
    }

    private static double beyond(double value, double min, double max) {
        return value > max ? value - max : value >= min ? 0 : min - value;
    }

    private static double square(double x, double y) {
        return x * x + y * y;
    }
}
