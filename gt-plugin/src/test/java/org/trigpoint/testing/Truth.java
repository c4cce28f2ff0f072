package org.trigpoint.testing;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.measure.Unit;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Length;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.trigpoint.Trigpoint;
import si.uom.SI;

/**
 * The tables of PROJ's answers in {@code truth/}. A test is {@code Truth.assertAll(Truth.read("solids.tsv"),
 * Row::forwardFault)}.
 */
public final class Truth {
    /** How near a point must be to an answer other than the first. */
    private static final double ALTERNATIVE = 0.05;

    private static final double METRES_A_RADIAN = 6_378_137;
    private static final int FAULTS_SHOWN = 40;

    private Truth() {}

    /** @param answers the best one, then those of other operations that hold at the point */
    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
    public record Row(
            String group,
            String source,
            String target,
            double[] input,
            List<double[]> answers,
            double tolerance,
            String note) {

        public CoordinateReferenceSystem sourceCrs() throws FactoryException {
            return source.equals("datum") ? datumOf(targetCrs()) : crs(source);
        }

        public CoordinateReferenceSystem targetCrs() throws FactoryException {
            return crs(target);
        }

        /** What is wrong with the answer for the input, an exception included; empty if it is right. */
        public Optional<String> forwardFault() {
            try {
                MathTransform transform =
                        isPipeline() ? pipeline(target) : CRS.findMathTransform(sourceCrs(), targetCrs());
                return faultOf(Crs.apply(transform, input));
            } catch (Exception e) {
                return Optional.of(this + ": " + e);
            }
        }

        /** What is wrong with an answer that the caller has worked out. */
        public Optional<String> faultOf(double[] actual) throws FactoryException {
            double[] errors = new double[answers.size()];
            for (int k = 0; k < errors.length; k++) {
                errors[k] =
                        isPipeline() ? distance(answers.get(k), actual) : metres(targetCrs(), answers.get(k), actual);
                if (errors[k] <= (k == 0 ? tolerance : ALTERNATIVE)) {
                    return Optional.empty();
                }
            }
            return Optional.of(this + ": " + Arrays.toString(actual) + " is " + errors[0] + " off");
        }

        /** What is wrong with the way from the best answer back to the input, by its own request. Not for pipelines. */
        public Optional<String> inverseFault() {
            try {
                double[] actual = Crs.apply(CRS.findMathTransform(targetCrs(), sourceCrs()), answers.get(0));
                double error = metres(sourceCrs(), input, actual);
                return error <= tolerance
                        ? Optional.empty()
                        : Optional.of(this + ", back: " + Arrays.toString(actual) + " is " + error + " off");
            } catch (Exception e) {
                return Optional.of(this + ", back: " + e);
            }
        }

        private boolean isPipeline() {
            return source.equals("pipeline");
        }

        @Override
        public String toString() {
            return brief(source) + " to " + brief(target) + " at " + Arrays.toString(input) + " (" + note + ")";
        }

        private static String brief(String text) {
            return text.contains("[") && text.length() > 60 ? text.substring(0, 60) + "..." : text;
        }
    }

    /** @param table a file's name, such as {@code conversions.tsv} */
    public static List<Row> read(String table) throws IOException {
        return Files.readAllLines(TestData.file("truth/" + table)).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(cells -> new Row(
                        cells[0],
                        cells[1],
                        cells[2],
                        numbers(cells[3]),
                        Arrays.stream(cells[4].split("\\|")).map(Truth::numbers).toList(),
                        Double.parseDouble(cells[5]),
                        cells[6]))
                .toList();
    }

