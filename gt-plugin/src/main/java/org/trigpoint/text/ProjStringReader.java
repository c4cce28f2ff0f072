package org.trigpoint.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.text.Model.Axis;
import org.trigpoint.text.Model.Datum;
import org.trigpoint.text.Model.Figure;
import org.trigpoint.text.Model.Label;
import org.trigpoint.text.Model.Operation;
import org.trigpoint.text.Model.Parameter;
import org.trigpoint.text.ProjArguments.Argument;
import org.trigpoint.text.UnitOfMeasure.Kind;
import org.trigpoint.text.syntax.Place;
import org.trigpoint.text.syntax.RawText;

/** A CRS as a PROJ string: PROJ 5.2's manual, "Cartographic projection" and "Geodetic transformation". */
final class ProjStringReader {
    private static final String REMARK = "PROJ CRS string: ";
    private static final Map<Character, String> DIRECTIONS =
            Map.of('e', "east", 'w', "west", 'n', "north", 's', "south", 'u', "up", 'd', "down");

    private final ProjArguments arguments;
    private final Label unnamed;

    private ProjStringReader(ProjArguments arguments) {
        this.arguments = arguments;
        this.unnamed = new Label("unknown", arguments.start());
    }

    static Model crs(ProjArguments arguments) throws FactoryException {
        dropFormalities(arguments);
        Argument proj = arguments.required("proj");
        Model crs = new ProjStringReader(arguments).read(proj);
        arguments.close("+proj=" + proj.value());
        return crs;
    }

    /** The code of {@code +init=epsg:27700}. */
    static String code(ProjArguments arguments) throws FactoryException {
        dropFormalities(arguments);
        String code = arguments.required("init").value();
        arguments.refuseRest("cannot be combined with +init");
        return code;
    }

    /** Where WKT 2 has no words for a part of a string, PROJ keeps the string in a remark, and reads that back. */
    static Optional<Model> inRemark(String remark, Place place) throws FactoryException {
        int index = remark.indexOf(REMARK);
        return index < 0
                ? Optional.empty()
                : Optional.of(crs(new ProjArguments(remark.substring(index + REMARK.length()), Optional.of(place))));
    }

    private static void dropFormalities(ProjArguments arguments) throws FactoryException {
        arguments.flag("no_defs");
        arguments.flag("wktext");
        arguments.take("title");
        Optional<Argument> type = arguments.take("type");
        if (type.isPresent() && !type.get().value().equalsIgnoreCase("crs")) {
            throw type.get().error("is not a CRS");
        }
    }

    private Model read(Argument proj) throws FactoryException {
        Optional<Figure> figure = ProjDatums.figure(arguments);
        Optional<Argument> grids = arguments.take("nadgrids");
        Optional<Argument> helmert = arguments.take("towgs84");
        boolean nullGrid = grids.isPresent() && GridFiles.isNull(grids.get().value());
        Datum datum = ProjDatums.read(arguments, nullGrid ? Optional.empty() : figure);
        Figure projected = nullGrid ? figure.orElse(datum.ellipsoid()) : datum.ellipsoid();
        if (nullGrid) {
            datum = ProjDatums.wgs84(grids.get().place());
        }
        String directions = directions(proj);
        Model crs = horizontal(proj, datum, projected, directions);
        if (grids.isPresent()) {
            // As in PROJ, a grid prevails over +towgs84.
            crs = nullGrid
                    ? crs
                    : bound(
                            crs,
                            grids.get(),
                            Binding.GRID,
                            List.of(),
                            List.of(grids.get().value()));
        } else if (helmert.isPresent()) {
            crs = bound(crs, helmert.get(), Binding.POSITION_VECTOR, helmert(helmert.get()), List.of());
        }
        Optional<Model> vertical = vertical(directions.charAt(2));
        return vertical.isEmpty() ? crs : new Model.Compound(unnamed, List.of(crs, vertical.get()));
    }

    private Model horizontal(Argument proj, Datum datum, Figure figure, String directions) throws FactoryException {
        String name = proj.value().toLowerCase(Locale.ROOT);
        if (List.of("longlat", "latlong", "lonlat", "latlon").contains(name)) {
            // Often written, though there is no length to apply it to.
            if (arguments
                    .peek("units")
                    .filter(units -> units.value().matches("(?i)m|degrees?"))
                    .isPresent()) {
                arguments.take("units");
            }
            return new Model.Geodetic(unnamed, datum, axes(directions.substring(0, 2), UnitOfMeasure.DEGREE));
        }
        if (RotatedPoles.isIn(arguments, proj)) {
            Model.Conversion rotation = new Model.Conversion("Pole rotation", RotatedPoles.read(arguments, proj), null);
            List<Axis> axes = axes(directions.substring(0, 2), UnitOfMeasure.DEGREE);
            return RotatedPoles.of(new Model.Projected(unnamed, unnamed, UnitOfMeasure.DEGREE, datum, rotation, axes));
        }
        UnitOfMeasure unit = unit("units", "to_meter");
        if (name.equals("geocent") || name.equals("cart")) {
            if (!directions.equals("enu")) {
                throw proj.error("takes no +axis");
            }
            return new Model.Geodetic(
                    unnamed,
                    datum,
                    List.of(axis("geocentricX", unit), axis("geocentricY", unit), axis("geocentricZ", unit)));
        }
        if ((name.equals("utm") || name.equals("ups")) && !arguments.has("south")) {
            arguments.flag("north");
        }
        if (name.matches("(web)?merc") && arguments.peek("lon_0", 0) == 0) {
            // GeoTools wraps no longitude round a central meridian of 0.
            arguments.flag("over");
        }
        boolean authalic = arguments.has("r_a") && !AtlasConversions.statesItsFigure(proj) && arguments.flag("r_a");
        Figure used = ProjConversions.figureFor(proj, authalic ? figure.authalic() : figure);
        boolean ownFigure =
                used.isSphere() && !used.equals(datum.ellipsoid()) && AtlasConversions.statesItsFigure(proj);
        Operation operation =
                ownFigure ? AtlasConversions.read(arguments, proj, used) : ProjConversions.read(arguments, proj, used);
        boolean webMercator = operation.method().name().equals("Mercator (variant A)")
                && used.isSphere()
                && used.semiMajor() == datum.ellipsoid().semiMajor();
        if (webMercator && !datum.ellipsoid().isSphere()) {
            Label method = new Label("Popular Visualisation Pseudo Mercator", proj.place());
            operation = new Operation(method, operation.parameters(), List.of());
            used = datum.ellipsoid();
        }
        return new Model.Projected(
                unnamed,
                unnamed,
                UnitOfMeasure.DEGREE,
                datum,
                new Model.Conversion(operation.method().name(), operation, ownFigure ? null : used),
                axes(directions.substring(0, 2), unit));
    }

