package org.trigpoint.text;

import static org.trigpoint.text.syntax.Place.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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

/** WKT 2: ISO 19162 of 2015 and of 2019. */
final class Wkt2Reader {
    private static final String[] GEODETIC = {"GEOGCRS", "GEODCRS", "GEOGRAPHICCRS", "GEODETICCRS"};
    private static final String[] PROJECTED = {"PROJCRS", "PROJECTEDCRS"};
    private static final String[] VERTICAL = {"VERTCRS", "VERTICALCRS"};

    /** What describes an object, and has no bearing on its coordinates. */
    private static final String[] DESCRIPTIONS =
            ("SCOPE AREA VERTICALEXTENT TIMEEXTENT REMARK ANCHOR ANCHOREPOCH MEMBER"
                            + " ENSEMBLEACCURACY DYNAMIC GEOIDMODEL VERSION OPERATIONACCURACY AXISMINVALUE AXISMAXVALUE RANGEMEANING")
                    .split(" ");

    private Wkt2Reader() {}

    /** Whether a text that starts with this keyword is WKT 2. No keyword of WKT 1 passes. */
    static boolean starts(String keyword) {
        String upper = keyword.toUpperCase(Locale.ROOT);
        return upper.endsWith("CRS") || upper.equals("COORDINATEMETADATA");
    }

    static Model crs(Element element) throws FactoryException {
        if (element.is("BOUNDCRS")) {
            return bound(element);
        }
        if (!(element.is(GEODETIC) || element.is(PROJECTED) || element.is(VERTICAL) || element.is("COMPOUNDCRS"))) {
            throw element.place().error(quote(element.word()) + " is not a supported kind of CRS");
        }
        for (Element remark : element.all("REMARK")) {
            Optional<Model> meant = ProjStringReader.inRemark(remark.text("text"), remark.place());
            if (meant.isPresent()) {
                return meant.get();
            }
        }
        Label label = label(element);
        Model crs;
        if (element.is(GEODETIC) && element.has("DERIVINGCONVERSION")) {
            crs = RotatedPoles.of(projected(element, label, "DERIVINGCONVERSION", "ellipsoidal"));
        } else if (element.is(GEODETIC)) {
            List<Axis> axes = axes(element, null);
            UnitOfMeasure first = axes.get(0).unit();
            crs = new Model.Geodetic(
                    label, datum(element, AxisBuilder.isGeocentric(axes) ? UnitOfMeasure.DEGREE : first), axes);
        } else if (element.is(PROJECTED)) {
            crs = projected(element, label, "CONVERSION", "Cartesian");
        } else if (element.is(VERTICAL)) {
            element.refuse("DERIVINGCONVERSION");
            Element datum = element.required("VDATUM", "VERTICALDATUM", "VRF", "ENSEMBLE");
            crs = new Model.Vertical(label, label(datum), axes(element, "vertical"));
            datum.close();
        } else {
            List<Model> parts = new ArrayList<>();
            for (Element part : element.rest()) {
                parts.add(crs(part));
            }
            crs = new Model.Compound(label, parts);
        }
        element.close();
        return crs;
    }

    private static Model.Projected projected(Element element, Label label, String keyword, String axesType)
            throws FactoryException {
        Element base = element.required("BASEGEOGCRS", "BASEGEODCRS");
        Label baseLabel = label(base);
        // The standard gives a base CRS only a unit. ESRI writes its axes too.
        UnitOfMeasure angle = base.has("CS")
                ? axes(base, "ellipsoidal").get(0).unit()
                : unit(base).orElse(UnitOfMeasure.DEGREE);
        Datum datum = datum(base, angle);
        base.close();
        Element conversion = element.required(keyword);
        String name = label(conversion).name();
        Operation operation = operation(conversion);
        return new Model.Projected(
                label, baseLabel, angle, datum, new Model.Conversion(name, operation, null), axes(element, axesType));
    }

    private static Model bound(Element element) throws FactoryException {
        Model source = wrapped(element.required("SOURCECRS"));
        Model target = wrapped(element.required("TARGETCRS"));
        Element transformation = element.required("ABRIDGEDTRANSFORMATION");
        label(transformation);
        Label label = label("", element);
        element.close();
        return Model.Bound.of(label, source, target, operation(transformation));
    }

    private static Model wrapped(Element wrapper) throws FactoryException {
        List<Element> items = wrapper.rest();
        if (items.size() != 1) {
            throw wrapper.place().error(wrapper.word() + " must hold one CRS");
        }
        return crs(items.get(0));
    }

    private static Operation operation(Element element) throws FactoryException {
        Element method = element.required("METHOD", "PROJECTION");
        Label methodLabel = label(method);
        method.close();
        List<Parameter> parameters = new ArrayList<>();
        for (Element parameter : element.all("PARAMETER")) {
            parameters.add(new Parameter(
                    label(parameter), parameter.number("value"), unit(parameter).orElse(null)));
            parameter.close();
        }
        List<String> files = new ArrayList<>();
        for (Element file : element.all("PARAMETERFILE")) {
            label(file);
            files.add(file.text("file"));
            file.close();
        }
        element.close();
        return new Operation(methodLabel, parameters, files);
    }

