package org.trigpoint.graph;

import java.util.List;
import java.util.OptionalDouble;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.trigpoint.geotools.ChainBuilder;

/**
 * An edge that holds everywhere, and is given its steps.
 *
 * @param title a sentence for an explanation, which is true in both directions
 */
public record Given(Edge.Kind kind, int from, int to, double accuracy, String title, Steps maker) implements Edge {
    @FunctionalInterface
    public interface Steps {
        List<MathTransform> make(boolean solid) throws FactoryException;
    }

    public static Given noShift(Edge.Kind kind, int from, int to, double accuracy, String title) {
        return new Given(kind, from, to, accuracy, title, solid -> List.of());
    }

    @Override
    public Edge back() {
        return new Given(kind, to, from, accuracy, title, solid -> ChainBuilder.reversed(maker.make(solid)));
    }

    @Override
    public List<MathTransform> steps(boolean solid, OptionalDouble epoch) throws FactoryException {
        return maker.make(solid);
    }

    /** A user's definition is between two-dimensional CRSs. */
    @Override
    public boolean shiftsHeight() {
        return kind != Edge.Kind.USER;
    }
}
