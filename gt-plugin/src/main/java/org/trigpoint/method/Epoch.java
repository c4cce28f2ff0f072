package org.trigpoint.method;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.OptionalDouble;
import org.geotools.api.referencing.FactoryException;

/** The time at which coordinates hold, as a decimal year. */
public final class Epoch {
    public static final String PROPERTY = "trigpoint.epoch";

    /** Wide enough for any survey, and narrow enough to catch 25 or 20250101. */
    private static final int EARLIEST = 1900;

    private static final int LATEST = 2200;

    private Epoch() {}

    /** The JVM's epoch, if it has one. */
    public static OptionalDouble setting() throws FactoryException {
        String text = System.getProperty(PROPERTY, "");
        try {
            return text.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(parse(text));
        } catch (IllegalArgumentException e) {
            throw new FactoryException("-D" + PROPERTY + ": " + e.getMessage(), e);
        }
    }

    /**
     * A decimal year, or a date, which stands for the start of its day.
     *
     * @throws IllegalArgumentException for anything else
     */
    public static double parse(String text) {
        String plain = text.strip();
        if (plain.matches("\\d+(\\.\\d*)?")) {
            return checked(Double.parseDouble(plain));
        }
        try {
            LocalDate date = LocalDate.parse(plain);
            return checked(date.getYear() + (date.getDayOfYear() - 1.0) / date.lengthOfYear());
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(
                    '"' + text + "\" is no epoch: give a decimal year such as 2025.5, or a date such as 2025-07-02", e);
        }
    }

    /** The year itself. An IllegalArgumentException unless it is a plausible one. */
    public static double checked(double year) {
        if (year >= EARLIEST && year <= LATEST) {
            return year;
        }
        throw new IllegalArgumentException("the epoch " + year + " is no year from " + EARLIEST + " to " + LATEST);
    }
}
