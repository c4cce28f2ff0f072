package org.trigpoint.geoserver.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.springframework.web.util.HtmlUtils;
import org.trigpoint.Explanation;
import org.trigpoint.Trigpoint;
import org.trigpoint.geoserver.order.StoredOrder;

/** The report for a browser: one file with no script and no outside resource. Every text passes through {@link #tag}. */
final class ReportPage {
    private static final String HEAD =
            """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Trigpoint: layers</title><link rel="icon" href="data:,">
            <style>
            body { font: 15px/1.45 system-ui, sans-serif; color: #1b1f24; background: #fff; max-width: 82em; margin: 1.5em auto; padding: 0 1em }
            h1 { font-size: 1.6em; margin: 0 } h2 { font-size: 1.15em; margin: 1.5em 0 .4em } p { margin: .4em 0 }
            code { display: block; background: #f1f3f5; padding: .4em .6em; margin: .3em 0; font-size: .9em; user-select: all }
            code, td, tbody th { overflow-wrap: anywhere } small { display: block; color: #555c66 }
            .scroll { overflow-x: auto } table { border-collapse: collapse; width: 100%; min-width: 56em; table-layout: fixed }
            th, td { text-align: left; vertical-align: top; padding: .45em .6em; border-bottom: 1px solid #d8dce1 }
            thead th { border-bottom: 2px solid #8a929c } td p { margin: 0 0 .3em }
            .BROKEN th { box-shadow: inset 4px 0 #c62828 } .ATTENTION th { box-shadow: inset 4px 0 #d98200 }
            </style></head><body>
            <h1>Trigpoint: layers</h1>
            """;

    private static final String COLUMNS =
            """
            <div class="scroll"><table><thead><tr><th style="width:11%">Layer</th><th style="width:17%">CRS</th>
            <th style="width:18%">Route to WGS 84</th><th style="width:7%">Moves from stock</th>
            <th style="width:7%">Moves from 1.1</th>            <th style="width:8%">Extent</th><th>Notes</th></tr></thead><tbody>
            """;

    /** More names than this start folded away. */
    private static final int MOST_SHOWN = 30;

    private final LayerReport report;
    private final StringBuilder page = new StringBuilder(HEAD);

    ReportPage(LayerReport report) {
        this.report = report;
    }

    String write() {
        page.append(tag(
                "p",
                "Layers: %d. Broken: %d. Need attention: %d. Changed, with nothing to do: %d. Unchanged: %d."
                        .formatted(
                                report.findings.size(),
                                report.count(Finding.State.BROKEN),
                                report.count(Finding.State.ATTENTION),
                                report.count(Finding.State.CHANGED),
                                report.count(Finding.State.UNCHANGED))));
        grids();
        tiles();
        section("Broken", Finding.State.BROKEN);
        section("Need attention", Finding.State.ATTENTION);
        section("Changed", Finding.State.CHANGED);
        section("Unchanged", Finding.State.UNCHANGED);
        String method = "Trigpoint " + Trigpoint.version() + ". Measured at 25 points over each layer's bounds in the"
                + " catalogue. Stock is this server without Trigpoint.";
        return page.append("<p>" + tag("small", method) + "</p></body></html>\n")
                .toString();
    }

    private void grids() {
        String command = report.download(report.missingGrids());
        if (command != null) {
            page.append(tag("h2", "Missing grids"))
                    .append(tag("p", "Run this on the server, and then clear GeoServer's resource cache:"))
                    .append(tag("code", command));
        }
    }

    private void tiles() {
        page.append(tag("h2", "Cached tiles"));
        stale("are older than Trigpoint or its grids", report.staleTiles);
        stale("were made with Trigpoint 1.1, or before a grid was added", report.staleOnUpgrade);
        page.append(
                tag(
                        "p",
                        "Tiles in a layer's own CRS stay right. In a gridset on a national datum, layers in other CRSs move too."));
    }

