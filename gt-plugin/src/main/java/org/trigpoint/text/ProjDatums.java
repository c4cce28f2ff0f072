package org.trigpoint.text;

import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.text.Model.Datum;
import org.trigpoint.text.Model.Figure;
import org.trigpoint.text.Model.Label;
import org.trigpoint.text.ProjArguments.Argument;
import org.trigpoint.text.syntax.Place;

/** The datum, ellipsoid and prime meridian of a PROJ string. */
final class ProjDatums {
    private static final String UNNAMED = "unknown";

    private ProjDatums() {}

    /** WGS 84 if the string says nothing, as in PROJ. */
    static Datum read(ProjArguments arguments, Optional<Figure> figure) throws FactoryException {
        Optional<Argument> named = arguments.take("datum");
        Optional<Argument> meridian = arguments.take("pm");
        double longitude = meridian.isPresent() ? longitude(meridian.get()) : 0;
        String meridianName =
                longitude == 0 ? "Greenwich" : meridian.orElseThrow().value();
        if (named.isEmpty() && figure.isPresent()) {
            return new Datum(unknown(figure.get(), arguments.start()), figure.get(), meridianName, longitude);
        }
        Argument name = named.orElse(new Argument("datum", "WGS84", arguments.start()));
        Datum datum = named(name);
        if (figure.isPresent()
                && !figure.get()
                        .hasAxes(
                                datum.ellipsoid().semiMajor(), datum.ellipsoid().semiMinor())) {
            throw name.error("is not on the ellipsoid that the string gives");
        }
        if (longitude != 0) {
            throw meridian.orElseThrow()
                    .error("is not the prime meridian of " + datum.label().name()
                            + ": give +ellps and +towgs84 in place of +datum");
        }
        return datum;
    }

    static Datum wgs84(Place place) throws FactoryException {
        return named(new Argument("datum", "WGS84", place));
    }

    private static Datum named(Argument name) throws FactoryException {
        List<String> row = row("datum", name);
        Figure figure = ellipsoid(new Argument("ellps", row.get(0), name.place()));
        return new Datum(
                new Label(row.get(2), List.of("EPSG:" + row.get(1)), null, name.place()), figure, "Greenwich", 0);
    }

    /** PROJ's own name for it. */
    private static Label unknown(Figure figure, Place place) {
        return new Label("Unknown based on " + figure.name() + " ellipsoid", place);
    }

    /** From {@code +R}, or {@code +ellps} and {@code +a} with one of the ways to give a shape. */
    static Optional<Figure> figure(ProjArguments arguments) throws FactoryException {
        Optional<Argument> ellps = arguments.take("ellps");
        Optional<Figure> named = ellps.isPresent() ? Optional.of(ellipsoid(ellps.get())) : Optional.empty();
        if (arguments.has("r")) {
            return Optional.of(new Figure(UNNAMED, arguments.required("r").number(), 0));
        }
        Optional<Argument> size = arguments.take("a");
        if (size.isEmpty() && named.isEmpty()) {
            return named;
        }
        double semiMajor =
                size.isPresent() ? size.get().number() : named.orElseThrow().semiMajor();
        for (String key : List.of("rf", "f", "es", "e", "b")) {
            if (arguments.has(key)) {
                return Optional.of(
                        shaped(semiMajor, key, arguments.required(key).number()));
            }
        }
        return size.isEmpty()
                ? named
                : Optional.of(new Figure(
                        UNNAMED, semiMajor, named.isPresent() ? named.get().inverseFlattening() : 0));
    }

    private static Figure shaped(double semiMajor, String key, double value) {
        return switch (key) {
            case "rf" -> new Figure(UNNAMED, semiMajor, value);
            case "f" -> new Figure(UNNAMED, semiMajor, value == 0 ? 0 : 1 / value);
            case "es" -> Figure.ofAxes(UNNAMED, semiMajor, semiMajor * Math.sqrt(1 - value));
            case "e" -> Figure.ofAxes(UNNAMED, semiMajor, semiMajor * Math.sqrt(1 - value * value));
            default -> Figure.ofAxes(UNNAMED, semiMajor, value);
        };
    }

    static Figure ellipsoid(Argument name) throws FactoryException {
        List<String> row = row("ellps", name);
        Figure figure = shaped(Double.parseDouble(row.get(0)), row.get(1), Double.parseDouble(row.get(2)));
        return new Figure(row.get(3), figure.semiMajor(), figure.inverseFlattening());
    }

    private static double longitude(Argument meridian) throws FactoryException {
        String value = meridian.value();
        if (!value.isEmpty() && Character.isLetter(value.charAt(0))) {
            value = row("pm", meridian).get(0);
        }
        return new Argument(meridian.word(), value, meridian.place()).angle();
    }

    static List<String> row(String kind, Argument name) throws FactoryException {
        Optional<List<String>> row = Tables.find(kind, name.value());
        if (row.isEmpty()) {
            throw name.error("is not one that PROJ lists");
        }
        return row.get();
    }
}
