package org.trigpoint.geodesy.atlas.unit;

/** One way of a projection. Where it has no answer it gives {@link Xy#NONE}, or any point that is not finite. */
@FunctionalInterface
public interface Move {
    Xy of(double u, double v);

    default Xy of(Xy point) {
        return point.exists() ? of(point.x(), point.y()) : Xy.NONE;
    }

    default Move then(Move next) {
        return (u, v) -> next.of(of(u, v));
    }
}
