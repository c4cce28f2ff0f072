package org.trigpoint.geoserver.report;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.trigpoint.Explanation;
import org.trigpoint.GridStatus;
import org.trigpoint.Trigpoint;
import org.trigpoint.geoserver.Json;
import org.trigpoint.geoserver.order.StoredOrder;

/** The report for programs. Its member names are part of the REST API. */
record ReportJson(LayerReport report) {
    Json write() {
        Json summary = new Json().with("layers", report.findings.size());
        for (Finding.State state : Finding.State.values()) {
            summary.with(state.name().toLowerCase(Locale.ROOT), report.count(state));
        }
        summary.with("truncate", report.staleTiles)
                .with("truncateAfterUpgrade", report.staleOnUpgrade)
                .with("missingGrids", describe(report.missingGrids()))
                .with("download", report.download(report.missingGrids()));
        return new Json()
                .with("version", Trigpoint.version())
                .with("summary", summary)
                .with("layers", report.findings.stream().map(this::describe).toList());
    }

    private Json describe(Finding finding) {
        CatalogLayer layer = finding.layer();
        Route route = finding.route();
        Route.Survey survey = finding.survey();
        return new Json()
                .with("name", finding.name())
                .with("state", finding.state())
                .with("attention", finding.attention())
                .with("crs", layer == null ? null : layer.crs().getName().getCode())
                .with("declared", layer == null ? null : layer.declared())
                .with("declare", finding.declare())
                .with("policy", layer == null ? null : layer.policy())
                .with("axisOrder", layer == null ? null : describe(layer.order()))
                .with("recognition", route == null ? null : route.recognition())
                .with("route", route == null ? null : describe(route.positions, survey.accuracy()))
                .with(
                        "heightRoute",
                        route == null || route.heights == null
                                ? null
                                : describe(route.heights, survey.heightAccuracy()))
                .with("operation", survey.operation())
                .with("stockMetres", survey.stockMetres())
                .with("upgradeMetres", survey.upgradeMetres())
                .with("extentInTerritory", survey.territory())
                .with("extentOnGrid", survey.grid())
                .with("extentOnHeightModel", survey.heightModel())
                .with("missingGrids", describe(survey.missingGrids()))
                .with("download", report.download(survey.missingGrids()))
                .with("numDecimals", layer == null ? null : layer.decimals())
                .with("decimalsLoseAccuracy", finding.losesAccuracy());
    }

    private static @Nullable Json describe(@Nullable StoredOrder order) {
        return order == null
                ? null
                : new Json()
                        .with("northFirst", order.northFirst())
                        .with("toldBy", order.evidence())
                        .with("contrary", order.contrary());
    }

    private static Json describe(Explanation route, double accuracy) {
        return new Json()
                .with("official", route.official())
                .with("name", route.name())
                .with("reason", route.reason())
                .with("steps", route.steps())
                .with("accuracy", accuracy);
    }

    private static List<Json> describe(List<GridStatus> grids) {
        return grids.stream()
                .map(grid -> new Json().with("id", grid.id()).with("title", grid.title()))
                .toList();
    }
}
