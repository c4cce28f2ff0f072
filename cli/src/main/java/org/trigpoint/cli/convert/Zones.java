package org.trigpoint.cli.convert;

import java.util.LinkedHashMap;
import java.util.Map;
import org.geotools.api.referencing.FactoryException;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.Terminal;
import org.trigpoint.cli.crs.Operation;
import org.trigpoint.cli.crs.UtmZone;
import org.trigpoint.cli.layout.ZoneColumn;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Row;

/** Gives each row the converter of its own UTM zone, where a column names one. */
final class Zones {
    private final @Nullable ZoneColumn column;
    private final PointConverter usual;
    private final Planner planner;
    private final @Nullable UtmZone target;
    private final Map<UtmZone, PointConverter> others = new LinkedHashMap<>();
    private final Tally notes = new Tally();

    Zones(@Nullable ZoneColumn column, PointConverter usual, Planner planner) {
        this.column = column;
        this.usual = usual;
        this.planner = planner;
        target = column == null ? null : UtmZone.of(usual.operation().target());
    }

    PointConverter converter(Row row, double[] point) {
        if (column == null) {
            return usual;
        }
        UtmZone zone = column.of(row, point);
        if (zone.equals(column.usual())) {
            return usual;
        }
        notes.add("read in zone " + zone + ", as its column says; --zone none ignores that column", row.line());
        return others.computeIfAbsent(zone, this::plan);
    }

    private PointConverter plan(UtmZone zone) {
        Operation operation = usual.operation();
        try {
            return planner.converter(zone.inPlaceOf(operation.source()), operation.target());
        } catch (FactoryException e) {
            throw new InputException("zone " + zone + " cannot be converted: " + e.getMessage());
        }
    }

    /** Beside the coordinates of another zone, the old one would mislead the next reader. */
    Row relabelled(Row row, double[] point) {
        if (column == null
                || target == null
                || column.column() >= row.width()
                || target.equals(column.of(row, point))) {
            return row;
        }
        notes.add("the zone is rewritten as the target's", row.line());
        boolean lettered = !row.cell(column.column()).strip().matches("\\d*");
        return row.with(column.column(), lettered ? target.toString() : Integer.toString(target.number()));
    }

    void report(Terminal terminal) {
        notes.report(terminal::note);
        usual.reportDoubts(terminal::warn);
        others.values().forEach(converter -> converter.reportDoubts(terminal::warn));
    }
}