    private void stale(String condition, List<String> names) {
        if (!names.isEmpty()) {
            page.append("<details" + (names.size() > MOST_SHOWN ? ">" : " open>"))
                    .append(tag(
                            "summary",
                            "Truncate the tiles of these layers and groups, if they " + condition + " (" + names.size()
                                    + ")"))
                    .append(tag("code", String.join(", ", names)))
                    .append("</details>");
        }
    }

    private void section(String heading, Finding.State state) {
        if (report.count(state) > 0) {
            page.append(tag("h2", heading)).append(COLUMNS);
            report.findings.stream().filter(finding -> finding.state() == state).forEach(this::row);
            page.append("</tbody></table></div>\n");
        }
    }

    private void row(Finding finding) {
        Route route = finding.route();
        String command = report.download(finding.survey().missingGrids());
        List<String> cells = List.of(
                crs(finding),
                route == null ? "" : route(route, finding.survey()),
                route == null ? "" : tag("p", distance(finding.survey().stockMetres(), route.hasStockAnswer())),
                route == null
                        ? ""
                        : tag(
                                "p",
                                finding.wasSwapped()
                                        ? "was swapped"
                                        : distance(finding.survey().upgradeMetres(), route.hasEarlierAnswer())),
                extent(finding.survey()),
                finding.attention().stream().map(note -> tag("p", note)).collect(Collectors.joining())
                        + (command == null ? "" : tag("code", command)));
        page.append("<tr class=\"" + finding.state() + "\">" + tag("th", finding.name()));
        cells.forEach(cell -> page.append("<td>" + cell + "</td>"));
        page.append("</tr>\n");
    }

    private static String crs(Finding finding) {
        CatalogLayer layer = finding.layer();
        Route route = finding.route();
        if (layer == null) {
            return "";
        }
        StoredOrder order = layer.order();
        String handling =
                switch (layer.policy()) {
                    case "FORCE_DECLARED" -> "Declared as ";
                    case "REPROJECT_TO_DECLARED" -> "Reprojected to ";
                    default -> "Kept native, and declared as ";
                };
        return tag("p", layer.crs().getName().getCode())
                + tag(
                        "small",
                        (layer.declared().isBlank() ? "No SRS" : handling + layer.declared())
                                + (route == null ? "" : "; " + route.recognition()))
                + (order == null ? "" : tag("small", "Stored " + order.words()));
    }

    private static String route(Route route, Route.Survey survey) {
        Explanation positions = route.positions;
        return tag("p", positions.official() ? positions.name() : "No official route")
                + tag("small", positions.official() ? "Official" : otherwise(positions, survey))
                + (route.heights != null && route.convertsHeights()
                        ? tag("small", "Heights: " + route.heights.name())
                        : "");
    }

    /** A datum may have dozens of operations, of which a layer meets few. */
    private static String otherwise(Explanation route, Route.Survey survey) {
        String way = survey.operation() == null ? "" : "At its centre: " + survey.operation() + ".";
        if (way.isEmpty() && route.steps().size() < 2) {
            way = route.steps().isEmpty() ? "By GeoTools." : route.steps().get(0);
        }
        return way + (survey.accuracy() > 0 ? " Good to " + length(survey.accuracy()) + "." : "");
    }

    private static String distance(double metres, boolean hadAnswer) {
        if (Double.isNaN(metres)) {
            return hadAnswer ? "unknown" : "had no route";
        }
        return metres == 0 ? "0" : length(metres);
    }

    private static String extent(Route.Survey survey) {
        return (survey.grid() == null ? "" : tag("p", words(survey.grid())))
                + (survey.heightModel() == null ? "" : tag("small", "Heights: " + words(survey.heightModel())));
    }

    private static String words(Route.Reach reach) {
        return reach.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** To two figures. */
    static String length(double metres) {
        if (metres < 0.001) {
            return "under 1 mm";
        }
        BigDecimal rounded = BigDecimal.valueOf(metres).round(new MathContext(2));
        return metres < 0.1 ? rounded.movePointRight(3).toPlainString() + " mm" : rounded.toPlainString() + " m";
    }

    private static String tag(String element, String text) {
        return "<" + element + ">" + HtmlUtils.htmlEscape(text, "UTF-8") + "</" + element + ">";
    }
}
