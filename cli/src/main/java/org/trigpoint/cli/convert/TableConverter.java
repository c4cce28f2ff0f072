package org.trigpoint.cli.convert;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trigpoint.cli.Terminal;
import org.trigpoint.cli.crs.Operation;
import org.trigpoint.cli.layout.Layout;
import org.trigpoint.cli.layout.Totals;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Lines;
import org.trigpoint.cli.text.Row;
import org.trigpoint.cli.text.RowWriter;
import org.trigpoint.cli.text.Rows;

/** Streams rows from the input to the output. A bad row is reported and left out. */
public final class TableConverter {
    private final Layout layout;
    private final PointConverter converter;
    private final PointWriter writer;
    private final Terminal terminal;
    private final RowTemplate template;
    private final Tally unplaced = new Tally();
    private final Totals totals = new Totals();
    private final Zones zones;
    private long converted;
    private long bad;

    public TableConverter(
            Layout layout, PointConverter converter, PointWriter writer, Planner planner, Terminal terminal) {
        zones = new Zones(layout.zones(), converter, planner);
        if (layout.columns().isGeometry()) {
            writer.checkForWkt();
        }
        this.layout = layout;
        this.converter = converter;
        this.writer = writer;
        this.terminal = terminal;
        template = new RowTemplate(
                layout.model().width(),
                layout.columns(),
                writer,
                converter.operation().source().isGeocentric(),
                converter.extraNames());
    }

    /** With {@code keepRemarks}, comments and rules are written too. Returns the number of bad rows. */
    public long convert(Lines lines, RowWriter out, boolean keepRemarks) throws IOException {
        Operation operation = converter.operation();
        Rows rows = new Rows(lines, layout.separator(), layout.spacedCell());
        if (layout.hasHeader()) {
            rows.next();
            template.writeHeader(layout.model(), out, terminal::note);
        } else if (!layout.columns().isGeometry()) {
            terminal.note("writing " + String.join(", ", writer.names()));
        }
        double[] point = new double[operation.source().dimension()];
        double[] result = new double[operation.target().dimension()];
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (row.isBlank() || row.line() == layout.unitsLine()) {
                continue;
            }
            try {
                boolean placed = layout.read(row, point);
                if (!placed && isRemark(row)) {
                    throw new InputException("it is a remark");
                } else if (!placed) {
                    keepWithoutPosition(row, out, keepRemarks);
                } else if (totals.isTotal(row, point, converter.isInArea(point))) {
                    throw new InputException("it is a row of totals, not a point");
                } else if (layout.columns().isGeometry()) {
                    writeGeometry(row, point, result, out);
                } else {
                    List<String> extras =
                            zones.converter(row, point).convert(point, layout.epoch(row), result, row.line());
                    template.write(zones.relabelled(row, point), result, extras, out);
                }
                converted++;
            } catch (InputException e) {
                if (!isRemark(row)) {
                    terminal.error("line " + row.line() + ": " + e.getMessage());
                    bad++;
                } else if (keepRemarks) {
                    out.writeVerbatim(row.text());
                }
            }
        }
        out.flush();
        unplaced.report(terminal::note);
        zones.report(terminal);
        if (bad > 0) {
            terminal.error("left out " + bad + " of " + (bad + converted) + (bad + converted == 1 ? " row" : " rows"));
        } else if (converted == 0) {
            terminal.warn("the input has a header and no rows");
        }
        return bad;
    }

    private void writeGeometry(Row row, double[] point, double[] result, RowWriter out) {
        PointConverter inZone = zones.converter(row, point);
        double epoch = layout.epoch(row);
        Set<List<String>> extras = new LinkedHashSet<>();
        String wkt = layout.reader()
                .geometry(row)
                .with(converter.operation().target().srid(), vertex -> {
                    layout.reader().read(vertex, point);
                    extras.add(inZone.convert(point, epoch, result, row.line()));
                    if (converter.operation().source().isGeocentric() && result.length == 2) {
                        throw new InputException("a geocentric geometry needs a 3D target");
                    }
                    return writer.vertex(result, vertex);
                });
        // Its vertices may have taken different routes.
        List<String> joined = IntStream.range(0, converter.extraNames().size())
                .mapToObj(i ->
                        extras.stream().map(cells -> cells.get(i)).distinct().collect(Collectors.joining("+")))
                .toList();
        template.write(zones.relabelled(row.with(layout.columns().east(), wkt), point), result, joined, out);
    }

    private boolean isRemark(Row row) {
        return layout.isComment(row) || row.isDecoration();
    }

    private void keepWithoutPosition(Row row, RowWriter out, boolean replacesInput) {
        boolean losesHeight = converter.operation().target().dimension() == 3
                && layout.reader().hasHeight(row);
        if (losesHeight && replacesInput) {
            throw new InputException("it has a height, which cannot be converted without a position");
        }
        template.writeWithoutPosition(row, out);
        unplaced.add(
                losesHeight
                        ? "no position, so the row is kept with empty coordinates, and without its height"
                        : "no position, so the row is kept with empty coordinates",
                row.line());
    }

    public long converted() {
        return converted;
    }
}