    /** The prime meridian stands beside the datum, and is in the CRS's unit unless it has its own. */
    private static Datum datum(Element crs, UnitOfMeasure angle) throws FactoryException {
        Element datum = crs.required("DATUM", "GEODETICDATUM", "TRF", "ENSEMBLE");
        Label label = label(datum);
        Element ellipsoid = datum.required("ELLIPSOID", "SPHEROID");
        String name = label(ellipsoid).name();
        double semiMajor = measure(ellipsoid, "semi-major axis", Kind.LENGTH, UnitOfMeasure.METRE);
        Figure figure = new Figure(name, semiMajor, ellipsoid.number("inverse flattening"));
        ellipsoid.close();
        datum.close();
        Optional<Element> given = crs.optional("PRIMEM", "PRIMEMERIDIAN");
        if (given.isEmpty()) {
            return new Datum(label, figure, "Greenwich", 0);
        }
        Element meridian = given.get();
        Datum result =
                new Datum(label, figure, label(meridian).name(), measure(meridian, "longitude", Kind.ANGLE, angle));
        meridian.close();
        return result;
    }

    /** The axes, and a unit that they share, follow {@code CS} as items of the CRS. */
    private static List<Axis> axes(Element crs, @Nullable String type) throws FactoryException {
        Element system = crs.required("CS");
        String givenType = label(system).name();
        double dimension = system.number("dimension");
        system.close();
        Optional<UnitOfMeasure> shared = unit(crs);
        List<Axis> axes = new ArrayList<>();
        for (Element axis : crs.all("AXIS")) {
            axes.add(axis(axis, axes.size() + 1, shared));
        }
        if (axes.size() != dimension || axes.isEmpty()) {
            throw system.place().error("the dimension of CS is not the number of axes, which is " + axes.size());
        }
        return AxisBuilder.ofType(givenType, type, axes, system.place());
    }

    private static Axis axis(Element axis, int order, Optional<UnitOfMeasure> shared) throws FactoryException {
        // The name is "easting (X)", or either half of that.
        String name = label(axis).name();
        int bracket = name.endsWith(")") ? name.indexOf('(') : -1;
        String direction = axis.text("direction");
        Optional<Element> givenOrder = axis.optional("ORDER");
        if (givenOrder.isPresent() && givenOrder.get().number("number") != order) {
            throw givenOrder.get().place().error("ORDER must be " + order + ", the place of its axis");
        }
        Optional<Element> along = axis.optional("MERIDIAN");
        double meridian = Double.NaN;
        if (along.isPresent()) {
            meridian = measure(along.get(), "longitude", Kind.ANGLE, UnitOfMeasure.DEGREE);
            along.get().close();
        }
        UnitOfMeasure unit = unit(axis).orElse(shared.orElse(null));
        if (unit == null) {
            throw axis.lacks("unit");
        }
        axis.close();
        return bracket < 0
                ? new Axis(name, "", direction, meridian, unit, axis.place())
                : new Axis(
                        name.substring(0, bracket).strip(),
                        name.substring(bracket + 1, name.length() - 1),
                        direction,
                        meridian,
                        unit,
                        axis.place());
    }

    private static double measure(Element element, String what, Kind kind, UnitOfMeasure implied)
            throws FactoryException {
        return unit(element).orElse(implied).convert(element.number(what), kind, element.place());
    }

    private static Optional<UnitOfMeasure> unit(Element parent) throws FactoryException {
        Optional<Element> given = parent.optional("UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT");
        if (given.isEmpty()) {
            return Optional.empty();
        }
        Element unit = given.get();
        Kind kind = unit.is("LENGTHUNIT")
                ? Kind.LENGTH
                : unit.is("ANGLEUNIT") ? Kind.ANGLE : unit.is("SCALEUNIT") ? Kind.SCALE : Kind.ANY;
        UnitOfMeasure result = UnitOfMeasure.of(label(unit).name(), kind, unit.number("size"), unit.place());
        unit.close();
        return Optional.of(result);
    }

    private static Label label(Element element) throws FactoryException {
        String name = element.text("name");
        return label(element.is("ENSEMBLE") ? Datum.ofEnsemble(name) : name, element);
    }

    private static Label label(String name, Element element) throws FactoryException {
        List<String> ids = new ArrayList<>();
        for (Element id : element.all("ID", "AUTHORITY")) {
            ids.add(id.text("authority") + ":" + id.text("code"));
        }
        List<Element> boxes = element.all("BBOX");
        for (Element usage : element.all("USAGE")) {
            boxes.addAll(usage.all("BBOX"));
        }
        element.all(DESCRIPTIONS);
        if (boxes.isEmpty()) {
            return new Label(name, ids, null, element.place());
        }
        Element box = boxes.get(0);
        Box area = new Box(box.number("south"), box.number("west"), box.number("north"), box.number("east"));
        return new Label(name, ids, area, element.place());
    }
}
