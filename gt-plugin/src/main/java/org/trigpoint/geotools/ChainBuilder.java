package org.trigpoint.geotools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.referencing.operation.LinearTransform;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.trigpoint.geotools.correction.Projections;
import org.trigpoint.national.Installation;

/** A chain in the making. A step that undoes the one before takes it away, so that a mere change of axes stays one. */
public final class ChainBuilder {
    private final List<MathTransform> steps = new ArrayList<>();

    public static List<MathTransform> reversed(List<MathTransform> forward) throws FactoryException {
        List<MathTransform> reversed = new ArrayList<>();
        for (MathTransform step : forward) {
            reversed.add(0, inverse(step));
        }
        return reversed;
    }

    /** The steps as one transform that takes and gives so many ordinates. */
    public static MathTransform of(List<MathTransform> steps, int dimension, Installation installation)
            throws FactoryException {
        ChainBuilder chain = new ChainBuilder();
        chain.addAll(steps);
        return chain.steps.size() == 1
                        && chain.steps.get(0).getSourceDimensions() == dimension
                        && chain.steps.get(0).getTargetDimensions() == dimension
                ? chain.steps.get(0)
                : chain.build(dimension, dimension, installation);
    }

    public static MathTransform inverse(MathTransform step) throws FactoryException {
        try {
            return TrigpointTransform.bare(step.inverse());
        } catch (NoninvertibleTransformException e) {
            throw new FactoryException(e.getMessage(), e);
        }
    }

    public void addAll(List<MathTransform> more) throws FactoryException {
        for (MathTransform step : more) {
            add(step);
        }
    }

    public void add(MathTransform given) throws FactoryException {
        MathTransform step = TrigpointTransform.bare(given);
        if (step.isIdentity()) {
            return;
        }
        if (step instanceof ConcatenatedTransform pair && isPlanar(pair.transform1) && isPlanar(pair.transform2)) {
            addAll(List.of(pair.transform1, pair.transform2));
            return;
        }
        int last = steps.size() - 1;
        if (last >= 0 && isPlanarLinear(step) && isPlanarLinear(steps.get(last))) {
            add(ConcatenatedTransform.create(steps.remove(last), step));
        } else if (last >= 0 && undoes(step, steps.get(last))) {
            steps.remove(last);
        } else {
            steps.add(step);
        }
    }

    private static boolean isPlanarLinear(MathTransform step) {
        return step instanceof LinearTransform && isPlanar(step);
    }

    private static boolean isPlanar(MathTransform step) {
        return step.getSourceDimensions() == 2 && step.getTargetDimensions() == 2;
    }

    private static boolean undoes(MathTransform step, MathTransform previous) {
        if (step instanceof TrigpointTransform && previous instanceof TrigpointTransform) {
            return TransformSteps.inverse(previous).filter(step::equals).isPresent();
        }
        Optional<MapProjection> undone = TransformSteps.orInverse(previous, MapProjection.class);
        return step instanceof MapProjection projection
                && !(previous instanceof MapProjection)
                && undone.isPresent()
                && Projections.areSame(projection, undone.get());
    }

    public List<MathTransform> list() {
        return List.copyOf(steps);
    }

    public MathTransform build(int sourceDimension, int targetDimension, Installation installation) {
        if (sourceDimension == targetDimension && steps.isEmpty()) {
            return IdentityTransform.create(sourceDimension);
        }
        if (sourceDimension == 2 && targetDimension == 2 && steps.size() == 1 && isPlanarLinear(steps.get(0))) {
            return steps.get(0);
        }
        return ChainProvider.create(List.copyOf(steps), sourceDimension, targetDimension, installation);
    }
}
