package org.trigpoint.cli.layout;

import static org.trigpoint.cli.text.InputException.quote;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.crs.Axis.Role;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.crs.UtmZone;
import org.trigpoint.cli.notation.Numbers;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Row;

/** A column that gives each row's UTM zone, such as 33, 33N or 33U. */
public record ZoneColumn(int column, UtmZone usual, int northingIndex) {
    private static final Pattern ZONE = Pattern.compile(
            "(?:UTM ?)?(?:ZONE ?)?(0?[1-9]|[1-5]\\d|60)(?:[.,]0++)? ?(NOR(?:TH|D|TE)|SOUTH|SU[DRL]|SÜD|[C-HJ-NP-X])?");
    /** Numbers further than this from the CRS's zone are more likely to count plots or districts. */
    private static final int NEAR = 5;
    /** The northings of latitude band S, from 32 to 40 degrees north. */
    private static final double BAND_S_FROM = 3_540_000;

    private static final double BAND_S_TO = 4_440_000;

    /** Null if the table has none. A column that may be one, and would move points, gets a warning. */
    static @Nullable ZoneColumn find(Table table, int named, PointReader reader) throws FactoryException {
        UtmZone usual = UtmZone.of(table.source());
        if (usual == null && named >= 0) {
            throw new InputException(
                    "--zone needs a source in UTM, and not " + table.source().title());
        }
        Header header = table.header();
        if (usual == null) {
            return null;
        }
        int northing = table.source().indexOf(Role.NORTH);
        if (named >= 0) {
            return new ZoneColumn(named, usual, northing);
        }
        for (int column : candidates(table)) {
            ZoneColumn zones = new ZoneColumn(column, usual, northing);
            if (table.sample()
                            .mostly(
                                    column,
                                    cell -> PointReader.isOpen(cell)
                                            || match(cell).matches())
                    && zones.isBorneOut(table, header, reader)) {
                return zones;
            }
        }
        return null;
    }

    /** Those that are called zones, and then any other of cells like 32U. */
    private static List<Integer> candidates(Table table) {
        Header header = table.header();
        Sample sample = table.sample();
        Stream<Integer> lettered = IntStream.range(
                        0, sample.data().isEmpty() ? 0 : sample.data().get(0).width())
                .filter(column -> sample.mostly(column, cell -> cell.strip().matches("\\d\\d ?[C-HJ-NP-X]")))
                .boxed();
        return Stream.concat(header == null ? Stream.empty() : header.mentioning(Words.of("zone")).stream(), lettered)
                .distinct()
                .toList();
    }

    private boolean isBorneOut(Table table, @Nullable Header header, PointReader reader) throws FactoryException {
        List<Row> rows = table.sample().data().stream()
                .filter(row -> match(row.cell(column)).matches())
                .toList();
        List<Integer> distances = rows.stream()
                .map(row -> Math.abs(of(row, new double[2]).number() - usual.number()))
                .toList();
        boolean isUtm = header != null
                && !rows.isEmpty()
                && String.join("", header.wordsOf(column)).matches(".*(utm|mga|huso|fuso|fuseau).*");
        boolean isZone = header != null && header.mentioning(Words.of("zone")).contains(column);
        boolean near = distances.stream().allMatch(distance -> distance <= NEAR);
        if (isUtm || (isZone && distances.contains(0) && near)) {
            return true;
        }
        if (!isZone && !near) {
            return false;
        }
        double[] point = new double[3];
        for (Row row : rows) {
            if (reader.tryPosition(row, point) && !of(row, point).equals(usual)) {
                Crs other = of(row, point).inPlaceOf(table.source());
                table.warn((header == null ? "column " + (column + 1) : header.describe(List.of(column)))
                        + " is not taken for the UTM zone, so line " + row.line()
                        + " is at " + table.source().place(point) + "; in " + other.label() + " it is at "
                        + other.place(point) + ": choose with --zone " + (column + 1) + " or --zone none");
                break;
            }
        }
        return false;
    }

    private static Matcher match(String cell) {
        return ZONE.matcher(Numbers.tidy(cell).toUpperCase(Locale.ROOT));
    }

    /** The zone of the row that holds this point. An empty cell leaves it in the CRS's. */
    public UtmZone of(Row row, double[] point) {
        String cell = row.cell(column);
        Matcher zone = match(cell);
        if (PointReader.isOpen(cell)) {
            return usual;
        }
        if (!zone.matches()) {
            throw new InputException(
                    "the zone " + quote(cell) + " is not one of UTM's; --zone none ignores the column");
        }
        String band = zone.group(2) == null ? "" : zone.group(2);
        boolean south =
                switch (band) {
                    case "" -> usual.south();
                    case "SOUTH", "SUD", "SÜD", "SUR", "SUL" -> true;
                    // S is the south, or a band in the north.
                    case "S" -> usual.south() || point[northingIndex] < BAND_S_FROM || point[northingIndex] > BAND_S_TO;
                    default -> band.charAt(0) < 'N';
                };
        return new UtmZone(Integer.parseInt(zone.group(1)), south);
    }
}
