package org.trigpoint.epsg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.operation.matrix.Matrix4;
import org.geotools.referencing.operation.transform.ProjectiveTransform;
import org.trigpoint.geotools.Axes;
import org.trigpoint.geotools.ChainBuilder;
import org.trigpoint.geotools.correction.Projections;
import org.trigpoint.method.EpsgOperations;
import org.trigpoint.method.HelmertShifts;
import si.uom.NonSI;

/** A hop as steps on degrees east of Greenwich, degrees north and metres up. */
public final class HopSteps {
    private static final List<Integer> GEOTOOLS_HELMERTS = List.of(9603, 9606, 9607);

    /** By operation. A search asks about the same few again and again. */
    private static final Map<Integer, Boolean> RUNS = new ConcurrentHashMap<>();

    private HopSteps() {}

    /** Whether it can be created, given an epoch if it needs one, and has an inverse for the way back. */
    static boolean canRun(Hop hop) {
        Boolean known = RUNS.get(hop.code());
        if (known == null) {
            try {
                ChainBuilder.reversed(of(hop, false, OptionalDouble.of(2000)));
                known = true;
            } catch (FactoryException e) {
                known = false;
            }
            RUNS.put(hop.code(), known);
        }
        return known;
    }

    /** @param solid whether z is an ellipsoidal height, to be shifted too. Otherwise a horizontal hop leaves z alone. */
    static List<MathTransform> of(Hop hop, boolean solid, OptionalDouble epoch) throws FactoryException {
        List<MathTransform> forward = hop.code() == 0 ? List.of() : forward(hop, solid, epoch);
        return hop.reversed() ? ChainBuilder.reversed(forward) : forward;
    }

    private static List<MathTransform> forward(Hop hop, boolean solid, OptionalDouble epoch) throws FactoryException {
        return HelmertShifts.serves(hop.method())
                ? HelmertShifts.between(hop.code(), solid, epoch)
                : byCode(hop, epoch);
    }

    /** In two dimensions, with GeoTools' own formulas where it has them. They are up to 4 mm from the exact ones. */
    static List<MathTransform> asInGeoTools(Hop hop) throws FactoryException {
        if (!GEOTOOLS_HELMERTS.contains(hop.method())) {
            return of(hop, false, OptionalDouble.empty());
        }
        List<MathTransform> forward = byCode(hop, OptionalDouble.empty());
        return hop.reversed() ? ChainBuilder.reversed(forward) : forward;
    }

    private static List<MathTransform> byCode(Hop hop, OptionalDouble epoch) throws FactoryException {
        CoordinateOperation operation = EpsgOperations.create(hop.code(), epoch);
        if (operation.getSourceCRS() instanceof VerticalCRS) {
            return List.of(verticalOffset(operation));
        }
        List<MathTransform> steps = new ArrayList<>(into(operation.getSourceCRS()));
        steps.add(operation.getMathTransform());
        steps.addAll(ChainBuilder.reversed(into(operation.getTargetCRS())));
        return steps;
    }

    private static MathTransform verticalOffset(CoordinateOperation operation) throws FactoryException {
        double[] height = {0};
        try {
            operation.getMathTransform().transform(height, 0, height, 0, 1);
        } catch (TransformException e) {
            throw new FactoryException(e);
        }
        Matrix4 matrix = new Matrix4();
        matrix.setElement(2, 3, height[0] * metresUp(operation.getTargetCRS()));
        return ProjectiveTransform.create(matrix);
    }

    private static double metresUp(CoordinateReferenceSystem vertical) {
        return Axes.metresUp(vertical.getCoordinateSystem().getAxis(0));
    }

    /** From our ordinates to the CRS's. */
    public static List<MathTransform> into(CoordinateReferenceSystem crs) throws FactoryException {
        List<MathTransform> steps = new ArrayList<>();
        if (crs instanceof CompoundCRS compound) {
            steps.addAll(into(compound.getCoordinateReferenceSystems().get(0)));
            steps.add(Axes.heightScale(
                    1 / metresUp(compound.getCoordinateReferenceSystems().get(1))));
        } else if (crs instanceof ProjectedCRS projected) {
            steps.addAll(into(projected.getBaseCRS()));
            steps.addAll(Projections.fromBase(projected, ReferencingFactoryFinder.getMathTransformFactory(null)));
        } else if (crs instanceof GeographicCRS geographic
                && crs.getCoordinateSystem().getDimension() == 2) {
            PrimeMeridian meridian = geographic.getDatum().getPrimeMeridian();
            steps.add(Axes.eastwards(-meridian.getAngularUnit()
                    .getConverterTo(NonSI.DEGREE_ANGLE)
                    .convert(meridian.getGreenwichLongitude())));
            steps.add(ChainBuilder.inverse(
                    Axes.toLongitudeLatitude(crs.getCoordinateSystem()).orElseThrow(() -> misfit(crs))));
        } else {
            throw misfit(crs);
        }
        return steps;
    }

    private static FactoryException misfit(CoordinateReferenceSystem crs) {
        return new FactoryException(crs.getName().getCode() + " has no plain longitude and latitude");
    }
}
