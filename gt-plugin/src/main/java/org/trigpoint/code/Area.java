package org.trigpoint.code;

import java.util.List;

/** An area of use, in degrees from Greenwich. Across the antimeridian, east is less than west. */
public record Area(String name, double west, double south, double east, double north) {
    private static final class Table {
        static final List<String> LINES = Tables.lines("areas.tsv");
    }

    /** By its place in {@code areas.tsv}. */
    static Area numbered(int number) {
        String[] fields = Table.LINES.get(number).split("\t", -1);
        return new Area(
                fields[0],
                Double.parseDouble(fields[1]),
                Double.parseDouble(fields[2]),
                Double.parseDouble(fields[3]),
                Double.parseDouble(fields[4]));
    }

    public boolean contains(double latitude, double longitude) {
        double eastwards = longitude - west;
        return latitude >= south && latitude <= north && eastwards - 360 * Math.floor(eastwards / 360) <= width();
    }

    /** In square degrees. */
    public double size() {
        return width() * (north - south);
    }

    double width() {
        return east < west ? east - west + 360 : east - west;
    }
}
