package org.trigpoint.geoserver.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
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
import org.trigpoint.OperationAtPlace;
import org.trigpoint.Trigpoint;
import org.trigpoint.grid.store.GridSource;

/** The way from one CRS to WGS 84, now, in release 1.1 and without Trigpoint. All the layers in that CRS share it. */
final class Route {
    private static final int SAMPLES_A_SIDE = 5;

    final Explanation positions;

    /** To ellipsoidal heights; null for a 2D CRS. */
    final @Nullable Explanation heights;

    private final CoordinateReferenceSystem plan;
    private final MathTransform ours;
    private final @Nullable MathTransform stock;
    private final @Nullable MathTransform earlier;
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
     * @param upgradeMetres the same for release 1.1
     * @param accuracy the worst of the operations that run; NaN if one has none, or none holds somewhere
     * @param heightAccuracy the same for the route with heights
     * @param operation the one that runs at the centre, if the route has several and is not official
     * @param territory how much of the extent an operation is made for
     * @param grid null unless the route is official
     * @param heightModel null unless heights are converted
     */
    record Survey(
            double stockMetres,
            double upgradeMetres,
            double accuracy,
            double heightAccuracy,
            @Nullable String operation,
            @Nullable Reach territory,
            @Nullable Reach grid,
            @Nullable Reach heightModel,
            List<GridStatus> missingGrids) {
        static final Survey NONE =
                new Survey(Double.NaN, Double.NaN, Double.NaN, Double.NaN, null, null, null, null, List.of());
    }

    Route(CoordinateReferenceSystem crs) throws FactoryException {
        // By code, as in a request: GeoTools chooses another route to a WGS 84 that has none.
        CoordinateReferenceSystem wgs84 = CRS.decode("EPSG:4326", true);
        CoordinateReferenceSystem wgs84WithHeights = CRS.decode("EPSG:4979", true);
        plan = Objects.requireNonNullElse(CRS.getHorizontalCRS(crs), crs);
        positions = Trigpoint.explain(plan, wgs84);
        ours = CRS.findMathTransform(plan, wgs84, true);
        stock = ifAny(() -> Trigpoint.stockTransform(plan, wgs84));
        earlier = ifAny(positions::earlierTransform);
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

    /** Whether a position may be shifted by a grid that is not in the JAR. */
    boolean hasAddedGrid() {
        return positions.grids().stream()
                .anyMatch(grid -> grid.state() == GridStatus.State.LOADED
                        && !grid.origin().equals(GridSource.EMBEDDED));
    }

    boolean hasStockAnswer() {
        return stock != null;
    }

    boolean hasEarlierAnswer() {
        return earlier != null;
    }

    /** Points that the route cannot take, as at the corners of an oversized extent, count as outside the grid. */
    Survey survey(ReferencedEnvelope extent) throws FactoryException {
        double fromStock = Double.NaN;
        double fromEarlier = Double.NaN;
        DoubleSummaryStatistics accuracies = new DoubleSummaryStatistics();
        DoubleSummaryStatistics heightAccuracies = new DoubleSummaryStatistics();
        int atHome = 0;
        int onGrid = 0;
        int onModel = 0;
        Map<String, GridStatus> missing = new TreeMap<>();
        List<double[]> points = sample(extent);
        for (double[] point : points) {
            double[] position = apply(ours, point);
            if (position.length == 0) {
                continue;
            }
            fromStock = farther(fromStock, stock, point, position);
            fromEarlier = farther(fromEarlier, earlier, point, position);
            double[] level = {point[0], point[1], 0};
            onModel += toEllipsoid != null && apply(toEllipsoid, level).length > 0 ? 1 : 0;
            try {
                accuracies.accept(positions.accuracyAt(point).orElse(Double.NaN));
                atHome += positions.isOutsideEveryTerritory(point) ? 0 : 1;
                onGrid += positions.coverageAt(point) == Coverage.OFFICIAL ? 1 : 0;
                positions.missingGridsAt(point).forEach(grid -> missing.put(grid.id(), grid));
                if (heights != null) {
                    heightAccuracies.accept(heights.accuracyAt(level).orElse(Double.NaN));
                    heights.missingGridsAt(level).forEach(grid -> missing.put(grid.id(), grid));
                }
            } catch (TransformException e) {
                throw new FactoryException(e.getMessage(), e);
            }
        }
        return new Survey(
                fromStock,
                fromEarlier,
                worst(accuracies),
                worst(heightAccuracies),
                operationAt(points.get(points.size() / 2)),
                Reach.of(atHome, (int) accuracies.getCount()),
                positions.official() ? Reach.of(onGrid, points.size()) : null,
                toEllipsoid == null ? null : Reach.of(onModel, points.size()),
                List.copyOf(missing.values()));
    }

    /** It takes milliseconds, so it is not asked at every point. */
    private @Nullable String operationAt(double[] point) throws FactoryException {
        if (positions.official() || positions.steps().size() < 2 || apply(ours, point).length == 0) {
            return null;
        }
        try {
            return positions.operationsAt(point).stream()
                    .filter(OperationAtPlace::runs)
                    .map(operation -> operation.name() + ", for " + operation.area())
                    .findFirst()
                    .orElse(null);
        } catch (TransformException e) {
            throw new FactoryException(e.getMessage(), e);
        }
    }

    private static double worst(DoubleSummaryStatistics accuracies) {
        return accuracies.getCount() == 0 ? Double.NaN : accuracies.getMax();
    }

    /** The greater of a distance so far, and that of another transform's result from ours. NaN stands for none. */
    private static double farther(double metres, @Nullable MathTransform other, double[] point, double[] position)
            throws FactoryException {
        double[] theirs = other == null ? new double[0] : apply(other, point);
        double here = theirs.length == 0 ? Double.NaN : metresBetween(position, theirs);
        return here > metres || Double.isNaN(metres) ? here : metres;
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
