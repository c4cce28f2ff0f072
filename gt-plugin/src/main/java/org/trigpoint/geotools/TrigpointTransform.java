package org.trigpoint.geotools;

import java.awt.geom.Point2D;
import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import org.geotools.api.geometry.Position;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransform2D;
import org.geotools.api.referencing.operation.Matrix;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.operation.transform.AbstractMathTransform;
import org.geotools.referencing.wkt.Formatter;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Chain;
import org.trigpoint.chain.Step;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.fast.FastPath;

/**
 * Every transform of ours but the map projections: a {@link Chain}, and the {@link Definition} that a provider can
 * build it from again. It is immutable, and keeps the grids that it was built with.
 */
public class TrigpointTransform extends AbstractMathTransform implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient Definition definition;
    private final transient boolean inverted;
    private final transient FastPath fastPath;
    private transient volatile @Nullable MathTransform inverse;

    private TrigpointTransform(Definition definition, boolean inverted, List<Step> steps) {
        this.definition = definition;
        this.inverted = inverted;
        Definition.Ends ends = inverted ? definition.ends().reversed() : definition.ends();
        this.fastPath =
                new FastPath(new Chain(steps), ends.sourceDimension(), ends.angularSource(), ends.targetDimension());
    }

    public static TrigpointTransform of(Definition definition, List<Step> steps) {
        return of(definition, false, steps);
    }

    private static TrigpointTransform of(Definition definition, boolean inverted, List<Step> steps) {
        return definition.ends().sourceDimension() == 2 && definition.ends().targetDimension() == 2
                ? new Planar(definition, inverted, steps)
                : new TrigpointTransform(definition, inverted, steps);
    }

    public final Chain chain() {
        return fastPath.chain();
    }

    /** A chain's steps or an overlay's layers, in the direction in which it was defined; otherwise none. */
    public final List<MathTransform> parts() {
        return definition.parts();
    }

    /** The least official share among the overlays that a point meets; NaN if there are none. */
    public final double officialShare(double... point) throws TransformException {
        try {
            return fastPath.officialShare(
                    new double[] {point[0], point[1], getSourceDimensions() > 2 ? point[2] : Double.NaN});
        } catch (StepFailure | UncheckedIOException e) {
            throw unwrap(e);
        }
    }

    final Definition.Ends ends() {
        return inverted ? definition.ends().reversed() : definition.ends();
    }

    @Override
    public final int getSourceDimensions() {
        return fastPath.sourceDimension();
    }

    @Override
    public final int getTargetDimensions() {
        return fastPath.targetDimension();
    }

    @Override
    public final ParameterDescriptorGroup getParameterDescriptors() {
        return definition.descriptor();
    }

    /** Those of the forward direction, whichever this is. */
    public final ParameterValueGroup forwardValues() {
        return definition.values();
    }

    /** Null for an inverse, as for GeoTools' own: the parameters would describe the other direction. */
    @Override
    public final @Nullable ParameterValueGroup getParameterValues() {
        return inverted ? null : definition.values();
    }

    @Override
    public final void transform(double[] source, int sourceOffset, double[] target, int targetOffset, int count)
            throws TransformException {
        try {
            fastPath.transform(source, sourceOffset, target, targetOffset, count);
        } catch (StepFailure | UncheckedIOException e) {
            throw unwrap(e);
        }
    }

    /** The inherited method ignores the target offset when the dimensions differ. */
    @Override
    public final void transform(float[] source, int sourceOffset, double[] target, int targetOffset, int count)
            throws TransformException {
        double[] widened = new double[count * getSourceDimensions()];
        for (int k = 0; k < widened.length; k++) {
            widened[k] = source[sourceOffset + k];
        }
        transform(widened, 0, target, targetOffset, count);
    }

    /** A step's refusal, or the news that a grid which is read late is damaged. */
    public static TransformException unwrap(RuntimeException failure) {
        return failure.getCause() instanceof TransformException refusal
                ? refusal
                : new TransformException(failure.getMessage(), failure);
    }

    @Override
    public final Matrix derivative(Point2D point) throws TransformException {
        return Derivatives.at(this, point.getX(), point.getY());
    }

    @Override
    public final Matrix derivative(@Nullable Position point) throws TransformException {
        if (point == null) {
            throw new TransformException("The derivative of " + getName() + " depends on the point");
        }
        return Derivatives.at(this, point.getCoordinate());
    }

    @Override
    public MathTransform inverse() throws NoninvertibleTransformException {
        MathTransform known = inverse;
        if (known == null) {
            if (getTargetDimensions() == 1) {
                throw new NoninvertibleTransformException("A height alone does not give the position back");
            }
            definition.requireInverse();
            TrigpointTransform back = of(definition, true, Step.reversed(chain().steps()));
            back.inverse = this;
            known = back instanceof Planar ? new PlanarReverse(back) : new Reverse(back);
            inverse = known;
        }
        return known;
    }

    @Override
    protected final String formatWKT(Formatter formatter) {
        if (!inverted) {
            return super.formatWKT(formatter);
        }
        formatter.append((MathTransform) of(definition, List.of()));
        return "INVERSE_MT";
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof TrigpointTransform that
                && inverted == that.inverted
                && definition.equals(that.definition);
    }

    @Override
    public final int hashCode() {
        return inverted ? ~definition.hashCode() : definition.hashCode();
    }

    final Object writeReplace() {
        return new SerialForm(Wkt.oneLine(this));
    }

    /** The stored form: WKT, so it holds no grid values and none of GeoTools' classes. Its name and field are fixed. */
    private record SerialForm(String wkt) implements Serializable {
        Object readResolve() throws ObjectStreamException {
            try {
                return ReferencingFactoryFinder.getMathTransformFactory(null).createFromWKT(wkt);
            } catch (FactoryException e) {
                throw (InvalidObjectException) new InvalidObjectException(e.getMessage()).initCause(e);
            }
        }
    }

    /** Our own transform behind an inverse, and any other as it is. */
    public static MathTransform bare(MathTransform transform) {
        return transform instanceof TrigpointTransform.Reverse reverse ? reverse.back : transform;
    }

    /** GeoTools cancels a transform against its inverse only if that is an {@link Inverse}. */
    private class Reverse extends Inverse {
        private static final long serialVersionUID = 1;

        private final transient TrigpointTransform back;

        Reverse(TrigpointTransform back) {
            this.back = back;
        }

        @Override
        public ParameterDescriptorGroup getParameterDescriptors() {
            return back.getParameterDescriptors();
        }

        @Override
        public void transform(double[] source, int sourceOffset, double[] target, int targetOffset, int count)
                throws TransformException {
            back.transform(source, sourceOffset, target, targetOffset, count);
        }

        @Override
        public void transform(float[] source, int sourceOffset, double[] target, int targetOffset, int count)
                throws TransformException {
            back.transform(source, sourceOffset, target, targetOffset, count);
        }

        @Override
        public Matrix derivative(Point2D point) throws TransformException {
            return back.derivative(point);
        }

        @Override
        public Matrix derivative(@Nullable Position point) throws TransformException {
            return back.derivative(point);
        }

        final Object writeReplace() {
            return back.writeReplace();
        }
    }

    private final class PlanarReverse extends Reverse implements MathTransform2D {
        private static final long serialVersionUID = 1;

        PlanarReverse(TrigpointTransform back) {
            super(back);
        }

        @Override
        public MathTransform2D inverse() {
            return (MathTransform2D) super.inverse();
        }
    }

    private static final class Planar extends TrigpointTransform implements MathTransform2D {
        private static final long serialVersionUID = 1;

        Planar(Definition definition, boolean inverted, List<Step> steps) {
            super(definition, inverted, steps);
        }

        @Override
        public MathTransform2D inverse() throws NoninvertibleTransformException {
            return (MathTransform2D) super.inverse();
        }
    }
}
