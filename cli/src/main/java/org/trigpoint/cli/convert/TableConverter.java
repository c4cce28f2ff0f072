package org.trigpoint.cli.convert;

import java.io.IOException;
import java.util.regex.Pattern;
import org.trigpoint.cli.Terminal;
import org.trigpoint.cli.crs.Operation;
import org.trigpoint.cli.layout.Layout;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Lines;
import org.trigpoint.cli.text.Row;
import org.trigpoint.cli.text.RowWriter;
import org.trigpoint.cli.text.Rows;

/** Streams rows from the input to the output. A bad row is reported and left out. */
public final class TableConverter {
    /** Within the area, Total is the name of a filling station. */
    private static final Pattern TOTAL =
            Pattern.compile("(?i) *(grand |sub)?(totaa?ls?|sum|summe|gesamt|celkem|spolu):? *");

    private final Layout layout;
    private final PointConverter converter;
    private final PointWriter writer;
    private final Terminal terminal;
    private final RowTemplate template;
    private final Tally unplaced = new Tally();
    private long converted;
    private long bad;

    public TableConverter(Layout layout, PointConverter converter, PointWriter writer, Terminal terminal) {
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
        } else {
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
                } else if (!converter.isInArea(point) && row.cells().stream().anyMatch(TOTAL.asMatchPredicate())) {
                    throw new InputException("it is a row of totals, not a point");
                } else {
                    template.write(row, result, converter.convert(point, layout.epoch(row), result, row.line()), out);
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
        converter.reportDoubts(terminal::warn);
        if (bad > 0) {
            terminal.error("left out " + bad + " of " + (bad + converted) + (bad + converted == 1 ? " row" : " rows"));
        } else if (converted == 0) {
            terminal.warn("the input has a header and no rows");
        }
        return bad;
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
