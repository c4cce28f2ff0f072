package org.trigpoint.cli.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.geotools.api.referencing.operation.TransformException;
import org.trigpoint.Coverage;
import org.trigpoint.Explanation;
import org.trigpoint.cli.crs.Area;
import org.trigpoint.cli.crs.Operation;
import org.trigpoint.cli.text.InputException;

/** Transforms one point at a time, and keeps count of those whose result deserves a warning. */
public final class PointConverter {
    private final Operation operation;
    private final Explanation explanation;
    private final Area area;
    private final Style style;
    private final Tally tally = new Tally();
    private final OfficialSquares squares;
    private final Timeline timeline;
    private final String outside;

    public PointConverter(Operation operation, Explanation explanation, Area area, Style style) {
        this.operation = operation;
        this.explanation = explanation;
        this.area = area;
        this.style = style;
        squares = new OfficialSquares(explanation, operation.source());
        timeline = new Timeline(operation, explanation);
        outside = "outside the area where " + operation.source().label() + " to "
                + operation.target().label() + " applies";
    }

    Operation operation() {
        return operation;
    }

    /** See {@link PointWriter} for the arguments. */
    public PointWriter writer(char decimalMark, String signs, boolean spaces) {
        return new PointWriter(operation.target(), style, decimalMark, signs, spaces);
    }

    boolean isInArea(double[] point) {
        return area.contains(point[0], point[1]);
    }

    List<String> extraNames() {
        List<String> names = new ArrayList<>();
        if (style.route()) {
            names.add("route");
        }
        if (style.heightDatum()) {
            names.add("height_datum");
        }
        return names;
    }

    /**
     * Fills {@code result}, and returns the cells that go with {@link #extraNames()}.
     *
     * @param epoch the row's own, or NaN
     */
    List<String> convert(double[] point, double epoch, double[] result, long line) {
        try {
            boolean heightOpen = point.length == 3 && Double.isNaN(point[2]);
            if (heightOpen && operation.target().isGeocentric()) {
                throw new InputException("the height is empty");
            }
            if (heightOpen) {
                point[2] = 0;
            }
            if (Double.isNaN(epoch) || operation.shiftOmitted()) {
                operation.transform().transform(point, 0, result, 0, 1);
            } else {
                timeline.transform(point, epoch, result);
            }
            if (!Double.isFinite(result[0]) || !Double.isFinite(result[1])) {
                throw new InputException(
                        "the point has no position in " + operation.target().label() + remedy(point));
            }
            Coverage coverage = style.route() ? explanation.coverageAt(point) : squares.at(point);
            countDoubts(point, coverage, line);
            if (result.length == 3 && heightOpen) {
                result[2] = Double.NaN;
                tally.add("no height given, so the position is that at height 0 and the height is NaN", line);
            } else if (result.length == 3 && !Double.isFinite(result[2])) {
                tally.add("outside the geoid model, so the position is converted and the height is NaN", line);
            }
            return style.route() || style.heightDatum() ? extras(point, result, coverage) : List.of();
        } catch (TransformException | ArithmeticException e) {
            throw new InputException("the point cannot be transformed" + remedy(point) + ": " + e.getMessage());
        }
    }

    private void countDoubts(double[] point, Coverage coverage, long line) {
        if (!isInArea(point)) {
            tally.add(outside + remedy(point), line);
        }
        if (coverage == Coverage.FALLBACK || coverage == Coverage.TRANSITION) {
            tally.add("converted by the less accurate fallback, wholly or in part; --route marks such rows", line);
        }
    }

    private String remedy(double[] point) {
        String remedy = isInArea(point) ? null : area.remedy(point[0], point[1]);
        return remedy == null ? "" : ", but it would be inside if " + remedy;
    }

    private List<String> extras(double[] point, double[] result, Coverage coverage) throws TransformException {
        List<String> cells = new ArrayList<>(2);
        if (style.route()) {
            cells.add(routeName(coverage));
        }
        if (style.heightDatum()) {
            cells.add(
                    Double.isNaN(result[2])
                            ? ""
                            : explanation.heightDatumAt(point).orElse(""));
        }
        return cells;
    }

    public static String routeName(Coverage coverage) {
        return coverage == Coverage.NOT_COVERED ? "geotools" : coverage.name().toLowerCase(Locale.ROOT);
    }

    void reportDoubts(Consumer<String> warnings) {
        tally.report(warnings);
    }
}
