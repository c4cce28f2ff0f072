package org.trigpoint.provider;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.CoordinateOperationFactory;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.cs.AbstractCS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.operation.DefaultConcatenatedOperation;
import org.geotools.referencing.operation.LinearTransform;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.ProjectiveTransform;
import org.trigpoint.geotools.TransformSteps;
import org.trigpoint.recognition.Twins;

/**
 * GeoTools joins two projected CRSs on one datum by a matrix if their parameters are the same but for the scale and the
 * false origin. It means to compare their methods too, but compares the source's with itself. So it takes the sinusoidal
 * for Mollweide's, or a transverse Mercator for a stereographic with the same origin.
 */
final class FalseShortcut {
    /** In the target's units, and more than a matrix's rounding. */
    private static final double SAME = 1e-5;

    private FalseShortcut() {}

    /** The way through the source's longitudes and latitudes, if the operation is such a matrix and is wrong. */
    static Optional<CoordinateOperation> avoided(CoordinateOperation operation, CoordinateOperationFactory factory)
            throws FactoryException {
        CoordinateReferenceSystem source = operation.getSourceCRS();
        CoordinateReferenceSystem target = operation.getTargetCRS();
        MathTransform matrix = operation.getMathTransform();
        ProjectedCRS from = CRS.getProjectedCRS(Twins.isMisread(source) ? Twins.of(source) : source);
        ProjectedCRS to = CRS.getProjectedCRS(Twins.isMisread(target) ? Twins.of(target) : target);
        // One with a code is a published operation between the two grids.
        if (from == null
                || to == null
                || !operation.getIdentifiers().isEmpty()
                || !TransformSteps.leaves(matrix).stream().allMatch(LinearTransform.class::isInstance)
                || joins(matrix, from, to)) {
            return Optional.empty();
        }
        CoordinateReferenceSystem between = unprojected(source);
        return Optional.of(new DefaultConcatenatedOperation(
                Map.of(
                        IdentifiedObject.NAME_KEY,
                        source.getName().getCode() + " to " + target.getName().getCode()),
                factory.createOperation(source, between),
                factory.createOperation(between, target)));
    }

    /** It is tried beside the central meridian, since two methods may be one by different names. */
    private static boolean joins(MathTransform matrix, ProjectedCRS from, ProjectedCRS to) {
        MapProjection first = CRS.getMapProjection(from);
        MapProjection second = CRS.getMapProjection(to);
        if (first == null || second == null || first.equals(second) || areOneOfGeoTools(first, second)) {
            return true;
        }
        boolean tried = false;
        for (int latitude = -80; latitude <= 80; latitude += 16) {
            double[] place = {meridian(first) + Math.copySign(3, -meridian(first)), latitude, 0};
            double[] expected = apply(fromDegrees(to), place);
            double[] actual = apply(matrix, apply(fromDegrees(from), place));
            double miss = Math.hypot(expected[0] - actual[0], expected[1] - actual[1]);
            if (miss > SAME + 1e-12 * Math.hypot(expected[0], expected[1])) {
                return false;
            }
            tried |= !Double.isNaN(miss);
        }
        return tried;
    }

    /** In GeoTools' own, the scale factor multiplies the whole map. In some of ours it does not. */
    private static boolean areOneOfGeoTools(MapProjection first, MapProjection second) {
        return first.getClass() == second.getClass()
                && first.getClass().getPackageName().equals(MapProjection.class.getPackageName())
                && first.getName().equals(second.getName());
    }

    private static double meridian(MapProjection projection) {
        for (GeneralParameterValue value : projection.getParameterValues().values()) {
            if (value instanceof ParameterValue<?> single
                    && value.getDescriptor().getName().getCode().matches("central_meridian|longitude_of_center")) {
                return single.doubleValue();
            }
        }
        return 0;
    }

    private static MathTransform fromDegrees(ProjectedCRS crs) {
        CoordinateSystem base = crs.getBaseCRS().getCoordinateSystem();
        CoordinateSystem degrees =
                base.getDimension() == 2 ? DefaultEllipsoidalCS.GEODETIC_2D : DefaultEllipsoidalCS.GEODETIC_3D;
        return ConcatenatedTransform.create(
                ProjectiveTransform.create(AbstractCS.swapAndScaleAxis(degrees, base)),
                crs.getConversionFromBase().getMathTransform());
    }

    /** NaN where it is refused. With assertions on, GeoTools' projections refuse far points by one. */
    private static double[] apply(MathTransform transform, double[] point) {
        double[] result = new double[transform.getTargetDimensions()];
        try {
            transform.transform(Arrays.copyOf(point, transform.getSourceDimensions()), 0, result, 0, 1);
        } catch (TransformException | AssertionError refused) {
            Arrays.fill(result, Double.NaN);
        }
        return result;
    }

    private static CoordinateReferenceSystem unprojected(CoordinateReferenceSystem crs) {
        if (crs instanceof CompoundCRS compound) {
            return new DefaultCompoundCRS(
                    crs.getName().getCode() + ", unprojected",
                    compound.getCoordinateReferenceSystems().stream()
                            .map(FalseShortcut::unprojected)
                            .toArray(CoordinateReferenceSystem[]::new));
        }
        return crs instanceof ProjectedCRS projected ? projected.getBaseCRS() : crs;
    }
}
