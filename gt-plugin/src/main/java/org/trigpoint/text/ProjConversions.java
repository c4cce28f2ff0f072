package org.trigpoint.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.text.Model.Figure;
import org.trigpoint.text.Model.Label;
import org.trigpoint.text.Model.Operation;
import org.trigpoint.text.Model.Parameter;
import org.trigpoint.text.ProjArguments.Argument;

/** The map projection of a PROJ string, as the method and parameters that WKT 2 would give. */
final class ProjConversions {
    private final ProjArguments arguments;
    private final Argument proj;
    private final Figure figure;

    private ProjConversions(ProjArguments arguments, Argument proj, Figure figure) {
        this.arguments = arguments;
        this.proj = proj;
        this.figure = figure;
    }

    static Operation read(ProjArguments arguments, Argument proj, Figure figure) throws FactoryException {
        ProjConversions reader = new ProjConversions(arguments, proj, figure);
        Optional<Projection> row =
                proj.value().contains("/") ? Optional.empty() : Projection.ofProjName(reader.variant());
        if (row.isEmpty() || arguments.has("r_a")) {
            return AtlasConversions.read(arguments, proj);
        }
        List<Parameter> parameters = new ArrayList<>();
        for (String key : row.get().projKeys()) {
            parameters.add(reader.parameter(key));
        }
        return new Operation(new Label(row.get().names().get(0), proj.place()), parameters, List.of());
    }

    /** From an entry such as {@code lat_0:8811=49.5} in the table. */
    private Parameter parameter(String entry) throws FactoryException {
        String[] parts = entry.split("[:=]", -1);
        String key = parts[0];
        boolean scale = key.equals("k");
        boolean length = key.equals("x_0") || key.equals("y_0") || key.startsWith("h");
        UnitOfMeasure unit = scale ? UnitOfMeasure.UNITY : length ? UnitOfMeasure.METRE : UnitOfMeasure.DEGREE;
        String name = Tables.find("parameter", parts[1]).map(row -> row.get(0)).orElse(parts[1]);
        if (!arguments.has(key) && !entry.endsWith("=!")) {
            double value = parts.length > 2 ? Double.parseDouble(parts[2]) : scale ? 1 : 0;
            return new Parameter(new Label(name, proj.place()), value, unit);
        }
        Argument given = arguments.required(key);
        return new Parameter(new Label(name, given.place()), scale || length ? given.number() : given.angle(), unit);
    }

    /** One of PROJ's projections may be several of EPSG's methods, by the keys that it is given. */
    private String variant() throws FactoryException {
        String name = proj.value().toLowerCase(Locale.ROOT);
        return switch (name) {
            case "tmerc" -> transverseMercator();
            case "utm" -> utm();
            case "ups" -> ups();
            case "lcc" -> lambert();
            case "stere" -> stereographic();
            case "omerc" -> obliqueMercator();
            case "merc" -> arguments.peek("lat_ts", 0) != 0 ? "merc/lat_ts" : name;
            case "cass" -> ellipsoidal("hyperbolic") ? "cass/hyperbolic" : name;
            case "aeqd" -> ellipsoidal("guam") ? "aeqd/guam" : name;
            case "ortho" -> arguments.has("alpha") || arguments.has("k") ? "ortho/local" : name;
            // For a CRS, PROJ takes the sphere of the ellipsoid's area. For a bare projection, it takes the semi-major
            // axis.
            case "mill", "vandg" ->
                figure.isSphere() || arguments.had("datum") || arguments.had("type") ? name : name + "/bare";
            case "cea" -> arguments.peek("k", 1) == 1 ? name : "cea/k";
            case "imw_p" -> arguments.has("lon_1") ? "imw_p/lon_1" : name;
            case "eqc" -> arguments.peek("lat_0", 0) == 0 ? name : "eqc/lat_0";
            case "geos" -> geostationary();
            default -> name;
        };
    }

    private boolean ellipsoidal(String flag) throws FactoryException {
        if (figure.isSphere() && arguments.has(flag)) {
            throw arguments.required(flag).error("needs an ellipsoid, since PROJ ignores it on a sphere");
        }
        return arguments.flag(flag);
    }

