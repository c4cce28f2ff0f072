package org.trigpoint.text.write;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.trigpoint.text.Model;
import org.trigpoint.text.Model.Axis;
import org.trigpoint.text.Model.Box;
import org.trigpoint.text.Model.Datum;
import org.trigpoint.text.Model.Label;
import org.trigpoint.text.Model.Operation;
import org.trigpoint.text.Model.Parameter;
import org.trigpoint.text.UnitOfMeasure;

/** PROJJSON, by version 0.5 of its schema, which is the first whose axes have meridians. */
final class ProjJsonWriter {
    private static final String SCHEMA = "https://proj.org/schemas/v0.5/projjson.schema.json";

    private ProjJsonWriter() {}

    static String write(Model model) {
        Map<String, Object> whole = object("$schema", SCHEMA);
        whole.putAll(crs(model));
        return json(whole, "");
    }

    private static Map<String, Object> crs(Model model) {
        Label label = model.label();
        if (model instanceof Model.Geodetic crs) {
            String type = Axes.areGeocentric(crs.axes()) ? "GeodeticCRS" : "GeographicCRS";
            return typed(type, label, "datum", datum(crs.datum()), "coordinate_system", axes(model, crs.axes()));
        }
        if (model instanceof Model.Projected crs) {
            Model base = new Model.Geodetic(
                    crs.base(), crs.datum(), Axes.latitudeLongitude(crs.axes().size()));
            Object conversion =
                    operation(crs.conversion().name(), crs.conversion().operation());
            return typed(
                    "ProjectedCRS",
                    label,
                    "base_crs",
                    crs(base),
                    "conversion",
                    conversion,
                    "coordinate_system",
                    axes(model, crs.axes()));
        }
        if (model instanceof Model.Vertical crs) {
            Object datum = typed("VerticalReferenceFrame", crs.datum());
            return typed("VerticalCRS", label, "datum", datum, "coordinate_system", axes(model, crs.axes()));
        }
        if (model instanceof Model.Compound crs) {
            return typed(
                    "CompoundCRS",
                    label,
                    "components",
                    crs.parts().stream().map(ProjJsonWriter::crs).toList());
        }
        Model.Bound crs = (Model.Bound) model;
        Map<String, Object> bound = object("type", "BoundCRS", "source_crs", crs(crs.source()));
        bound.put("target_crs", crs(Describer.targetOf(crs)));
        bound.put("transformation", operation(label.name(), crs.transformation()));
        return bound;
    }

    private static Object datum(Datum datum) {
        Model.Figure figure = datum.ellipsoid();
        Map<String, Object> ellipsoid = object("name", figure.name());
        ellipsoid.putAll(
                figure.isSphere()
                        ? object("radius", figure.semiMajor())
                        : object(
                                "semi_major_axis",
                                figure.semiMajor(),
                                "inverse_flattening",
                                figure.inverseFlattening()));
        Object meridian = object("name", datum.meridian(), "longitude", datum.longitude());
        return typed("GeodeticReferenceFrame", datum.label(), "ellipsoid", ellipsoid, "prime_meridian", meridian);
    }

    private static Object operation(String name, Operation operation) {
        List<Object> parameters =
                operation.parameters().stream().map(ProjJsonWriter::parameter).toList();
        return object("name", name, "method", labelled(operation.method()), "parameters", parameters);
    }

    private static Object parameter(Parameter parameter) {
        UnitOfMeasure unit = parameter.unit() == null ? UnitOfMeasure.UNITY : parameter.unit();
        return labelled(parameter.label(), "value", parameter.value(), "unit", unit(unit));
    }

    private static Object axes(Model model, List<Axis> axes) {
        return object(
                "subtype",
                Axes.type(model),
                "axis",
                axes.stream().map(ProjJsonWriter::axis).toList());
    }

    private static Object axis(Axis axis) {
        Map<String, Object> result =
                object("name", axis.name(), "abbreviation", axis.abbreviation(), "direction", axis.direction());
        if (!Double.isNaN(axis.meridian())) {
            result.put("meridian", object("longitude", axis.meridian()));
        }
        result.put("unit", unit(axis.unit()));
        return result;
    }

    private static Object unit(UnitOfMeasure unit) {
        if (List.of(UnitOfMeasure.METRE, UnitOfMeasure.DEGREE, UnitOfMeasure.UNITY)
                .contains(unit)) {
            return unit.name();
        }
        String type =
                switch (unit.kind()) {
                    case LENGTH -> "LinearUnit";
                    case ANGLE -> "AngularUnit";
                    default -> "ScaleUnit";
                };
        return object("type", type, "name", unit.name(), "conversion_factor", unit.factor());
    }

    private static Map<String, Object> typed(String type, Label label, Object... members) {
        Map<String, Object> result = object("type", type);
        result.putAll(labelled(label, members));
        return result;
    }

    private static Map<String, Object> labelled(Label label, Object... members) {
        Map<String, Object> result = object("name", label.name());
        result.putAll(object(members));
        Box box = label.area();
        if (box != null) {
            Map<String, Object> sides = object("south_latitude", box.south(), "west_longitude", box.west());
            sides.putAll(object("north_latitude", box.north(), "east_longitude", box.east()));
            result.put("bbox", sides);
        }
        if (!label.ids().isEmpty()) {
            String id = label.ids().get(0);
            result.put("id", object("authority", Describer.authority(id), "code", Describer.code(id)));
        }
        return result;
    }

    /** From keys and values in turn. */
    private static Map<String, Object> object(Object... members) {
        Map<String, Object> result = new LinkedHashMap<>();
        for (int k = 0; k < members.length; k += 2) {
            result.put((String) members[k], members[k + 1]);
        }
        return result;
    }

    private static String json(Object value, String indent) {
        String inner = indent + "  ";
        if (value instanceof Map<?, ?> members) {
            return members.entrySet().stream()
                    .map(member -> "\n" + inner + json(member.getKey(), inner) + ": " + json(member.getValue(), inner))
                    .collect(Collectors.joining(",", "{", "\n" + indent + "}"));
        }
        if (value instanceof List<?> items) {
            return items.stream()
                    .map(item -> "\n" + inner + json(item, inner))
                    .collect(Collectors.joining(",", "[", "\n" + indent + "]"));
        }
        if (value instanceof String text) {
            return text.codePoints()
                    .mapToObj(c -> c < ' '
                            ? String.format(Locale.ROOT, "\\u%04x", c)
                            : ((c == '"' || c == '\\') ? "\\" : "") + Character.toString(c))
                    .collect(Collectors.joining("", "\"", "\""));
        }
        return value instanceof Double number ? Syntax.number(number) : value.toString();
    }
}