    /**
     * A file of {@code id, source, target, s1, s2, s3, t1, t2, t3, tolerance_m, both_ways}, as rows. A CRS is a code, or
     * {@code PRJ:} and a file beside it. One that holds both ways gives two.
     */
    public static List<Row> cases(String name) throws IOException {
        Path file = TestData.file(name);
        List<Row> rows = new ArrayList<>();
        for (String line : Files.readAllLines(file).stream().skip(1).toList()) {
            String[] cells = line.strip().split(",", -1);
            for (int end = 1; end <= 2; end++) {
                if (cells[end].startsWith("PRJ:")) {
                    cells[end] = Files.readString(file.resolveSibling(cells[end].substring("PRJ:".length())));
                }
            }
            double[] from = numbers(String.join(" ", Arrays.copyOfRange(cells, 3, 6)));
            double[] to = numbers(String.join(" ", Arrays.copyOfRange(cells, 6, 9)));
            double tolerance = Double.parseDouble(cells[9]);
            rows.add(new Row(cells[0], cells[1], cells[2], from, List.of(to), tolerance, cells[0]));
            if (cells[10].equals("yes")) {
                rows.add(new Row(cells[0], cells[2], cells[1], to, List.of(from), tolerance, cells[0] + ", back"));
            }
        }
        return rows;
    }

    /** Checks every row, and then fails with the count of the faults and the first of them. */
    public static void assertAll(List<Row> rows, Function<Row, Optional<String>> check) {
        assertTrue("There are no rows", !rows.isEmpty());
        List<String> faults = new ArrayList<>();
        rows.forEach(row -> check.apply(row).ifPresent(faults::add));
        assertTrue(
                faults.size() + " of " + rows.size() + " rows are wrong:\n"
                        + String.join("\n", faults.subList(0, Math.min(FAULTS_SHOWN, faults.size()))),
                faults.isEmpty());
    }

    /** A code in its authority's axis order; {@code XY:} and a code, east first; WKT; or a PROJ string. */
    public static CoordinateReferenceSystem crs(String text) throws FactoryException {
        if (text.startsWith("XY:")) {
            return CRS.decode(text.substring("XY:".length()), true);
        }
        return text.contains("[") || text.contains("+") ? Trigpoint.parseCrs(text) : CRS.decode(text);
    }

    /** Longitude and latitude in degrees on a CRS's own datum, counted from its own prime meridian. */
    public static CoordinateReferenceSystem datumOf(CoordinateReferenceSystem crs) {
        GeodeticDatum datum = (GeodeticDatum) CRS.getHorizontalCRS(crs).getDatum();
        return new DefaultGeographicCRS(datum, DefaultEllipsoidalCS.GEODETIC_2D);
    }

    public static MathTransform pipeline(String definition) throws FactoryException {
        MathTransformFactory factory = ReferencingFactoryFinder.getMathTransformFactory(null);
        ParameterValueGroup values = factory.getDefaultParameters("PROJ_Pipeline");
        values.parameter("definition").setValue(definition);
        return factory.createParameterizedTransform(values);
    }

    /** The distance in metres between two points of a CRS, whatever its units. It is NaN if an ordinate is. */
    public static double metres(CoordinateReferenceSystem crs, double[] expected, double[] actual) {
        CoordinateSystem axes = crs.getCoordinateSystem();
        double latitude = 0;
        double east = 0;
        double squares = 0;
        for (int k = 0; k < expected.length; k++) {
            Unit<?> unit = axes.getAxis(k).getUnit();
            boolean angle = !unit.isCompatible(SI.METRE);
            double size = angle
                    ? unit.asType(Angle.class).getConverterTo(SI.RADIAN).convert(1.0)
                    : unit.asType(Length.class).getConverterTo(SI.METRE).convert(1.0);
            double difference = (actual[k] - expected[k]) * size;
            if (!angle) {
                squares += difference * difference;
            } else if (axes.getAxis(k).getDirection().absolute() == AxisDirection.NORTH) {
                latitude = expected[k] * size;
                squares += Math.pow(difference * METRES_A_RADIAN, 2);
            } else {
                east = Math.IEEEremainder(difference, 2 * Math.PI) * METRES_A_RADIAN;
            }
        }
        return Math.sqrt(squares + Math.pow(east * Math.cos(latitude), 2));
    }

    private static double distance(double[] expected, double[] actual) {
        double squares = 0;
        for (int k = 0; k < expected.length; k++) {
            squares += Math.pow(actual[k] - expected[k], 2);
        }
        return Math.sqrt(squares);
    }

    private static double[] numbers(String cell) {
        return Arrays.stream(cell.strip().split(" +"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