    /** GeoTools' formulas are a series of the kind that {@code +approx} asks for. */
    private String transverseMercator() throws FactoryException {
        arguments.flag("approx");
        return "tmerc";
    }

    private String utm() throws FactoryException {
        Argument zone = arguments.required("zone");
        double number = zone.number();
        if (number < 1 || number > 60 || number != Math.rint(number)) {
            throw zone.error("is not a zone from 1 to 60");
        }
        arguments.imply("y_0", arguments.flag("south") ? 10_000_000 : 0, proj);
        arguments.imply("x_0", 500_000, proj);
        arguments.imply("k", 0.9996, proj);
        arguments.imply("lat_0", 0, proj);
        arguments.imply("lon_0", 6 * number - 183, zone);
        return transverseMercator();
    }

    private String ups() throws FactoryException {
        arguments.imply("lat_0", arguments.flag("south") ? -90 : 90, proj);
        arguments.imply("lon_0", 0, proj);
        arguments.imply("k", 0.994, proj);
        arguments.imply("x_0", 2_000_000, proj);
        arguments.imply("y_0", 2_000_000, proj);
        return "stere/pole";
    }

    private String lambert() throws FactoryException {
        if (arguments.has("lat_2")) {
            return arguments.peek("k", 1) == 1 ? "lcc" : "lcc/k";
        }
        if (!arguments.has("lat_0")) {
            throw proj.error("needs +lat_2 or +lat_0, since PROJ's programs differ over what it means without them");
        }
        if (arguments.peek("lat_1", Double.NaN) != arguments.peek("lat_0", 0)) {
            return "lcc/lat_0";
        }
        arguments.take("lat_1");
        return "lcc/lat_1";
    }

    private String stereographic() throws FactoryException {
        double origin = arguments.peek("lat_0", 0);
        if (Math.abs(origin) != 90) {
            return "stere";
        }
        double trueScale = arguments.peek("lat_ts", origin);
        if (trueScale == origin) {
            arguments.take("lat_ts");
            return "stere/pole";
        }
        if (trueScale * origin <= 0) {
            throw arguments.required("lat_ts").error("is not in the hemisphere of +lat_0");
        }
        arguments.take("lat_0");
        return "stere/lat_ts";
    }

    private String obliqueMercator() throws FactoryException {
        if (!arguments.has("alpha") && arguments.has("lat_1")) {
            return "omerc/points";
        }
        if (!arguments.has("alpha") && arguments.has("gamma")) {
            throw arguments
                    .required("gamma")
                    .error(
                            "needs +alpha too, since PROJ's programs differ without it: proj and PROJ 4 derive the azimuth"
                                    + " from +gamma, while cs2cs and GDAL 3 take +alpha=0");
        }
        if (!arguments.has("gamma")) {
            arguments.imply("gamma", arguments.peek("alpha", 0), proj);
        }
        if (arguments.flag("no_uoff")) {
            return "omerc/no_uoff";
        }
        if (arguments.peek("alpha", 0) != 90 || arguments.peek("gamma", 0) != 90) {
            return "omerc";
        }
        arguments.imply("lon_0", arguments.peek("lonc", 0), proj);
        List.of("lonc", "alpha", "gamma").forEach(arguments::take);
        return "somerc";
    }

    private String geostationary() throws FactoryException {
        Optional<Argument> sweep = arguments.take("sweep");
        if (sweep.isPresent() && !sweep.get().value().matches("[xyXY]")) {
            throw sweep.get().error("must be x or y");
        }
        return sweep.isPresent() && sweep.get().value().equalsIgnoreCase("x") ? "geos/x" : "geos";
    }

    /** Two national projections are defined on one ellipsoid. The string's own is then its datum's alone, as in PROJ. */
    static Figure figureFor(Argument proj, Figure given) throws FactoryException {
        String name = proj.value().toLowerCase(Locale.ROOT);
        if (!name.matches("krovak|mod_krovak|nzmg")) {
            return given;
        }
        Figure fixed =
                ProjDatums.ellipsoid(new Argument("ellps", name.equals("nzmg") ? "intl" : "bessel", proj.place()));
        return given.hasAxes(fixed.semiMajor(), fixed.semiMinor()) ? given : fixed;
    }
}
