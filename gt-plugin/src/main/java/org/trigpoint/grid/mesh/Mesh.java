package org.trigpoint.grid.mesh;

import org.trigpoint.geodesy.Formula;
import org.trigpoint.grid.Extent;
import org.trigpoint.grid.Surface;
import org.trigpoint.grid.Triangulation;

/** Linear interpolation in the triangle that holds a point (EPSG methods 1137, 1138 and 1145). */
public final class Mesh implements Surface {
    /** Of a corner's share, as in PROJ: a point on a side must not fall between two triangles. */
    private static final double SLACK = 1e-10;

    private static final int MOST_BUCKETS_PER_SIDE = 512;
    private static final int FRAME = 6;

    /** A point with this much of each corner's share is in no neighbour, whatever their slack. */
    private static final double WELL_INSIDE = 1e-5;

    private static final byte ALONE = 1;
    private static final byte OVERLAPPED = 2;

    public final Extent extent;
    private final Triangulation triangles;
    /** For each triangle: its third corner, then what a step in x and in y adds to the share of each other corner. */
    private final double[] frames;

    private final BucketIndex index;

    /** For each triangle that a line has met, whether an earlier one lies over it. Threads race to say the same. */
    private final byte[] standing;

    public Mesh(Triangulation triangles) {
        this.triangles = triangles;
        extent = triangles.extent();
        int count = triangles.corners.length / 3;
        frames = new double[FRAME * count];
        standing = new byte[count];
        for (int t = 0; t < count; t++) {
            frame(t);
        }
        index = new BucketIndex(
                extent.grownBy(Extent.EDGE_METRES),
                count,
                (int) Math.min(4 * Math.sqrt(count), MOST_BUCKETS_PER_SIDE),
                t -> triangles.around(3 * t, 3 * t + 3),
                this::overlaps);
    }

    private void frame(int t) {
        double[] xy = triangles.positions;
        int a = 2 * triangles.corners[3 * t];
        int b = 2 * triangles.corners[3 * t + 1];
        int c = 2 * triangles.corners[3 * t + 2];
        double ax = xy[a] - xy[c];
        double ay = xy[a + 1] - xy[c + 1];
        double bx = xy[b] - xy[c];
        double by = xy[b + 1] - xy[c + 1];
        // A triangle with no area holds no point.
        double area = ax * by == bx * ay ? Double.NaN : ax * by - bx * ay;
        double[] frame = {xy[c], xy[c + 1], by / area, -bx / area, -ay / area, ax / area};
        System.arraycopy(frame, 0, frames, FRAME * t, FRAME);
    }

    /** False if the box lies wholly beyond one side. */
    private boolean overlaps(int t, double west, double south, double east, double north) {
        int k = FRAME * t;
        double halfWidth = (east - west) / 2;
        double halfHeight = (north - south) / 2;
        double first = share(t, 0, west + halfWidth, south + halfHeight);
        double second = share(t, 1, west + halfWidth, south + halfHeight);
        return first + Math.abs(frames[k + 2]) * halfWidth + Math.abs(frames[k + 3]) * halfHeight >= -SLACK
                && second + Math.abs(frames[k + 4]) * halfWidth + Math.abs(frames[k + 5]) * halfHeight >= -SLACK
                && first
                                + second
                                - Math.abs(frames[k + 2] + frames[k + 4]) * halfWidth
                                - Math.abs(frames[k + 3] + frames[k + 5]) * halfHeight
                        <= 1 + SLACK;
    }

    private double share(int t, int corner, double x, double y) {
        int k = FRAME * t;
        return frames[k + 2 + 2 * corner] * (x - frames[k]) + frames[k + 3 + 2 * corner] * (y - frames[k + 1]);
    }

