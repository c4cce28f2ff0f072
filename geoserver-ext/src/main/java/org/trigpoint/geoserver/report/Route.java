package org.trigpoint.geoserver.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.referencing.datum.DefaultEllipsoid;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.trigpoint.Coverage;
import org.trigpoint.Explanation;
import org.trigpoint.GridStatus;
import org.trigpoint.Trigpoint;

/** The way from one CRS to WGS 84, with and without Trigpoint. All the layers in that CRS share it. */
final class Route {
    private static final int SAMPLES_A_SIDE = 5;

    final Explanation positions;

    /** To ellipsoidal heights; null for a 2D CRS. */
    final @Nullable Explanation heights;

    private final CoordinateReferenceSystem plan;
    private final MathTransform ours;
    private final @Nullable MathTransform stock;
    private final @Nullable MathTransform toEllipsoid;

    /** How much of an extent a grid or a height model reaches. */
    enum Reach {
        INSIDE,
        PARTLY_OUTSIDE,
        OUTSIDE;

        static @Nullable Reach of(int inside, int points) {
            if (points == 0) {
                return null;
            }
            return inside == 0 ? OUTSIDE : inside == points ? INSIDE : PARTLY_OUTSIDE;
        }
    }

    /**
     * @param stockMetres the farthest that stock GeoTools is from this route; NaN if it has no answer
     * @param grid null unless the route is official
     * @param heightModel null unless heights are converted
     */
    record Survey(
            double stockMetres, @Nullable Reach grid, @Nullable Reach heightModel, List<GridStatus> missingGrids) {
        static final Survey NONE = new Survey(Double.NaN, null, null, List.of());
    }

    Route(CoordinateReferenceSystem crs) throws FactoryException {
        // By code, as in a request: GeoTools chooses another route to a WGS 84 that has none.
        CoordinateReferenceSystem wgs84 = CRS.decode("EPSG:4326", true);
        CoordinateReferenceSystem wgs84WithHeights = CRS.decode("EPSG:4979", true);
        plan = Objects.requireNonNullElse(CRS.getHorizontalCRS(crs), crs);
        positions = Trigpoint.explain(plan, wgs84);
        ours = CRS.findMathTransform(plan, wgs84, true);
        stock = ifAny(() -> Trigpoint.stockTransform(plan, wgs84));
        boolean solid = crs.getCoordinateSystem().getDimension() == 3;
        heights = solid ? Trigpoint.explain(crs, wgs84WithHeights) : null;
        toEllipsoid = solid ? ifAny(() -> CRS.findMathTransform(crs, wgs84WithHeights, true)) : null;
    }

    private interface Search {
        MathTransform find() throws FactoryException;
    }

    private static @Nullable MathTransform ifAny(Search search) {
        try {
            return search.find();
        } catch (FactoryException e) {
            return null;
        }
    }

    String recognition() {
        return (heights == null ? positions : heights).sourceRecognition();
    }

    boolean convertsHeights() {
        return toEllipsoid != null;
    }

    boolean hasStockAnswer() {
        return stock != null;
    }

    /** Points that the route cannot take, as at the corners of an oversized extent, count as outside the grid. */
    Survey survey(ReferencedEnvelope extent) throws FactoryException {
        double farthest = Double.NaN;
        int onGrid = 0;
        int onModel = 0;
        Map<String, GridStatus> missing = new TreeMap<>();
        List<double[]> points = sample(extent);
        for (double[] point : points) {
            double[] position = apply(ours, point);
            if (position.length == 0) {
                continue;
            }
            double[] other = stock == null ? new double[0] : apply(stock, point);
            double metres = other.length == 0 ? Double.NaN : metresBetween(position, other);
            farthest = metres > farthest || Double.isNaN(farthest) ? metres : farthest;
            double[] level = {point[0], point[1], 0};
            onModel += toEllipsoid != null && apply(toEllipsoid, level).length > 0 ? 1 : 0;
            try {
                onGrid += positions.coverageAt(point) == Coverage.OFFICIAL ? 1 : 0;
                positions.missingGridsAt(point).forEach(grid -> missing.put(grid.id(), grid));
                if (heights != null) {
                    heights.missingGridsAt(level).forEach(grid -> missing.put(grid.id(), grid));
                }
            } catch (TransformException e) {
                throw new FactoryException(e.getMessage(), e);
            }
        }
        return new Survey(
                farthest,
                positions.official() ? Reach.of(onGrid, points.size()) : null,
                toEllipsoid == null ? null : Reach.of(onModel, points.size()),
                List.copyOf(missing.values()));
    }

    /** In the route's own CRS. */
    private List<double[]> sample(ReferencedEnvelope extent) throws FactoryException {
        MathTransform toPlan = CRS.findMathTransform(extent.getCoordinateReferenceSystem(), plan, true);
        List<double[]> points = new ArrayList<>();
        for (int k = 0; k < SAMPLES_A_SIDE * SAMPLES_A_SIDE; k++) {
            int row = k / SAMPLES_A_SIDE;
            double x = extent.getMinX() + extent.getWidth() * (k % SAMPLES_A_SIDE) / (SAMPLES_A_SIDE - 1);
            double y = extent.getMinY() + extent.getHeight() * row / (SAMPLES_A_SIDE - 1);
            points.add(apply(toPlan, new double[] {x, y}));
        }
        return points;
    }

    /** Empty where the transform has no answer. A damaged grid is the whole layer's problem. */
    private static double[] apply(MathTransform transform, double[] point) throws FactoryException {
        double[] result = new double[transform.getTargetDimensions()];
        if (point.length != transform.getSourceDimensions()) {
            return new double[0];
        }
        try {
            transform.transform(point, 0, result, 0, 1);
        } catch (TransformException e) {
            if (NestedExceptionUtils.getMostSpecificCause(e) instanceof IOException) {
                throw new FactoryException(e.getMessage(), e);
            }
            return new double[0];
        }
        return Arrays.stream(result).allMatch(Double::isFinite) ? result : new double[0];
    }

    /** On the plane that touches the ellipsoid, which is exact enough for the kilometres that a datum can shift. */
    private static double metresBetween(double[] a, double[] b) {
        double latitude = Math.toRadians(a[1]);
        double major = DefaultEllipsoid.WGS84.getSemiMajorAxis();
        double squaredEccentricity = Math.pow(DefaultEllipsoid.WGS84.getEccentricity(), 2);
        double w = 1 - squaredEccentricity * Math.pow(Math.sin(latitude), 2);
        double east = Math.toRadians(Math.IEEEremainder(b[0] - a[0], 360)) * Math.cos(latitude);
        double north = Math.toRadians(b[1] - a[1]) * (1 - squaredEccentricity) / w;
        return major / Math.sqrt(w) * Math.hypot(east, north);
    }
}
