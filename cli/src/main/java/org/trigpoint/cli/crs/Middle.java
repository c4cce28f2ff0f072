package org.trigpoint.cli.crs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.trigpoint.Coverage;
import org.trigpoint.Explanation;

/** A point that shows a pair of CRSs at work: the middle of their area, or of the part that the grids cover, or would. */
public final class Middle {
    private static final int STEPS = 24;
    /** In degrees. An area wider than this is a continent's, and says little about where a projection is used. */
    private static final double WIDEST_COUNTRY = 20;

    private final Operation operation;
    private final Explanation explanation;
    private final MathTransform toSource;

    private Middle(Operation operation, Explanation explanation) throws FactoryException {
        this.operation = operation;
        this.explanation = explanation;
        toSource = CRS.findMathTransform(
                DefaultGeographicCRS.WGS84, operation.source().horizontal(), true);
    }

    /** In the source's coordinates, and rounded. Null if nothing says where the pair is used. */
    public static double @Nullable [] of(Operation operation, Explanation explanation) throws FactoryException {
        Envelope area = area(operation.source(), operation.target());
        return area == null || area.getWidth() >= 360 ? null : new Middle(operation, explanation).find(area);
    }

    private static @Nullable Envelope area(Crs source, Crs target) {
        Envelope area = Area.degrees(source, target);
        for (Crs crs : List.of(source, target)) {
            if (crs.horizontal() instanceof ProjectedCRS projected
                    && projected.getDomainOfValidity() == null
                    && (crs.area() == null || area == null || area.getWidth() > WIDEST_COUNTRY)) {
                Envelope near = nearOrigin(projected, crs.primeMeridian());
                area = area != null && area.intersects(near) ? area.intersection(near) : near;
            }
        }
        return area;
    }

    /** A latitude of 0 or 90 is only where the northings start, so it leaves the latitude open. */
    private static Envelope nearOrigin(ProjectedCRS crs, double primeMeridian) {
        double longitude = 0;
        double latitude = 0;
        for (Object value : crs.getConversionFromBase().getParameterValues().values()) {
            if (value instanceof ParameterValue<?> parameter && parameter.getValue() instanceof Double degrees) {
                String name = parameter.getDescriptor().getName().getCode();
                if (name.matches("central_meridian|longitude_of_center")) {
                    longitude = degrees;
                } else if (name.matches("standard_parallel_1|latitude_of_(origin|center)")
                        && degrees % 90 != 0
                        && (latitude == 0 || name.startsWith("standard"))) {
                    latitude = degrees;
                }
            }
        }
        Envelope near = new Envelope(new Coordinate(longitude + primeMeridian, latitude));
        near.expandBy(3, latitude == 0 ? 80 : 3);
        return near;
    }

    private double @Nullable [] find(Envelope area) {
        if ((!explanation.official() && explanation.missingGrids().isEmpty()) || isCovered(area.centre())) {
            return inSource(area.centre());
        }
        List<Coordinate> covered = new ArrayList<>();
        for (int i = 0; i < STEPS; i++) {
            for (int j = 0; j < STEPS; j++) {
                Coordinate place = new Coordinate(
                        area.getMinX() + area.getWidth() * (i + 0.5) / STEPS,
                        area.getMinY() + area.getHeight() * (j + 0.5) / STEPS);
                if (isCovered(place)) {
                    covered.add(place);
                }
            }
        }
        Coordinate mean = new Coordinate(
                covered.stream().mapToDouble(Coordinate::getX).average().orElse(0),
                covered.stream().mapToDouble(Coordinate::getY).average().orElse(0));
        return inSource(
                covered.stream().min(Comparator.comparingDouble(mean::distance)).orElse(area.centre()));
    }

    private boolean isCovered(Coordinate place) {
        double[] point = inSource(place);
        double[] result = new double[operation.target().dimension()];
        try {
            if (point != null && !explanation.official()) {
                return !explanation.missingGridsAt(point).isEmpty();
            }
            if (point == null || explanation.coverageAt(point) != Coverage.OFFICIAL) {
                return false;
            }
            operation.transform().transform(point, 0, result, 0, 1);
            return Arrays.stream(result).allMatch(Double::isFinite);
        } catch (TransformException e) {
            return false;
        }
    }

    private double @Nullable [] inSource(Coordinate place) {
        Crs source = operation.source();
        double[] point = new double[source.dimension()];
        try {
            toSource.transform(new double[] {Math.IEEEremainder(place.x, 360), place.y}, 0, point, 0, 1);
        } catch (TransformException e) {
            return null;
        }
        double step = source.isGeographic() ? 0.01 : 100;
        for (int i = 0; i < 2; i++) {
            point[i] = Math.rint(point[i] / step) * step;
        }
        return point;
    }
}
