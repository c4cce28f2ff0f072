package org.trigpoint.geoserver;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.trigpoint.CountryStatus;
import org.trigpoint.Trigpoint;

/** The query of a REST request. Names that we do not ask for are GeoServer's business, such as an access key. */
final class Parameters {
    private static final int LONGEST_VALUE = 8000;

    private static final int LONGEST_CAUSE = 300;

    private final Map<String, List<String>> query;

    static final class BadParameterException extends Exception {
        private static final long serialVersionUID = 1;

        final String parameter;

        BadParameterException(String parameter, String problem) {
            super("The parameter " + parameter + " " + problem);
            this.parameter = parameter;
        }

        BadParameterException(String parameter, String problem, Exception cause) {
            this(parameter, problem + ": " + shorten(String.valueOf(cause.getMessage())));
            initCause(cause);
        }

        private static String shorten(String text) {
            return text.length() > LONGEST_CAUSE ? text.substring(0, LONGEST_CAUSE) + "..." : text;
        }
    }

    Parameters(Map<String, List<String>> query) {
        this.query = query;
    }

    /** A code, read as the rest of GeoServer reads it, or a definition. */
    CoordinateReferenceSystem crs(String name) throws BadParameterException {
        String text = text(name)
                .orElseThrow(() -> new BadParameterException(
                        name, "is missing. Give a code such as EPSG:27700, or a definition such as WKT."));
        try {
            return Trigpoint.parseCrs(text);
        } catch (FactoryException | RuntimeException e) {
            throw new BadParameterException(name, "is not a CRS", e);
        }
    }

    /** Opens all that country's installed grids. */
    Optional<CountryStatus> country(String name) throws BadParameterException {
        try {
            return text(name).map(Trigpoint::status);
        } catch (IllegalArgumentException e) {
            throw new BadParameterException(name, "is not a country's code", e);
        }
    }

    Optional<double[]> point(String name, int dimension) throws BadParameterException {
        Optional<String> text = text(name);
        if (text.isEmpty()) {
            return Optional.empty();
        }
        String[] words = text.get().split(",", -1);
        String rule = "must be " + dimension + " finite numbers with commas between them.";
        if (words.length != dimension) {
            throw new BadParameterException(name, rule);
        }
        double[] point = new double[dimension];
        for (int k = 0; k < dimension; k++) {
            point[k] = number(words[k]);
            if (!Double.isFinite(point[k])) {
                throw new BadParameterException(name, rule);
            }
        }
        return Optional.of(point);
    }

    /** NaN unless it is a plain decimal. Double.parseDouble would also take "52d". */
    private static double number(String word) {
        try {
            return new BigDecimal(word.strip()).doubleValue();
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private Optional<String> text(String name) throws BadParameterException {
        List<String> values = query.getOrDefault(name, List.of());
        if (values.size() > 1) {
            throw new BadParameterException(name, "is given more than once.");
        }
        if (!values.isEmpty() && values.get(0).length() > LONGEST_VALUE) {
            throw new BadParameterException(name, "is longer than " + LONGEST_VALUE + " characters.");
        }
        return values.stream()
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .findFirst();
    }
}
