package org.trigpoint.geotools;

import java.io.Serializable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.api.referencing.operation.ConcatenatedOperation;
import org.geotools.api.referencing.operation.ConicProjection;
import org.geotools.api.referencing.operation.Conversion;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.CylindricalProjection;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.Operation;
import org.geotools.api.referencing.operation.PlanarProjection;
import org.geotools.api.referencing.operation.Projection;
import org.geotools.api.referencing.operation.SingleOperation;
import org.geotools.api.referencing.operation.Transformation;
import org.geotools.referencing.operation.LinearTransform;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.jspecify.annotations.Nullable;

/** Puts GeoTools' own two-dimensional transforms on the fast path, if {@value #PROPERTY} is true. */
public final class Acceleration {
    public static final String PROPERTY = "trigpoint.accelerate";

    private Acceleration() {}

    public static boolean isOn() {
        return Boolean.getBoolean(PROPERTY);
    }

    /** The operation with a quicker transform and nothing else changed; the very same if that is off or no use. */
    @SuppressWarnings("ReferenceEquality")
    public static CoordinateOperation of(CoordinateOperation stock) {
        MathTransform transform = stock.getMathTransform();
        MathTransform quicker = transform != null && isOn() ? of(transform) : transform;
        if (quicker == null || quicker == transform) {
            return stock;
        }
        Class<?>[] types = Stream.of(
                        CoordinateOperation.class,
                        ConcatenatedOperation.class,
                        SingleOperation.class,
                        Operation.class,
                        Transformation.class,
                        Conversion.class,
                        Projection.class,
                        ConicProjection.class,
                        CylindricalProjection.class,
                        PlanarProjection.class)
                .filter(type -> type.isInstance(stock))
                .toArray(Class<?>[]::new);
        return (CoordinateOperation) Proxy.newProxyInstance(
                CoordinateOperation.class.getClassLoader(), types, new WithTransform(stock, quicker));
    }

    /** Each run of smooth pieces gets tiles. Anything else, such as a grid, runs between them as it is. */
    static MathTransform of(MathTransform stock) {
        if (stock.getSourceDimensions() != 2 || stock.getTargetDimensions() != 2) {
            return stock;
        }
        List<MathTransform> pieces = TransformSteps.pieces(stock);
        if (pieces.stream().noneMatch(Acceleration::isCurved) || stock instanceof Accelerated.InTheOpen) {
            return stock;
        }
        if (pieces.stream().allMatch(TransformSteps::isSmooth)) {
            return Accelerated.of(stock);
        }
        List<MathTransform> runs = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= pieces.size(); end++) {
            if (end == pieces.size() || !TransformSteps.isSmooth(pieces.get(end))) {
                if (end > start) {
                    runs.add(of(joined(pieces.subList(start, end))));
                }
                runs.addAll(pieces.subList(end, Math.min(end + 1, pieces.size())));
                start = end + 1;
            }
        }
        return joined(runs);
    }

    private static boolean isCurved(MathTransform piece) {
        return TransformSteps.isSmooth(piece) && !(piece instanceof LinearTransform);
    }

    private static MathTransform joined(List<MathTransform> runs) {
        return runs.stream().reduce(ConcatenatedTransform::create).orElseThrow();
    }

    /** GeoTools' own classes of operation would work their parameters out from the transform, or it from their steps. */
    private record WithTransform(CoordinateOperation stock, MathTransform transform)
            implements InvocationHandler, Serializable {
        @Override
        public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
            if (method.getName().equals("getMathTransform")) {
                return transform;
            }
            if (method.getName().equals("equals") && arguments != null) {
                Object other = arguments[0];
                return other != null
                        && Proxy.isProxyClass(other.getClass())
                        && equals(Proxy.getInvocationHandler(other));
            }
            try {
                return method.invoke(stock, arguments);
            } catch (InvocationTargetException e) {
                throw e.getCause() == null ? e : e.getCause();
            }
        }
    }
}
