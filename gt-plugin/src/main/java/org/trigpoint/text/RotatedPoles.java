package org.trigpoint.text;

import static org.trigpoint.text.syntax.Place.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.geodesy.atlas.Variant;
import org.trigpoint.text.Model.Axis;
import org.trigpoint.text.Model.Figure;
import org.trigpoint.text.Model.Label;
import org.trigpoint.text.Model.Operation;
import org.trigpoint.text.Model.Parameter;
import org.trigpoint.text.ProjArguments.Argument;
import org.trigpoint.text.UnitOfMeasure.Kind;
import org.trigpoint.text.syntax.RawText;

/**
 * Longitude and latitude about a rotated pole. GeoTools cannot write a derived geographic CRS with its axes, so this
 * becomes a projected one: the plate carrée of the rotated globe, in a unit as long as a degree of its equator. The
 * ordinates are the same, a map's scale is right, and GDAL reads its WKT 1.
 */
final class RotatedPoles {
    private static final String METHOD = "PROJ ob_tran o_proj=eqc";
    private static final Pattern ANGLES = Pattern.compile("(?i)longlat|latlong|lonlat|latlon");

    /** One of PROJ's keys, as {@code offset + sign * value}. */
    private record Term(String key, double sign, double offset) {}

    private static final Map<String, Term> GRIB = Map.of(
            "latitudeofthesouthernpolegribconvention", new Term("o_lat_p", -1, 0),
            "longitudeofthesouthernpolegribconvention", new Term("lon_0", 1, 0),
            "axisrotationgribconvention", new Term("o_lon_p", -1, 0));
    private static final Map<String, Term> NETCDF = Map.of(
            "gridnorthpolelatitudenetcdfcfconvention", new Term("o_lat_p", 1, 0),
            "gridnorthpolelongitudenetcdfcfconvention", new Term("lon_0", 1, 180),
            "northpolegridlongitudenetcdfcfconvention", new Term("o_lon_p", 1, 0));

    private RotatedPoles() {}

    static boolean isIn(ProjArguments arguments, Argument proj) {
        return proj.value().equalsIgnoreCase("ob_tran")
                && arguments
                        .peek("o_proj")
                        .filter(inner -> ANGLES.matcher(inner.value()).matches())
                        .isPresent();
    }

    /** The method as WKT 2 would give it. */
    static Operation read(ProjArguments arguments, Argument proj) throws FactoryException {
        Argument inner = arguments.required("o_proj");
        // It has long been written so that PROJ's programs print degrees, not radians.
        if (Math.abs(arguments.peek("to_meter", 0) / UnitOfMeasure.DEGREE.factor() - 1) < 1e-4) {
            arguments.take("to_meter");
        }
        arguments
                .peek("units")
                .filter(units -> units.value().equalsIgnoreCase("m"))
                .ifPresent(units -> arguments.take("units"));
        return new Operation(
                new Label("PROJ ob_tran o_proj=longlat", inner.place()),
                AtlasConversions.parameters(Variant.named(METHOD).orElseThrow(), arguments),
                List.of());
    }

    /** @param derived a derived geographic CRS, read as if it were projected */
    static Model.Projected of(Model.Projected derived) throws FactoryException {
        Operation operation = derived.conversion().operation();
        Label method = new Label(METHOD, operation.method().place());
        Figure figure = derived.datum().ellipsoid();
        List<Axis> axes = new ArrayList<>(derived.axes());
        for (int k = 0; k < Math.min(2, axes.size()); k++) {
            Axis axis = axes.get(k);
            double metres = Math.toRadians(axis.unit().convert(figure.semiMajor(), Kind.ANGLE, axis.place()));
            UnitOfMeasure unit = new UnitOfMeasure(axis.unit().name(), Kind.LENGTH, metres);
            axes.set(k, new Axis(axis.name(), axis.abbreviation(), axis.direction(), Double.NaN, unit, axis.place()));
        }
        Operation rotation = new Operation(method, keys(operation, derived.baseUnit()), operation.files());
        return new Model.Projected(
                derived.label(),
                derived.base(),
                derived.baseUnit(),
                derived.datum(),
                new Model.Conversion(derived.conversion().name(), rotation, null),
                axes);
    }

    private static List<Parameter> keys(Operation operation, UnitOfMeasure baseUnit) throws FactoryException {
        Label method = operation.method();
        String name = RawText.key(method.name());
        if (name.matches("projobtranoproj(longlat|latlong|lonlat|latlon)")) {
            for (Parameter parameter : operation.parameters()) {
                if (parameter.label().name().matches("(?i)[xy]_0|lat_0|lat_ts") && parameter.value() != 0) {
                    throw unsupported(parameter.label());
                }
            }
            return operation.parameters();
        }
        Map<String, Term> terms =
                switch (name) {
                    case "polerotationgribconvention" -> GRIB;
                    case "polerotationnetcdfcfconvention" -> NETCDF;
                    default ->
                        throw method.place()
                                .error("the DERIVINGCONVERSION " + quote(method.name()) + " is not supported");
                };
        List<Parameter> keys = new ArrayList<>();
        for (Parameter parameter : operation.parameters()) {
            Label label = parameter.label();
            Term term = terms.get(RawText.key(label.name()));
            if (term == null) {
                throw unsupported(label);
            }
            double degrees = Objects.requireNonNullElse(parameter.unit(), baseUnit)
                    .convert(parameter.value(), Kind.ANGLE, label.place());
            double value = term.offset() + term.sign() * degrees;
            keys.add(new Parameter(
                    new Label(term.key(), label.place()), value > 360 ? value - 360 : value, UnitOfMeasure.UNITY));
        }
        if (keys.stream().noneMatch(key -> key.label().name().equals("lon_0"))) {
            throw method.place().error(quote(method.name()) + " lacks its pole's longitude");
        }
        return keys;
    }

    private static FactoryException unsupported(Label parameter) {
        return parameter
                .place()
                .error("the parameter " + quote(parameter.name()) + " is not supported in a pole's rotation");
    }
}
