package org.trigpoint.text;

import static org.trigpoint.text.syntax.Place.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.jspecify.annotations.Nullable;
import org.trigpoint.text.Model.Axis;
import org.trigpoint.text.Model.Box;
import org.trigpoint.text.Model.Datum;
import org.trigpoint.text.Model.Figure;
import org.trigpoint.text.Model.Label;
import org.trigpoint.text.Model.Operation;
import org.trigpoint.text.Model.Parameter;
import org.trigpoint.text.UnitOfMeasure.Kind;
import org.trigpoint.text.syntax.Element;
import org.trigpoint.text.syntax.RawText;

/** PROJJSON, PROJ's spelling of WKT 2 in JSON, up to version 0.7 of its schema. */
final class ProjJsonReader {
    /** What describes an object, and has no bearing on its coordinates. */
    private static final String[] DESCRIPTIONS =
            ("$schema type scope area vertical_extent temporal_extent remarks anchor"
                            + " anchor_epoch members accuracy frame_reference_epoch deformation_model deformation_models geoid_model"
                            + " geoid_models minimum_value maximum_value range_meaning")
                    .split(" ");

    private ProjJsonReader() {}

    static Model crs(Element element) throws FactoryException {
        Element type = element.required("type");
        String kind = type.text("value");
        Optional<Element> remarks = element.optional("remarks");
        if (remarks.isPresent()) {
            Optional<Model> meant = ProjStringReader.inRemark(
                    remarks.get().text("value"), remarks.get().place());
            if (meant.isPresent()) {
                return meant.get();
            }
        }
        Label label = label(element);
        Model crs =
                switch (RawText.key(kind)) {
                    case "geographiccrs", "geodeticcrs" ->
                        new Model.Geodetic(label, datum(element), axes(element, null));
                    case "projectedcrs" -> projected(element, label, "Cartesian");
                    case "derivedgeographiccrs" -> RotatedPoles.of(projected(element, label, "ellipsoidal"));
                    case "verticalcrs" -> vertical(element, label);
                    case "compoundcrs" -> compound(element, label);
                    case "boundcrs" -> bound(element, label);
                    default -> throw type.place().error(quote(kind) + " is not a supported kind of CRS");
                };
        element.close();
        return crs;
    }

    private static Model.Projected projected(Element element, Label label, String axesType) throws FactoryException {
        Element base = element.required("base_crs");
        base.refuse("conversion");
        Label baseLabel = label(base);
        Datum datum = datum(base);
        UnitOfMeasure angle =
                base.has("coordinate_system") ? axes(base, "ellipsoidal").get(0).unit() : UnitOfMeasure.DEGREE;
        base.close();
        Element conversion = element.required("conversion");
        String name = label(conversion).name();
        Operation operation = operation(conversion);
        return new Model.Projected(
                label, baseLabel, angle, datum, new Model.Conversion(name, operation, null), axes(element, axesType));
    }

    private static Model vertical(Element element, Label label) throws FactoryException {
        Element datum = element.required("datum", "datum_ensemble");
        Label datumLabel = label(datum);
        datum.close();
        return new Model.Vertical(label, datumLabel, axes(element, "vertical"));
    }

    private static Model compound(Element element, Label label) throws FactoryException {
        List<Model> parts = new ArrayList<>();
        for (Element part : element.all("components")) {
            parts.add(crs(part));
        }
        return new Model.Compound(label, parts);
    }

    private static Model bound(Element element, Label label) throws FactoryException {
        Model source = crs(element.required("source_crs"));
        Model target = crs(element.required("target_crs"));
        Element transformation = element.required("transformation");
        label(transformation);
        // PROJ repeats here the base of a source that is not on Greenwich.
        transformation.all("source_crs");
        return Model.Bound.of(label, source, target, operation(transformation));
    }

    private static Operation operation(Element element) throws FactoryException {
        Element method = element.required("method");
        Label methodLabel = label(method);
        method.close();
        List<Parameter> parameters = new ArrayList<>();
        List<String> files = new ArrayList<>();
        for (Element parameter : element.all("parameters")) {
            Label label = label(parameter);
            Element value = parameter.required("value");
            String text = value.text("value");
            if (parameter.has("unit") || RawText.isNumber(text)) {
                UnitOfMeasure unit = parameter.has("unit") ? unit(parameter) : null;
                parameters.add(new Parameter(label, RawText.number(text, value.place()), unit));
            } else {
                files.add(text);
            }
            parameter.close();
        }
        element.close();
        return new Operation(methodLabel, parameters, files);
    }