    /** Without a geoid the datum is unknown: PROJ writes the heights of every compound CRS as {@code +vunits}. */
    private Optional<Model> vertical(char direction) throws FactoryException {
        Optional<Argument> geoid = arguments.take("geoidgrids");
        if (geoid.isEmpty() && !arguments.has("vunits") && !arguments.has("vto_meter") && direction == 'u') {
            return Optional.empty();
        }
        Model crs = new Model.Vertical(unnamed, unnamed, axes(String.valueOf(direction), unit("vunits", "vto_meter")));
        if (geoid.isEmpty()) {
            return Optional.of(crs);
        }
        // It says on which datum the geoid lies, which the catalogue knows too.
        arguments.take("geoid_crs");
        return Optional.of(bound(
                crs, geoid.get(), Binding.GEOID, List.of(), List.of(geoid.get().value())));
    }

    private static Model bound(Model crs, Argument key, String method, List<Parameter> parameters, List<String> files)
            throws FactoryException {
        Label label = new Label(method, key.place());
        return new Model.Bound(label, crs, ProjDatums.wgs84(key.place()), new Operation(label, parameters, files));
    }

    private static List<Parameter> helmert(Argument towgs84) throws FactoryException {
        String[] words = towgs84.value().split(",", -1);
        if (words.length != 3 && words.length != 7) {
            throw towgs84.error("must have 3 or 7 numbers");
        }
        List<Parameter> parameters = new ArrayList<>();
        for (int k = 0; k < words.length; k++) {
            UnitOfMeasure unit = k < 3 ? UnitOfMeasure.METRE : k < 6 ? UnitOfMeasure.ARC_SECOND : UnitOfMeasure.PPM;
            Label label = new Label(Binding.HELMERT_PARAMETERS.get(k), towgs84.place());
            parameters.add(new Parameter(label, RawText.number(words[k], towgs84.place()), unit));
        }
        return parameters;
    }

    private String directions(Argument proj) throws FactoryException {
        Optional<Argument> axis = arguments.take("axis");
        if (axis.isEmpty()) {
            return proj.value().toLowerCase(Locale.ROOT).endsWith("krovak") && arguments.flag("czech") ? "wsu" : "enu";
        }
        String letters = axis.get().value().toLowerCase(Locale.ROOT);
        if (!letters.matches("([ew][ns]|[ns][ew])[ud]")) {
            throw axis.get().error("must be two horizontal directions and then u or d, like enu or wsu");
        }
        return letters;
    }

    private List<Axis> axes(String letters, UnitOfMeasure unit) {
        List<Axis> axes = new ArrayList<>();
        for (int k = 0; k < letters.length(); k++) {
            axes.add(axis(DIRECTIONS.getOrDefault(letters.charAt(k), ""), unit));
        }
        return axes;
    }

    private Axis axis(String direction, UnitOfMeasure unit) {
        return new Axis("", "", direction, Double.NaN, unit, arguments.start());
    }

    private UnitOfMeasure unit(String nameKey, String sizeKey) throws FactoryException {
        Optional<Argument> name = arguments.take(nameKey);
        Optional<Argument> size = arguments.take(sizeKey);
        if (name.isEmpty()) {
            return size.isEmpty()
                    ? UnitOfMeasure.METRE
                    : unit(size.get().value(), size.get().place());
        }
        UnitOfMeasure named =
                unit(ProjDatums.row("units", name.get()).get(0), name.get().place());
        if (size.isPresent()
                && Math.abs(unit(size.get().value(), size.get().place()).factor() / named.factor() - 1) > 1e-9) {
            throw size.get().error("contradicts +" + nameKey);
        }
        return named;
    }

    /** Metres, as a number or a fraction such as 1200/3937. */
    private static UnitOfMeasure unit(String size, Place place) throws FactoryException {
        String[] terms = size.split("/", 2);
        double metres = RawText.number(terms[0], place) / (terms.length > 1 ? RawText.number(terms[1], place) : 1);
        return UnitOfMeasure.of(size, Kind.LENGTH, metres, place);
    }
}
