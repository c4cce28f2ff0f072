package org.trigpoint.method;

import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.Transformation;
import org.geotools.referencing.operation.MathTransformProvider;

/**
 * Offers a method to GeoTools. Its registry holds one provider a class, so each method has a subclass that only gives its
 * code. Applications reach them by name, through a {@code MathTransformFactory} or in WKT.
 */
@SuppressWarnings("serial") // The subclasses have no state.
public abstract class MethodProvider extends MathTransformProvider {
    private static final long serialVersionUID = 1;

    private final int code;

    private MethodProvider(int code) {
        this(Method.of(code).orElseThrow());
    }

    private MethodProvider(Method method) {
        super(method.source().dimension, method.target().dimension, new HiddenFromDatabase(method));
        this.code = method.code();
    }

    @Override
    public final Class<Transformation> getOperationType() {
        return Transformation.class;
    }

    @Override
    protected final MathTransform createMathTransform(ParameterValueGroup values) throws FactoryException {
        Method method = Method.of(code).orElseThrow();
        try {
            Arguments arguments = Arguments.of(values);
            if (method.needsEpoch() && !arguments.has(HelmertMethods.EPOCH)) {
                method.setEpoch(arguments, Epoch.setting());
            }
            return method.create(arguments);
        } catch (IllegalArgumentException e) {
            throw new FactoryException("Cannot create \"" + method.name() + "\": " + e.getMessage(), e);
        }
    }

    public static final class TranslationsGeocentric extends MethodProvider {
        public TranslationsGeocentric() {
            super(1031);
        }
    }

    public static final class Translations3D extends MethodProvider {
        public Translations3D() {
            super(1035);
        }
    }

    public static final class PositionVectorGeocentric extends MethodProvider {
        public PositionVectorGeocentric() {
            super(1033);
        }
    }

    public static final class PositionVector3D extends MethodProvider {
        public PositionVector3D() {
            super(1037);
        }
    }

    public static final class CoordinateFrameGeocentric extends MethodProvider {
        public CoordinateFrameGeocentric() {
            super(1032);
        }
    }

    public static final class CoordinateFrame3D extends MethodProvider {
        public CoordinateFrame3D() {
            super(1038);
        }
    }

    public static final class FullMatrixGeocentric extends MethodProvider {
        public FullMatrixGeocentric() {
            super(1132);
        }
    }

    public static final class FullMatrix2D extends MethodProvider {
        public FullMatrix2D() {
            super(1133);
        }
    }

    public static final class FullMatrix3D extends MethodProvider {
        public FullMatrix3D() {
            super(1140);
        }
    }

    public static final class BadekasVectorGeocentric extends MethodProvider {
        public BadekasVectorGeocentric() {
            super(1061);
        }
    }

    public static final class BadekasVector2D extends MethodProvider {
        public BadekasVector2D() {
            super(1063);
        }
    }

    public static final class BadekasVector3D extends MethodProvider {
        public BadekasVector3D() {
            super(1062);
        }
    }

    public static final class BadekasFrameGeocentric extends MethodProvider {
        public BadekasFrameGeocentric() {
            super(1034);
        }
    }

    public static final class BadekasFrame2D extends MethodProvider {
        public BadekasFrame2D() {
            super(9636);
        }
    }

    public static final class BadekasFrame3D extends MethodProvider {
        public BadekasFrame3D() {
            super(1039);
        }
    }

    public static final class TimeDependentVectorGeocentric extends MethodProvider {
        public TimeDependentVectorGeocentric() {
            super(1053);
        }
    }

    public static final class TimeDependentVector2D extends MethodProvider {
        public TimeDependentVector2D() {
            super(1054);
        }
    }

    public static final class TimeDependentVector3D extends MethodProvider {
        public TimeDependentVector3D() {
            super(1055);
        }
    }

    public static final class TimeDependentFrameGeocentric extends MethodProvider {
        public TimeDependentFrameGeocentric() {
            super(1056);
        }
    }

    public static final class TimeDependentFrame2D extends MethodProvider {
        public TimeDependentFrame2D() {
            super(1057);
        }
    }

    public static final class TimeDependentFrame3D extends MethodProvider {
        public TimeDependentFrame3D() {
            super(1058);
        }
    }

    public static final class TimeSpecificVector extends MethodProvider {
        public TimeSpecificVector() {
            super(1065);
        }
    }

    public static final class TimeSpecificFrame extends MethodProvider {
        public TimeSpecificFrame() {
            super(1066);
        }
    }

    public static final class Offsets2D extends MethodProvider {
        public Offsets2D() {
            super(9619);
        }
    }

    public static final class Offsets3D extends MethodProvider {
        public Offsets3D() {
            super(9660);
        }
    }

    public static final class OffsetsWithHeight extends MethodProvider {
        public OffsetsWithHeight() {
            super(9618);
        }
    }

    public static final class GridOffsets extends MethodProvider {
        public GridOffsets() {
            super(9656);
        }
    }

    public static final class VerticalOffset extends MethodProvider {
        public VerticalOffset() {
            super(9616);
        }
    }

    public static final class VerticalOffsetAndSlope extends MethodProvider {
        public VerticalOffsetAndSlope() {
            super(1046);
        }
    }

    public static final class MeanTide extends MethodProvider {
        public MeanTide() {
            super(1107);
        }
    }

    public static final class GeoidHeightCompound extends MethodProvider {
        public GeoidHeightCompound() {
            super(1131);
        }
    }

    public static final class GeoidHeight extends MethodProvider {
        public GeoidHeight() {
            super(1136);
        }
    }

    public static final class AffineParametric extends MethodProvider {
        public AffineParametric() {
            super(9624);
        }
    }

    public static final class AffineGeometric extends MethodProvider {
        public AffineGeometric() {
            super(9623);
        }
    }

    public static final class RightHandedBins extends MethodProvider {
        public RightHandedBins() {
            super(9666);
        }
    }

    public static final class LeftHandedBins extends MethodProvider {
        public LeftHandedBins() {
            super(1049);
        }
    }

    public static final class General2 extends MethodProvider {
        public General2() {
            super(9645);
        }
    }

    public static final class General3 extends MethodProvider {
        public General3() {
            super(9646);
        }
    }

    public static final class General4 extends MethodProvider {
        public General4() {
            super(9647);
        }
    }

    public static final class General6 extends MethodProvider {
        public General6() {
            super(9648);
        }
    }

    public static final class Reversible2 extends MethodProvider {
        public Reversible2() {
            super(9649);
        }
    }

    public static final class Reversible3 extends MethodProvider {
        public Reversible3() {
            super(9650);
        }
    }

    public static final class Reversible4 extends MethodProvider {
        public Reversible4() {
            super(9651);
        }
    }

    public static final class Reversible13 extends MethodProvider {
        public Reversible13() {
            super(9654);
        }
    }

    public static final class Complex3 extends MethodProvider {
        public Complex3() {
            super(9652);
        }
    }

    public static final class Complex4 extends MethodProvider {
        public Complex4() {
            super(9653);
        }
    }

    public static final class Madrid extends MethodProvider {
        public Madrid() {
            super(9617);
        }
    }
}