    private static Datum datum(Element crs) throws FactoryException {
        Element datum = crs.required("datum", "datum_ensemble");
        Label label = label(datum);
        Figure figure = ellipsoid(datum.required("ellipsoid"));
        Optional<Element> given = datum.optional("prime_meridian");
        datum.close();
        if (given.isEmpty()) {
            return new Datum(label, figure, "Greenwich", 0);
        }
        Element meridian = given.get();
        Datum result = new Datum(label, figure, label(meridian).name(), angle(meridian.required("longitude")));
        meridian.close();
        return result;
    }

    private static Figure ellipsoid(Element element) throws FactoryException {
        String name = label(element).name();
        Figure figure;
        if (element.has("radius")) {
            figure = new Figure(name, length(element.required("radius")), 0);
        } else {
            double semiMajor = length(element.required("semi_major_axis"));
            Element second = element.required("inverse_flattening", "semi_minor_axis");
            figure = second.is("semi_minor_axis")
                    ? Figure.ofAxes(name, semiMajor, length(second))
                    : new Figure(name, semiMajor, second.number("value"));
        }
        element.close();
        return figure;
    }

    private static List<Axis> axes(Element crs, @Nullable String type) throws FactoryException {
        Element system = crs.required("coordinate_system");
        label(system);
        List<Axis> axes = new ArrayList<>();
        for (Element axis : system.all("axis")) {
            String name = label(axis).name();
            String abbreviation = axis.has("abbreviation") ? text(axis, "abbreviation") : "";
            double meridian =
                    axis.has("meridian") ? angle(axis.required("meridian").required("longitude")) : Double.NaN;
            axes.add(new Axis(name, abbreviation, text(axis, "direction"), meridian, unit(axis), axis.place()));
            axis.close();
        }
        if (axes.isEmpty()) {
            throw system.lacks("axis");
        }
        String subtype = text(system, "subtype");
        system.close();
        return AxisBuilder.ofType(subtype, type, axes, system.place());
    }

    private static double length(Element element) throws FactoryException {
        return measure(element, UnitOfMeasure.METRE);
    }

    private static double angle(Element element) throws FactoryException {
        return measure(element, UnitOfMeasure.DEGREE);
    }

    /** A number, or an object with a value and a unit. */
    private static double measure(Element element, UnitOfMeasure implied) throws FactoryException {
        if (element.hasValue()) {
            return element.number("value");
        }
        double value = unit(element).convert(number(element, "value"), implied.kind(), element.place());
        element.close();
        return value;
    }

    private static UnitOfMeasure unit(Element parent) throws FactoryException {
        Element unit = parent.required("unit");
        if (unit.hasValue()) {
            String name = unit.text("name");
            return switch (RawText.key(name)) {
                case "metre", "meter" -> UnitOfMeasure.METRE;
                case "degree" -> UnitOfMeasure.DEGREE;
                case "unity" -> UnitOfMeasure.UNITY;
                default -> throw unit.place().error("the unit " + quote(name) + " needs a conversion_factor");
            };
        }
        String type = text(unit, "type");
        Kind kind =
                switch (RawText.key(type)) {
                    case "linearunit" -> Kind.LENGTH;
                    case "angularunit" -> Kind.ANGLE;
                    case "scaleunit" -> Kind.SCALE;
                    case "unit" -> Kind.ANY;
                    default -> throw unit.place().error(quote(type) + " is not a supported kind of unit");
                };
        UnitOfMeasure result =
                UnitOfMeasure.of(label(unit).name(), kind, number(unit, "conversion_factor"), unit.place());
        unit.close();
        return result;
    }

    private static Label label(Element element) throws FactoryException {
        String name = element.has("name") ? text(element, "name") : "";
        List<String> ids = new ArrayList<>();
        for (Element id : element.all("id", "ids")) {
            ids.add(text(id, "authority") + ":" + text(id, "code"));
        }
        List<Element> boxes = element.all("bbox");
        for (Element usage : element.all("usages")) {
            boxes.addAll(usage.all("bbox"));
        }
        element.all(DESCRIPTIONS);
        Box area = boxes.isEmpty() ? null : box(boxes.get(0));
        return new Label(element.is("datum_ensemble") ? Datum.ofEnsemble(name) : name, ids, area, element.place());
    }

    private static Box box(Element box) throws FactoryException {
        return new Box(
                number(box, "south_latitude"),
                number(box, "west_longitude"),
                number(box, "north_latitude"),
                number(box, "east_longitude"));
    }

    private static String text(Element parent, String key) throws FactoryException {
        return parent.required(key).text("value");
    }

    private static double number(Element parent, String key) throws FactoryException {
        return parent.required(key).number("value");
    }
}
