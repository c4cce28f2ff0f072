package org.trigpoint.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.trigpoint.epsg.Database;
import org.trigpoint.epsg.Hop;
import org.trigpoint.epsg.Path;
import org.trigpoint.geotools.Axes;
import org.trigpoint.geotools.Steps;

/** EPSG's operations as steps between longitudes and latitudes, in degrees from each datum's own prime meridian. */
final class EpsgSteps {
    private EpsgSteps() {}

    static String title(Path path) {
        return path.hops().stream().map(Hop::title).collect(Collectors.joining(", then "));
    }

    static boolean canRun(Hop hop) {
        try {
            // The way back must be the same path.
            return !hop.needsEpoch() && !Steps.reversed(of(hop)).isEmpty();
        } catch (FactoryException e) {
            return false;
        }
    }

    static List<MathTransform> of(Path path) throws FactoryException {
        List<MathTransform> steps = new ArrayList<>();
        for (Hop hop : path.hops()) {
            steps.addAll(of(hop));
        }
        return steps;
    }

    private static List<MathTransform> of(Hop hop) throws FactoryException {
        CoordinateOperation operation = Database.operation(hop);
        List<MathTransform> forward = List.of(
                Steps.inverse(axes(operation.getSourceCRS())),
                operation.getMathTransform(),
                axes(operation.getTargetCRS()));
        return hop.reversed() ? Steps.reversed(forward) : forward;
    }

    private static MathTransform axes(CoordinateReferenceSystem crs) throws FactoryException {
        return Axes.toLongitudeLatitude(crs.getCoordinateSystem())
                .filter(axes -> crs instanceof GeographicCRS
                        && crs.getCoordinateSystem().getDimension() == 2)
                .orElseThrow(() -> new FactoryException(crs.getName() + " has no plain longitude and latitude"));
    }
}
