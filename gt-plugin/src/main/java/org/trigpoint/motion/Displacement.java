package org.trigpoint.motion;

import java.util.List;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.VectorField;

/**
 * Moves a longitude, a latitude and perhaps a height by a sum of vectors in metres, which are looked up where the point
 * starts. Beyond the box, the displacement at its edge holds.
 *
 * <p>Metres become degrees on GRS 80 itself, as LINZ's model has it. PROJ moves a point by a velocity at its own height,
 * which differs by 0.2 mm for a move of 0.5 m on a mountain of 2,500 m.
 */
final class Displacement implements Mapping {
    /** In degrees, about a micrometre. */
    private static final double SETTLED = 1e-11;

    /** Most points take two. Where a fault has torn the ground there may be no answer, and the last estimate stands. */
    private static final int MOST_STEPS = 20;

    /** Short of the pole, where a metre east is any number of degrees. */
    private static final double HIGHEST_LATITUDE = 89;

    /** A field, as far as a box. */
    record Term(VectorField field, Region box, double factor) {}

    private final Term[] terms;
    private final Region box;
    private final boolean solid;

    Displacement(List<Term> terms, Region box, boolean solid) {
        this.terms = terms.toArray(Term[]::new);
        this.box = box;
        this.solid = solid;
    }

    @Override
    public void forward(double[] p, int i) {
        double[] shift = new double[3];
        shiftAt(p[i], p[i + 1], shift);
        add(shift, 1, p, i);
    }

    @Override
    public void inverse(double[] p, int i) {
        double[] shift = new double[3];
        for (int step = 0; step < MOST_STEPS; step++) {
            double east = shift[0];
            double north = shift[1];
            shiftAt(p[i] - east, p[i + 1] - north, shift);
            if (!(Math.abs(shift[0] - east) + Math.abs(shift[1] - north) >= SETTLED)) {
                break;
            }
        }
        add(shift, -1, p, i);
    }

    private void add(double[] shift, int sign, double[] p, int i) {
        p[i] += sign * shift[0];
        p[i + 1] += sign * shift[1];
        if (solid) {
            p[i + 2] += sign * shift[2];
        }
    }

    /** In degrees east, degrees north and metres up. */
    private void shiftAt(double longitude, double latitude, double[] shift) {
        double middle = (box.west() + box.east()) / 2;
        double x = clamp(longitude - 360 * Math.rint((longitude - middle) / 360), box.west(), box.east());
        double y = clamp(latitude, box.south(), box.north());
        shift[0] = 0;
        shift[1] = 0;
        shift[2] = 0;
        for (Term term : terms) {
            if (term.box.contains(x, y)) {
                term.field.add(x, y, term.factor, shift);
            }
        }
        double radians = Math.toRadians(clamp(y, -HIGHEST_LATITUDE, HIGHEST_LATITUDE));
        double sin = Math.sin(radians);
        shift[0] = Math.toDegrees(shift[0] / (Ellipsoid.GRS80.primeVerticalRadius(sin) * Math.cos(radians)));
        shift[1] = Math.toDegrees(shift[1] / Ellipsoid.GRS80.meridianRadius(sin));
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(value, most));
    }
}
