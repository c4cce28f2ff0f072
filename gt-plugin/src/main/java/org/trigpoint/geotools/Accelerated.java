package org.trigpoint.geotools;

import java.awt.geom.Point2D;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.geometry.Position;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransform2D;
import org.geotools.api.referencing.operation.Matrix;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.operation.LinearTransform;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.transform.AbstractMathTransform;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.wkt.Formatter;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Reach;
import org.trigpoint.chain.Step;
import org.trigpoint.fast.Approximation;
import org.trigpoint.geotools.correction.ProjectionFlaws;

/**
 * One of GeoTools' smooth transforms, with tiles in front. A point that they decline gets GeoTools' own result or
 * exception. It is written and serialised as GeoTools' transform, so nothing stored depends on it.
 */
final class Accelerated extends AbstractMathTransform implements MathTransform2D, Serializable {
    private static final long serialVersionUID = 1;

    private final transient MathTransform stock;
    private final transient Approximation tiles;
    private transient volatile @Nullable MathTransform2D inverse;

    private Accelerated(MathTransform stock) {
        this.stock = stock;
        List<Step> steps = new ArrayList<>();
        Map<Step, List<Reach>> flaws = new HashMap<>();
        for (MathTransform piece : TransformSteps.pieces(stock)) {
            Step step = piece instanceof LinearTransform linear
                    ? LinearSteps.of(linear)
                    : TransformSteps.labelled(new Foreign(piece, false), piece);
            steps.add(step);
            TransformSteps.orInverse(piece, MapProjection.class)
                    .ifPresent(projection -> flaws.put(step, ProjectionFlaws.of(projection)));
        }
        this.tiles = new Approximation(steps, flaws);
    }

    /** @param stock two-dimensional, and made of smooth pieces that are not all linear */
    static MathTransform2D of(MathTransform stock) {
        return new Accelerated(stock).asTheRendererNeedsIt();
    }

    private MathTransform2D asTheRendererNeedsIt() {
        return stock instanceof ConcatenatedTransform pair && Antimeridian.needsMending(stock)
                ? new InTheOpen(pair, this)
                : this;
    }

    @Override
    public void transform(double[] source, int sourceOffset, double[] target, int targetOffset, int count)
            throws TransformException {
        if (source == target && needCopy(sourceOffset, 2, targetOffset, 2, count)) {
            transform(
                    Arrays.copyOfRange(source, sourceOffset, sourceOffset + 2 * count), 0, target, targetOffset, count);
            return;
        }
        TransformException failure = null;
        int done = tiles.move(source, sourceOffset, target, targetOffset, count);
        while (done < count) {
            int to = targetOffset + 2 * done;
            try {
                stock.transform(source, sourceOffset + 2 * done, target, to, 1);
            } catch (TransformException e) {
                failure = failure == null ? e : failure;
                Arrays.fill(target, to, to + 2, Double.NaN);
            }
            done++;
            done += tiles.move(source, sourceOffset + 2 * done, target, to + 2, count - done);
        }
        if (failure != null) {
            throw failure;
        }
    }

    @Override
    public int getSourceDimensions() {
        return 2;
    }

    @Override
    public int getTargetDimensions() {
        return 2;
    }

    @Override
    public @Nullable ParameterDescriptorGroup getParameterDescriptors() {
        return stock instanceof AbstractMathTransform own ? own.getParameterDescriptors() : null;
    }

    @Override
    public @Nullable ParameterValueGroup getParameterValues() {
        return stock instanceof AbstractMathTransform own ? own.getParameterValues() : null;
    }

    @Override
    public Matrix derivative(Point2D point) throws TransformException {
        return stock instanceof MathTransform2D planar ? planar.derivative(point) : super.derivative(point);
    }

    @Override
    public Matrix derivative(@Nullable Position point) throws TransformException {
        return stock.derivative(point);
    }

    @Override
    public MathTransform2D inverse() throws NoninvertibleTransformException {
        MathTransform2D known = inverse;
        if (known == null) {
            Accelerated back = new Accelerated(stock.inverse());
            back.inverse = asTheRendererNeedsIt();
            known = back.asTheRendererNeedsIt();
            inverse = known;
        }
        return known;
    }

    @Override
    protected String formatWKT(Formatter formatter) {
        TransformSteps.leaves(stock).forEach(formatter::append);
        return "CONCAT_MT";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Accelerated that && stock.equals(that.stock);
    }

    @Override
    public int hashCode() {
        return stock.hashCode();
    }

    private Object writeReplace() {
        return stock;
    }

    /**
     * Shows GeoTools' own steps to whoever looks inside. The renderer finds the datum shift among them, and builds a
     * transform of its own that keeps shapes whole at the antimeridian, as it does without us.
     */
    static final class InTheOpen extends ConcatenatedTransform implements MathTransform2D {
        private static final long serialVersionUID = 1;

        private final transient Accelerated quick;

        InTheOpen(ConcatenatedTransform stock, Accelerated quick) {
            super(stock.transform1, stock.transform2);
            this.quick = quick;
        }

        @Override
        public void transform(double[] source, int sourceOffset, double[] target, int targetOffset, int count)
                throws TransformException {
            quick.transform(source, sourceOffset, target, targetOffset, count);
        }

        @Override
        public void transform(float[] source, int sourceOffset, float[] target, int targetOffset, int count)
                throws TransformException {
            quick.transform(source, sourceOffset, target, targetOffset, count);
        }

        @Override
        public Position transform(Position source, @Nullable Position target) throws TransformException {
            return quick.transform(source, target);
        }

        @Override
        @SuppressWarnings("UnsynchronizedOverridesSynchronized") // It touches none of the superclass's state.
        public MathTransform2D inverse() throws NoninvertibleTransformException {
            return quick.inverse();
        }

        private Object writeReplace() {
            return quick.stock;
        }
    }
}
