package org.trigpoint.text.write;

import java.util.ArrayList;
import java.util.List;
import org.trigpoint.text.Model;
import org.trigpoint.text.Model.Axis;
import org.trigpoint.text.Model.Box;
import org.trigpoint.text.Model.Datum;
import org.trigpoint.text.Model.Label;
import org.trigpoint.text.Model.Operation;
import org.trigpoint.text.Model.Parameter;
import org.trigpoint.text.UnitOfMeasure;

/** WKT 2 of 2019: ISO 19162, which is OGC 18-010. */
final class Wkt2Writer {
    private Wkt2Writer() {}

    static Node crs(Model model) {
        Label label = model.label();
        if (model instanceof Model.Geodetic crs) {
            boolean geocentric = Axes.areGeocentric(crs.axes());
            return crs(
                    geocentric ? "GEODCRS" : "GEOGCRS", label, datum(crs.datum()), axes(Axes.type(model), crs.axes()));
        }
        if (model instanceof Model.Projected crs) {
            Node base = Node.of("BASEGEOGCRS", crs.base().name(), datum(crs.datum()), ids(crs.base()));
            Node conversion = Node.of(
                    "CONVERSION",
                    crs.conversion().name(),
                    operation(crs.conversion().operation(), false));
            return crs("PROJCRS", label, List.of(base, conversion), axes(Axes.type(model), crs.axes()));
        }
        if (model instanceof Model.Vertical crs) {
            Node datum = Node.of("VDATUM", crs.datum().name(), ids(crs.datum()));
            return crs("VERTCRS", label, List.of(datum), axes(Axes.type(model), crs.axes()));
        }
        if (model instanceof Model.Compound crs) {
            return crs(
                    "COMPOUNDCRS",
                    label,
                    crs.parts().stream().map(Wkt2Writer::crs).toList(),
                    List.of());
        }
        Model.Bound crs = (Model.Bound) model;
        return Node.of(
                "BOUNDCRS",
                Node.of("SOURCECRS", crs(crs.source())),
                Node.of("TARGETCRS", crs(Describer.targetOf(crs))),
                Node.of("ABRIDGEDTRANSFORMATION", label.name(), operation(crs.transformation(), true)));
    }

    private static Node crs(String keyword, Label label, List<Node> definition, List<Node> axes) {
        Box box = label.area();
        List<Node> usage = box == null
                ? List.of()
                : List.of(Node.of(
                        "USAGE",
                        Node.of("SCOPE", "unknown"),
                        Node.of("BBOX", box.south(), box.west(), box.north(), box.east())));
        return Node.of(keyword, label.name(), definition, axes, usage, ids(label));
    }

    private static List<Node> datum(Datum datum) {
        Model.Figure figure = datum.ellipsoid();
        Node ellipsoid = Node.of(
                "ELLIPSOID", figure.name(), figure.semiMajor(), figure.inverseFlattening(), unit(UnitOfMeasure.METRE));
        return List.of(
                Node.of("DATUM", datum.label().name(), ellipsoid, ids(datum.label())),
                Node.of("PRIMEM", datum.meridian(), datum.longitude(), unit(UnitOfMeasure.DEGREE)));
    }

    /** Section 20.2.3: an abridged transformation's parameters have no units, and its scale is a ratio. */
    private static List<Node> operation(Operation operation, boolean abridged) {
        List<Node> nodes = new ArrayList<>();
        nodes.add(Node.of("METHOD", operation.method().name(), ids(operation.method())));
        for (Parameter parameter : operation.parameters()) {
            UnitOfMeasure unit = parameter.unit();
            double value = UnitOfMeasure.PPM.equals(unit) ? 1 + parameter.value() * 1e-6 : parameter.value();
            List<Node> units = (abridged || unit == null) ? List.of() : List.of(unit(unit));
            nodes.add(Node.of("PARAMETER", parameter.label().name(), value, units, ids(parameter.label())));
        }
        return nodes;
    }

    private static List<Node> axes(String type, List<Axis> axes) {
        List<Node> nodes = new ArrayList<>();
        nodes.add(Node.of("CS", Node.of(type), axes.size()));
        for (Axis axis : axes) {
            List<Node> meridian = Double.isNaN(axis.meridian())
                    ? List.of()
                    : List.of(Node.of("MERIDIAN", axis.meridian(), unit(UnitOfMeasure.DEGREE)));
            // Section 7.5.3: a geocentric axis has its abbreviation alone.
            String name = Axes.areGeocentric(axes)
                    ? ""
                    : Character.toLowerCase(axis.name().charAt(0)) + axis.name().substring(1) + " ";
            nodes.add(Node.of(
                    "AXIS",
                    name + "(" + axis.abbreviation() + ")",
                    Node.of(axis.direction()),
                    meridian,
                    Node.of("ORDER", nodes.size()),
                    unit(axis.unit())));
        }
        return nodes;
    }

    private static Node unit(UnitOfMeasure unit) {
        return Node.of(unit.kind() + "UNIT", unit.name(), unit.factor());
    }

    private static List<Node> ids(Label label) {
        return label.ids().stream()
                .map(id -> Node.of("ID", Describer.authority(id), Describer.code(id)))
                .toList();
    }
}
