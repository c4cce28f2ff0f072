package org.trigpoint.text.write;

import static org.trigpoint.text.syntax.Place.quote;
import static org.trigpoint.text.write.Syntax.number;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.text.Model;
import org.trigpoint.text.Model.Axis;
import org.trigpoint.text.Model.Datum;
import org.trigpoint.text.Model.Figure;
import org.trigpoint.text.Model.Operation;
import org.trigpoint.text.Model.Parameter;
import org.trigpoint.text.Tables;
import org.trigpoint.text.UnitOfMeasure;

/** A PROJ string. It can name ten datums, and has only degrees for angles. */
final class ProjWriter {
    private static final List<List<String>> NAMES = Tables.rows("names.tsv");
    private static final int WGS84 = 6326;

    private final Consumer<String> warnings;
    private final List<String> words = new ArrayList<>();
    private final StringBuilder directions = new StringBuilder("enu");
    private String shift = "";

    ProjWriter(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    String write(Model model) throws FactoryException {
        add(model);
        if (!directions.toString().equals("enu")) {
            words.add("axis=" + directions);
        }
        return "+" + String.join(" +", words) + " +no_defs +type=crs";
    }

    private void add(Model model) throws FactoryException {
        if (model instanceof Model.Bound crs) {
            shift = crs.transformation().parameters().stream()
                    .map(parameter -> number(parameter.value()))
                    .collect(Collectors.joining(","));
            add(crs.source());
        } else if (model instanceof Model.Compound crs) {
            for (Model part : crs.parts()) {
                add(part);
            }
        } else if (model instanceof Model.Vertical crs) {
            if (words.isEmpty()) {
                throw new FactoryException(Syntax.PROJ.cannotHold("a vertical CRS alone"));
            }
            warnings.accept(Syntax.PROJ.cannotHold(
                    "the vertical datum " + quote(crs.datum().name())));
            addUnit("vunits", "vto_meter", crs.axes().get(0).unit());
            if (crs.axes().get(0).direction().equals("down")) {
                directions.setCharAt(2, 'd');
                warnings.accept(Syntax.PROJ.cannotHold("depths but by +axis, and PROJ still takes them for heights"));
            }
        } else if (model instanceof Model.Projected crs) {
            addProjection(crs.conversion().operation());
            addDatum(crs.datum(), crs.conversion());
            addUnit("units", "to_meter", crs.axes().get(0).unit());
            addAxes(crs.axes());
        } else if (model instanceof Model.Geodetic crs) {
            addGeodetic(crs);
        }
    }

    private void addGeodetic(Model.Geodetic crs) {
        boolean geocentric = Axes.areGeocentric(crs.axes());
        words.add(geocentric ? "proj=geocent" : "proj=longlat");
        addDatum(crs.datum());
        if (geocentric) {
            addUnit("units", "to_meter", crs.axes().get(0).unit());
        } else {
            addAxes(crs.axes());
        }
    }

    private void addAxes(List<Axis> axes) {
        directions.replace(0, 2, Axes.letters(axes));
        if (axes.size() == 3) {
            warnings.accept(Syntax.PROJ.cannotHold("an axis of ellipsoidal heights, so the text is 2D"));
        }
    }

    private void addProjection(Operation operation) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (Parameter parameter : operation.parameters()) {
            values.put(parameter.label().name(), parameter.value());
        }
        String name = operation.method().name();
        double zone = (values.getOrDefault("lon_0", 0.0) + 183) / 6;
        double northing = values.getOrDefault("y_0", 0.0);
        if (name.equals("tmerc")
                && zone == Math.rint(zone)
                && (northing == 0 || northing == 10_000_000)
                && values.equals(Map.of(
                        "k", 0.9996, "lat_0", 0.0, "lon_0", 6 * zone - 183, "x_0", 500_000.0, "y_0", northing))) {
            words.add("proj=utm +zone=" + (int) zone + (northing == 0 ? "" : " +south"));
            return;
        }
        words.add("proj=" + name);
        values.forEach((key, value) -> words.add(key + "=" + number(value)));
    }

    /** The null grid is how PROJ projects WGS 84's angles from another figure. */
    private void addDatum(Datum datum, Model.Conversion conversion) {
        Figure figure = conversion.figure();
        if (figure != null && datum.label().epsgCode() == WGS84) {
            addFigure(figure);
            words.add("nadgrids=@null");
        } else {
            addDatum(datum);
        }
    }

    private void addDatum(Datum datum) {
        Optional<String> name = name(
                "datum", row -> row.get(3).equals(String.valueOf(datum.label().epsgCode())));
        if (name.isPresent() && shift.isEmpty()) {
            words.add("datum=" + name.get());
            return;
        }
        addFigure(datum.ellipsoid());
        if (datum.longitude() != 0) {
            words.add("pm=" + number(datum.longitude()));
        }
        if (!shift.isEmpty()) {
            words.add("towgs84=" + shift);
        } else if (!datum.label().name().matches("(?i)(D_)?(unknown|not specified).*")) {
            warnings.accept(
                    Syntax.PROJ.cannotHold("the datum " + quote(datum.label().name())
                            + ", so the text has its ellipsoid alone, and says nothing of its shift to other datums"));
        }
    }

    private void addFigure(Figure figure) {
        if (figure.isSphere()) {
            words.add("R=" + number(figure.semiMajor()));
            return;
        }
        Optional<String> name = name("ellps", row -> {
            double shape = row.get(3).equals("b") ? figure.semiMinor() : figure.inverseFlattening();
            return isSame(row.get(2), figure.semiMajor()) && isSame(row.get(4), shape);
        });
        words.add(name.map(ellps -> "ellps=" + ellps)
                .orElse("a=" + number(figure.semiMajor()) + " +rf=" + number(figure.inverseFlattening())));
    }

    private void addUnit(String nameKey, String sizeKey, UnitOfMeasure unit) {
        words.add(name("units", row -> isSame(row.get(2), unit.factor()))
                .map(name -> nameKey + "=" + name)
                .orElse(sizeKey + "=" + number(unit.factor())));
    }

    private static Optional<String> name(String kind, Predicate<List<String>> test) {
        return NAMES.stream()
                .filter(row -> row.get(0).equals(kind) && test.test(row))
                .map(row -> row.get(1))
                .findFirst();
    }

    /** The table has fractions too, such as 1200/3937. */
    private static boolean isSame(String listed, double value) {
        String[] terms = listed.split("/", 2);
        double number = Double.parseDouble(terms[0]) / (terms.length > 1 ? Double.parseDouble(terms[1]) : 1);
        return Math.abs(number / value - 1) < 1e-11;
    }
}
