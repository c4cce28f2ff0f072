package org.trigpoint.grid;

import org.trigpoint.geodesy.Region;

/** Triangles with values at their corners: a shift in the unit of the axes, or a height offset in metres. */
public final class Triangulation {
    public final double[] positions;
    public final double[] values;
    public final int[] corners;
    final int bands;

    /**
     * Takes ownership of the arrays.
     *
     * @param positions x and y of each vertex
     * @param values one or two for each vertex
     * @param corners three vertices for each triangle
     */
    public Triangulation(double[] positions, double[] values, int[] corners) {
        if (corners.length == 0 || positions.length == 0) {
            throw new IllegalArgumentException("it has no triangles");
        }
        for (int corner : corners) {
            if (corner < 0 || corner >= positions.length / 2) {
                throw new IllegalArgumentException(
                        "a triangle has the vertex " + corner + ", and there are " + positions.length / 2);
            }
        }
        this.positions = positions;
        this.values = values;
        this.corners = corners;
        this.bands = values.length / (positions.length / 2);
    }

    public int vertices() {
        return positions.length / 2;
    }

    public double value(int vertex, int band) {
        return values[vertex * bands + band];
    }

    public Region box() {
        return around(0, corners.length);
    }

    /** The box round a run of {@link #corners}. */
    public Region around(int from, int to) {
        double west = Double.POSITIVE_INFINITY;
        double south = west;
        double east = -west;
        double north = -west;
        for (int k = from; k < to; k++) {
            west = Math.min(west, positions[2 * corners[k]]);
            east = Math.max(east, positions[2 * corners[k]]);
            south = Math.min(south, positions[2 * corners[k] + 1]);
            north = Math.max(north, positions[2 * corners[k] + 1]);
        }
        return new Region(west, south, east, north);
    }

    /** The file names its CRS only by a code, but no country is 720 m across. */
    public Extent extent() {
        Region box = box();
        return Extent.of(box, box.west() >= -360 && box.east() <= 360 && box.south() >= -90 && box.north() <= 90);
    }

    /** Of a shift: the shifted triangles, with the way back. */
    Triangulation reversed() {
        double[] shifted = new double[positions.length];
        double[] back = new double[positions.length];
        for (int k = 0; k < positions.length; k++) {
            shifted[k] = positions[k] + values[k];
            back[k] = -values[k];
        }
        return new Triangulation(shifted, back, corners);
    }
}
