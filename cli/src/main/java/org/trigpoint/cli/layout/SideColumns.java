package org.trigpoint.cli.layout;

import static org.trigpoint.cli.text.InputException.quote;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.crs.Axis.Role;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.crs.UtmZone;

/** Columns that are only copied, although they seem to say that the coordinates mean something else. */
final class SideColumns {
    private SideColumns() {}

    static void warn(Table table, @Nullable ZoneColumn zones) {
        Crs source = table.source();
        if (AngleNames.hasAngles(table) && !table.hints().namesPosition()) {
            hemispheres(table);
        }
        Header header = table.header();
        if (header == null) {
            return;
        }
        warn(
                table,
                header.called(Words.of("crs")),
                cell -> cell.matches("(EPSG:)?\\d{4,6}") && source.contradicts(cell.replace("EPSG:", "")),
                "every row is read in " + source.label());
        UtmZone zone = UtmZone.of(source);
        if (zone != null) {
            warn(
                    table,
                    header.called(Words.of("hemisphere")),
                    cell -> cell.matches(zone.south() ? "[NP-RT-X]|NOR.*" : "[C-HJ-MS]|S[OU].*"),
                    "the hemisphere is that of --from, unless the zone's own cell has one, as in 33S");
            if (zones == null && table.hints().zone() == null) {
                warn(
                        table,
                        header.mentioning(Words.of("zone")).stream()
                                .filter(column -> header.wordsOf(column).contains("utm"))
                                .toList(),
                        cell -> !PointReader.isOpen(cell),
                        "every row is read in zone " + zone);
            }
        }
        if (table.columns().height() >= 0
                && !source.isGeocentric()
                && table.hints().heightUnit() == null) {
            warn(
                    table,
                    header.called(Words.of("unit-column")),
                    cell -> Math.abs(Units.scale(List.of(cell.toLowerCase(Locale.ROOT)), source.axis(Role.HEIGHT)) - 1)
                            > 0,
                    "if that is the heights' unit, give --height-unit");
        }
    }

    private static void hemispheres(Table table) {
        List<Integer> north = columnsOf(table, "(?i)[NS]|north|south");
        List<Integer> east = columnsOf(table, "(?i)[EW]|east|west");
        String advice = "if it is the hemisphere, join it to its angle, like 1.5W";
        if (!north.isEmpty() && !east.isEmpty()) {
            if (AngleNames.isUnsigned(table, table.columns().north())) {
                warn(table, north, cell -> cell.startsWith("S"), advice);
            }
            if (AngleNames.isUnsigned(table, table.columns().east())) {
                warn(table, east, cell -> cell.startsWith("W"), advice);
            }
        }
    }

    private static List<Integer> columnsOf(Table table, String pattern) {
        Sample sample = table.sample();
        return IntStream.range(
                        0, sample.data().isEmpty() ? 0 : sample.data().get(0).width())
                .filter(column -> sample.mostly(column, cell -> cell.strip().matches(pattern)))
                .boxed()
                .toList();
    }

    private static void warn(Table table, List<Integer> columns, Predicate<String> disagrees, String advice) {
        for (int column : columns) {
            table.sample().data().stream()
                    .filter(row -> disagrees.test(row.cell(column).strip().toUpperCase(Locale.ROOT)))
                    .findFirst()
                    .ifPresent(row -> table.warn("line " + row.line() + " has " + quote(row.cell(column))
                            + " in column " + (column + 1) + ", which is not read: " + advice));
        }
    }
}
