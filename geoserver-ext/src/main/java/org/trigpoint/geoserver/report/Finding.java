package org.trigpoint.geoserver.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geotools.api.referencing.FactoryException;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.trigpoint.GridStatus;
import org.trigpoint.geoserver.order.StoredOrder;

/**
 * One layer in the report.
 *
 * @param layer null if the catalogue's entry cannot be read
 * @param route null if the layer is broken
 * @param declare the code for a layer that has no SRS, if there is one
 * @param attention what an administrator should know or do, in sentences
 */
record Finding(
        String name,
        State state,
        @Nullable CatalogLayer layer,
        @Nullable Route route,
        Route.Survey survey,
        @Nullable String declare,
        List<String> attention) {

    /** Those that need attention first, and then those that move the most. */
    static final Comparator<Finding> ORDER = Comparator.comparing(Finding::state)
            .thenComparing(finding -> Double.isNaN(finding.survey.stockMetres()) ? 0 : -finding.survey.stockMetres())
            .thenComparing(Finding::name);

    private static final String PART_OF_AREA = "holds in only part of the two CRSs' area.";
    private static final double MILLIMETRE = 0.001;
    private static final double METRES_PER_DEGREE = 111_320;

    enum State {
        BROKEN,
        ATTENTION,
        CHANGED,
        UNCHANGED
    }

    static Finding broken(String name, @Nullable CatalogLayer layer, Throwable failure) {
        Throwable cause = failure instanceof ReflectiveOperationException
                ? NestedExceptionUtils.getMostSpecificCause(failure)
                : failure;
        String problem = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
        return new Finding(name, State.BROKEN, layer, null, Route.Survey.NONE, null, List.of(problem));
    }

    static Finding undeclared(String name, CatalogLayer layer, @Nullable String code) {
        String problem = "It has no SRS, so GeoServer does not serve it. "
                + (code == null
                        ? "No EPSG code fits its CRS: declare another, and reproject native to declared."
                        : "Declare " + code + ".");
        return new Finding(name, State.BROKEN, layer, null, Route.Survey.NONE, code, List.of(problem));
    }

    static Finding of(String name, CatalogLayer layer, Route route) throws FactoryException {
        ReferencedEnvelope extent = layer.extent();
        Route.Survey survey = extent == null ? Route.Survey.NONE : route.survey(extent);
        boolean changed = moves(route, survey, MILLIMETRE) || survey.upgradeMetres() > MILLIMETRE;
        List<String> attention = attention(layer, route, survey, changed);
        State state = changed ? State.CHANGED : State.UNCHANGED;
        return new Finding(name, attention.isEmpty() ? state : State.ATTENTION, layer, route, survey, null, attention);
    }

    private static List<String> attention(CatalogLayer layer, Route route, Route.Survey survey, boolean changed) {
        List<String> attention = new ArrayList<>();
        if (layer.assumed()) {
            attention.add("The catalogue lacks the native CRS, so this is a report on the declared one.");
        }
        Optional.ofNullable(layer.order()).flatMap(StoredOrder::doubt).ifPresent(attention::add);
        if (layer.extent() == null) {
            attention.add("The layer has no bounds, so nothing was measured.");
        }
        if (!survey.missingGrids().isEmpty()) {
            attention.add(survey.missingGrids().stream()
                    .map(GridStatus::title)
                    .collect(Collectors.joining("; ", "Not installed, and would improve it: ", ".")));
        }
        // A grid that is missing elsewhere in the CRS's area is none of this layer's business.
        List<GridStatus> missingAnywhere = route.positions.missingGrids();
        route.positions.warnings().stream()
                .filter(warning -> missingAnywhere.stream().noneMatch(grid -> warning.contains(grid.problem())))
                // The survey says where this layer lies, which matters more than where its CRS may be used.
                .filter(warning -> survey.territory() == null || !warning.endsWith(PART_OF_AREA))
                .forEach(attention::add);
        if (survey.missingGrids().isEmpty()) {
            outside(survey.grid()).ifPresent(part -> attention.add(part + " outside the official route's area."));
        }
        outside(survey.territory())
                .ifPresent(part -> attention.add(
                        part + " outside the territory of every operation for its datum, so no accuracy is claimed."));
        outside(survey.heightModel())
                .ifPresent(
                        part -> attention.add(part + " outside the height model, where heights cannot be converted."));
        if (route.heights != null
                && !route.convertsHeights()
                && survey.missingGrids().isEmpty()) {
            attention.add("Its heights cannot be converted to ellipsoidal ones.");
        }
        if (changed && rounding(layer) > MILLIMETRE) {
            attention.add("numDecimals is " + layer.decimals() + ", so WFS rounds degrees by up to "
                    + ReportPage.length(rounding(layer)) + ". Set it to 9.");
        }
        return attention;
    }

    private static Optional<String> outside(Route.@Nullable Reach reach) {
        return reach == null || reach == Route.Reach.INSIDE
                ? Optional.empty()
                : Optional.of(reach == Route.Reach.OUTSIDE ? "The extent lies" : "Part of the extent lies");
    }

    /** The most that rounding moves a latitude, in metres; NaN for a layer that WFS does not serve. */
    static double rounding(CatalogLayer layer) {
        Integer decimals = layer.decimals();
        return decimals == null ? Double.NaN : METRES_PER_DEGREE / 2 / Math.pow(10, Math.max(decimals, 0));
    }

    boolean losesAccuracy() {
        return layer != null && rounding(layer) > MILLIMETRE;
    }

    /** Whether the layer may lie so far from where stock GeoServer puts it. */
    boolean moves(double metres) {
        return route != null && (moves(route, survey, metres) || isOnAddedGrid());
    }

    /** The same for release 1.1. */
    boolean movesOnUpgrade(double metres) {
        return survey.upgradeMetres() > metres || wasSwapped() || isOnAddedGrid();
    }

    /** Stock and 1.1 are measured on today's grids, and nothing tells whether a tile is older than one of them. */
    private boolean isOnAddedGrid() {
        return route != null && route.hasAddedGrid() && survey.grid() != Route.Reach.OUTSIDE;
    }

    /** Release 1.1 read every layer east first. */
    boolean wasSwapped() {
        StoredOrder order = layer == null ? null : layer.order();
        return order != null && order.northFirst();
    }

    private static boolean moves(Route route, Route.Survey survey, double metres) {
        return Double.isNaN(survey.stockMetres())
                ? route.positions.official() || !route.hasStockAnswer()
                : survey.stockMetres() > metres;
    }
}
