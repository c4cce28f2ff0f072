package org.trigpoint.grid;

import java.util.Arrays;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.RunFormula;
import org.trigpoint.grid.mesh.Mesh;

/** A shift from a triangulation. The way back is as direct, through the shifted triangles. */
final class TriangleShift implements ShiftField {
    private final Triangulation triangles;
    private final Mesh there;
    private final Mesh back;

    TriangleShift(Triangulation triangles) {
        this.triangles = triangles;
        there = new Mesh(triangles);
        back = new Mesh(triangles.reversed());
    }

    @Override
    public Extent extent() {
        return there.extent;
    }

    @Override
    public boolean isRectangle() {
        return false;
    }

    @Override
    public boolean addShift(double x, double y, double[] p, int i, int sign) {
        return there.addShift(x, y, p, i, sign);
    }

    @Override
    public boolean undoDirectly(double[] p, int i) {
        return back.addShift(back.extent.wrap(p[i]), p[i + 1], p, i, 1);
    }

    @Override
    public Formula quick(boolean inverted, Formula rest) {
        Mesh mesh = inverted ? back : there;
        return new RunFormula() {
            @Override
            public void applyToRun(double[] p, int start, int end, int gap) {
                mesh.shiftAll(p, start, end, gap, rest);
            }
        };
    }

    /** The sides that belong to one triangle only. */
    @Override
    public void trace(Outline.Builder outline) {
        int[] corners = triangles.corners;
        long[] sides = new long[corners.length];
        for (int k = 0; k < sides.length; k++) {
            int next = corners[k % 3 == 2 ? k - 2 : k + 1];
            sides[k] = (long) Math.min(corners[k], next) << Integer.SIZE | Math.max(corners[k], next);
        }
        Arrays.sort(sides);
        double[] xy = triangles.positions;
        double[] shifts = triangles.values;
        for (int k = 0; k < sides.length; k++) {
            if ((k == 0 || sides[k - 1] != sides[k]) && (k == sides.length - 1 || sides[k + 1] != sides[k])) {
                int a = 2 * (int) (sides[k] >> Integer.SIZE);
                int b = 2 * (int) sides[k];
                outline.add(new Outline.Edge(
                        xy[a], xy[a + 1], xy[b], xy[b + 1], shifts[a], shifts[a + 1], shifts[b], shifts[b + 1]));
            }
        }
    }
}
