package org.trigpoint.national;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.trigpoint.geodesy.Cover;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.projection.Angles;

/**
 * A line between two countries that share a datum, where each one's grid takes in part of the other. It runs from its
 * westernmost point to its easternmost, and on from those to the west and the east.
 */
public final class Border {
    private static final int STRIPS = 512;

    private final List<double[]> line;
    private final boolean angular;
    private final double reachMetres;
    private final double west;
    private final double east;
    private final double stripsPerUnit;

    /** For each strip from west to east, the segments in or near it: x and y at the start, then at the end. */
    private final double[][][] segments = new double[STRIPS][][];

    /** For each strip, the y beyond which the line is out of reach. These settle nearly every point. */
    private final double[] southEdge = new double[STRIPS];

    private final double[] northEdge = new double[STRIPS];

    private Border(List<double[]> line, boolean angular, double reachMetres) {
        this.line = line;
        this.angular = angular;
        this.reachMetres = reachMetres;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double[] point : line) {
            least = Math.min(least, point[0]);
            most = Math.max(most, point[0]);
        }
        this.west = least;
        this.east = most;
        this.stripsPerUnit = STRIPS / (east - west);
        // In degrees of longitude, four times the reach is enough up to latitude 75.
        double near = angular ? 4 * reachMetres / Region.METRES_PER_DEGREE : reachMetres;
        Arrays.fill(segments, new double[0][]);
        Arrays.fill(southEdge, Double.POSITIVE_INFINITY);
        Arrays.fill(northEdge, Double.NEGATIVE_INFINITY);
        for (int k = 1; k < line.size(); k++) {
            double[] start = line.get(k - 1);
            double[] end = line.get(k);
            add(new double[] {start[0], start[1], end[0], end[1]}, near);
        }
    }

    private void add(double[] s, double near) {
        int last = strip(Math.max(s[0], s[2]) + near);
        for (int strip = strip(Math.min(s[0], s[2]) - near); strip <= last; strip++) {
            int count = segments[strip].length;
            segments[strip] = Arrays.copyOf(segments[strip], count + 1);
            segments[strip][count] = s;
            double one = s[0] == s[2] ? s[1] : yNearest(s, west + strip / stripsPerUnit - near);
            double other = s[0] == s[2] ? s[3] : yNearest(s, west + (strip + 1) / stripsPerUnit + near);
            southEdge[strip] = Math.min(southEdge[strip], Math.min(one, other) - near);
            northEdge[strip] = Math.max(northEdge[strip], Math.max(one, other) + near);
        }
    }

    /**
     * From a file beside this class, of longitude,latitude pairs.
     *
     * @param reachMetres how far from the line distances are wanted
     */
    public static Border read(String resource, double reachMetres) {
        try (InputStream in = Objects.requireNonNull(Border.class.getResourceAsStream(resource))) {
            List<double[]> line = new ArrayList<>();
            for (String text : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                for (String point : text.startsWith("#") || text.isBlank()
                        ? new String[0]
                        : text.strip().split(" ", -1)) {
                    String[] xy = point.split(",", -1);
                    line.add(new double[] {Double.parseDouble(xy[0]), Double.parseDouble(xy[1])});
                }
            }
            return new Border(line, true, reachMetres);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same border, for eastings and northings. */
    public Border projected(Formula projection) {
        List<double[]> points = new ArrayList<>();
        for (double[] point : line) {
            double[] moved = Arrays.copyOf(point, Formula.STRIDE);
            projection.apply(moved, 0);
            points.add(moved);
        }
        return new Border(points, false, reachMetres);
    }

    /** On a segment that is not upright, at this x or else at its nearer end. */
    private static double yNearest(double[] s, double x) {
        return s[1] + Math.max(0, Math.min(1, (x - s[0]) / (s[2] - s[0]))) * (s[3] - s[1]);
    }

    /** How far a point is on the northern side, which is negative on the other, up to the reach either way. */
    public double metresNorth(double anyX, double y) {
        double wrapped = angular ? Angles.wrap(anyX) : anyX;
        int strip = strip(wrapped);
        if (y >= northEdge[strip]) {
            return reachMetres;
        }
        return y > southEdge[strip]
                ? nearTheLine(Math.max(west, Math.min(Math.nextDown(east), wrapped)), y, strip)
                : -reachMetres;
    }

    /** ALL for a box that is wholly north of the line and out of its reach, and NONE for one that is as far south. */
    public Cover north(Region box) {
        double turns = angular ? Angles.wrap(box.west()) - box.west() : 0;
        boolean wraps = angular && box.east() + turns > 180;
        boolean north = true;
        boolean south = true;
        int last = wraps ? STRIPS - 1 : strip(box.east() + turns);
        for (int strip = wraps ? 0 : strip(box.west() + turns); strip <= last; strip++) {
            north &= box.south() > northEdge[strip];
            south &= box.north() < southEdge[strip];
        }
        return north ? Cover.ALL : south ? Cover.NONE : Cover.PART;
    }

    private int strip(double x) {
        return Math.max(0, Math.min(STRIPS - 1, (int) ((x - west) * stripsPerUnit)));
    }

    private double nearTheLine(double x, double y, int strip) {
        double metresNorth = angular ? Region.METRES_PER_DEGREE : 1;
        double metresEast = angular ? metresNorth * Math.cos(Math.toRadians(y)) : 1;
        boolean north = false;
        double nearest = reachMetres * reachMetres;
        for (double[] s : segments[strip]) {
            if ((s[0] <= x) != (s[2] <= x) && y > s[1] + (x - s[0]) / (s[2] - s[0]) * (s[3] - s[1])) {
                north = !north;
            }
            nearest = Math.min(
                    nearest,
                    squaredDistance(
                            (x - s[0]) * metresEast,
                            (y - s[1]) * metresNorth,
                            (s[2] - s[0]) * metresEast,
                            (s[3] - s[1]) * metresNorth));
        }
        return north ? Math.sqrt(nearest) : -Math.sqrt(nearest);
    }

    /** From a point to the segment between the origin and another. */
    private static double squaredDistance(double x, double y, double endX, double endY) {
        double share = Math.max(0, Math.min(1, (x * endX + y * endY) / (endX * endX + endY * endY)));
        return (x - share * endX) * (x - share * endX) + (y - share * endY) * (y - share * endY);
    }
}
