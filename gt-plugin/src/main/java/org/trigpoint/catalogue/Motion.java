package org.trigpoint.catalogue;

import java.util.List;
import java.util.Optional;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.store.KnownGrid;

/**
 * One row of {@code grids/motions.tsv}, which explains the columns: an official way from coordinates with an epoch to a
 * frame whose ground is not rigid.
 */
public record Motion(
        String country,
        String name,
        List<Start> starts,
        List<Integer> frames,
        KnownGrid grid,
        double epoch,
        List<Double> helmert,
        double accuracy,
        Drift drift,
        Region box,
        List<String> land,
        String area,
        List<Integer> operations) {
    private static final int HELMERT_VALUES = 7;

    /** A datum, and EPSG's operation from it to the one that the model works on; 0 if it is that one. */
    public record Start(int datum, int operation) {}

    /** A bound on the error on land without the model, in metres. */
    public record Drift(double fixed, double yearly, double earthquakes, double lastEarthquake) {
        public double between(double epoch, double other) {
            return fixed + yearly * Math.abs(epoch - other) + (epoch < lastEarthquake ? earthquakes : 0);
        }
    }

    private static final class Bundled {
        static final List<Motion> ROWS = Row.parse("motions.tsv", Catalogue.resource("motions.tsv")).stream()
                .map(Motion::of)
                .toList();
    }

    /** The table is read when it is first asked for. */
    public static List<Motion> all() {
        return Bundled.ROWS;
    }

    /** The way from this datum, if the agency has one of its own for it. */
    public Optional<Start> startAt(int datum) {
        return starts.stream().filter(start -> start.datum == datum).findFirst();
    }

    private static Motion of(Row row) {
        List<Double> helmert = numbers(row, "helmert");
        List<Double> drift = numbers(row, "without");
        KnownGrid grid = row.grid(row.text("grid"));
        row.require(helmert.isEmpty() || helmert.size() == HELMERT_VALUES, "a Helmert set has seven values");
        row.require(drift.size() == 2 || drift.size() == 4, "the error without a model is two numbers, or four");
        boolean shaken = drift.size() == 4;
        return new Motion(
                row.text("country"),
                row.text("name"),
                Row.words(row.text("from")).stream()
                        .map(word -> word.split(":", 2))
                        .map(codes -> new Start(row.code(codes[0]), codes.length == 1 ? 0 : row.code(codes[1])))
                        .toList(),
                row.codes("to"),
                grid,
                row.number(row.text("epoch")),
                helmert,
                row.number(row.text("accuracy")),
                new Drift(drift.get(0), drift.get(1), shaken ? drift.get(2) : 0, shaken ? drift.get(3) : 0),
                row.box(),
                Row.words(row.cell("land")),
                row.text("area"),
                row.codes("epsg"));
    }

    private static List<Double> numbers(Row row, String column) {
        return Row.words(row.cell(column)).stream().map(row::number).toList();
    }
}