    /** The first triangle that holds the point, or -1. */
    private int find(double x, double y) {
        int bucket = index.bucket(x, y);
        for (int at = index.start(bucket), end = index.start(bucket + 1); at < end; at++) {
            int t = index.shapes[at];
            double first = share(t, 0, x, y);
            double second = share(t, 1, x, y);
            if (first >= -SLACK && second >= -SLACK && first + second <= 1 + SLACK) {
                return t;
            }
        }
        return -1;
    }

    private double value(int t, int band, double x, double y) {
        int[] corners = triangles.corners;
        double third = triangles.value(corners[3 * t + 2], band);
        return third
                + share(t, 0, x, y) * (triangles.value(corners[3 * t], band) - third)
                + share(t, 1, x, y) * (triangles.value(corners[3 * t + 1], band) - third);
    }

    @Override
    public double valueAt(double anyTurn, double y) {
        double x = extent.wrap(anyTurn);
        int t = find(x, y);
        return t < 0 ? Double.NaN : value(t, 0, x, y);
    }

    /** Shifts the points that a triangle holds, and hands on the rest. */
    public void shiftAll(double[] p, int start, int end, int gap, Formula rest) {
        int i = start;
        while (i < end) {
            int t = find(p[i], p[gap + i]);
            if (t < 0) {
                rest.applyAt(p, i, gap);
                i++;
            } else {
                i = shiftIn(t, p, i, i + 1 < end && isAlone(t) ? end : i, gap);
            }
        }
    }

    /** Shifts a point, and those after it for as long as they are well inside its triangle. Returns the next one's place. */
    private int shiftIn(int t, double[] p, int start, int end, int gap) {
        int k = FRAME * t;
        double cornerX = frames[k], cornerY = frames[k + 1];
        double firstX = frames[k + 2], firstY = frames[k + 3], secondX = frames[k + 4], secondY = frames[k + 5];
        double[] values = triangles.values;
        int a = 2 * triangles.corners[3 * t],
                b = 2 * triangles.corners[3 * t + 1],
                c = 2 * triangles.corners[3 * t + 2];
        double east = values[c], eastA = values[a] - east, eastB = values[b] - east;
        double north = values[c + 1], northA = values[a + 1] - north, northB = values[b + 1] - north;
        int i = start;
        do {
            double first = firstX * (p[i] - cornerX) + firstY * (p[gap + i] - cornerY);
            double second = secondX * (p[i] - cornerX) + secondY * (p[gap + i] - cornerY);
            if (i > start && !(first > WELL_INSIDE && second > WELL_INSIDE && first + second < 1 - WELL_INSIDE)) {
                break;
            }
            p[i] += east + first * eastA + second * eastB;
            p[gap + i] += north + first * northA + second * northB;
            i++;
        } while (i < end);
        return i;
    }

    private boolean isAlone(int t) {
        if (standing[t] == 0) {
            boolean alone = index.allNear(
                    triangles.around(3 * t, 3 * t + 3),
                    other -> other >= t || isBeyondASide(t, other) || isBeyondASide(other, t));
            standing[t] = alone ? ALONE : OVERLAPPED;
        }
        return standing[t] == ALONE;
    }

    /** Whether one of a triangle's sides has all of another triangle beyond it. */
    private boolean isBeyondASide(int t, int other) {
        int inside = 0;
        for (int k = 0; k < 3; k++) {
            int corner = 2 * triangles.corners[3 * other + k];
            double first = share(t, 0, triangles.positions[corner], triangles.positions[corner + 1]);
            double second = share(t, 1, triangles.positions[corner], triangles.positions[corner + 1]);
            inside |= (first <= SLACK ? 0 : 1) | (second <= SLACK ? 0 : 2) | (1 - first - second <= SLACK ? 0 : 4);
        }
        return inside != 7;
    }

    /** As {@link ShiftField#addShift}. */
    public boolean addShift(double x, double y, double[] p, int i, int sign) {
        int t = find(x, y);
        if (t >= 0) {
            p[i] += sign * value(t, 0, x, y);
            p[i + 1] += sign * value(t, 1, x, y);
        }
        return t >= 0;
    }
}
