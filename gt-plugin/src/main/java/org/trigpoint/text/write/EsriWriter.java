package org.trigpoint.text.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.recognition.KnownDatum;
import org.trigpoint.text.Model;
import org.trigpoint.text.Model.Axis;
import org.trigpoint.text.Model.Datum;
import org.trigpoint.text.Model.Label;
import org.trigpoint.text.Model.Parameter;
import org.trigpoint.text.UnitOfMeasure;

/** ESRI's WKT, as in a shapefile's {@code .prj}. It has no axes, identifiers or datum shifts. */
final class EsriWriter {
    private final Consumer<String> warnings;

    EsriWriter(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    String write(Model model) throws FactoryException {
        return nodes(model).stream()
                .map(node -> node.compact(EsriWriter::number))
                .collect(Collectors.joining(","));
    }

    private static String number(double value) {
        String text = Syntax.number(value);
        return text.contains(".") ? text : text + ".0";
    }

    private List<Node> nodes(Model model) throws FactoryException {
        List<Node> nodes = new ArrayList<>();
        if (model instanceof Model.Bound crs) {
            warnings.accept(Syntax.ESRI.cannotHold("the datum's own shift to WGS 84, so that is left out"));
            return nodes(crs.source());
        } else if (model instanceof Model.Compound crs) {
            for (Model part : crs.parts()) {
                nodes.addAll(nodes(part));
            }
        } else if (model instanceof Model.Vertical crs) {
            Node datum = Node.of("VDATUM", name("vertical_datum", "", crs.datum()));
            nodes.add(vertical(
                    name("vertical_crs", "", crs.label()), datum, crs.axes().get(0)));
        } else if (model instanceof Model.Projected crs) {
            nodes.add(projected(crs));
            addHeight(crs.datum(), crs.axes(), nodes);
        } else if (model instanceof Model.Geodetic crs && !Axes.areGeocentric(crs.axes())) {
            nodes.add(geographic(crs.label(), crs.datum(), crs.axes().get(0).unit()));
            addHeight(crs.datum(), crs.axes(), nodes);
        } else {
            throw new FactoryException(Syntax.ESRI.cannotHold("a geocentric CRS"));
        }
        return nodes;
    }

    private static Node projected(Model.Projected crs) {
        List<Node> parameters = new ArrayList<>();
        for (Parameter parameter : crs.conversion().operation().parameters()) {
            double unit = UnitOfMeasure.DEGREE.equals(parameter.unit())
                    ? crs.baseUnit().factor() / UnitOfMeasure.DEGREE.factor()
                    : 1;
            parameters.add(Node.of("PARAMETER", parameter.label().name(), parameter.value() / unit));
        }
        return Node.of(
                "PROJCS",
                EsriNames.plain("", crs.label().name()),
                geographic(crs.base(), crs.datum(), crs.baseUnit()),
                Node.of("PROJECTION", crs.conversion().operation().method().name()),
                parameters,
                unit(crs.axes().get(0).unit()));
    }

    /** The prime meridian is in degrees, whatever the unit. */
    private static Node geographic(Label label, Datum datum, UnitOfMeasure unit) {
        String name = KnownDatum.of(datum.label().epsgCode())
                .flatMap(known -> EsriNames.find(
                        "geodetic_crs", String.valueOf(known.crsCode().orElse(0))))
                .orElse(EsriNames.plain("GCS_", label.name()));
        Node meridian = Node.of("PRIMEM", EsriNames.plain("", datum.meridian()), datum.longitude());
        return Node.of("GEOGCS", name, datum(datum), meridian, unit(unit));
    }

    private static Node datum(Datum datum) {
        Model.Figure figure = datum.ellipsoid();
        String spheroid = EsriNames.find("ellipsoid", figure.name()).orElse(EsriNames.plain("", figure.name()));
        // A datum on another meridian has the name of the one on Greenwich.
        String name = KnownDatum.of(datum.label().epsgCode())
                .flatMap(known -> EsriNames.find("geodetic_datum", String.valueOf(known.code()))
                        .or(() -> EsriNames.find("geodetic_datum", String.valueOf(known.greenwichCode()))))
                .orElse(name("geodetic_datum", "D_", datum.label()));
        return Node.of("DATUM", name, Node.of("SPHEROID", spheroid, figure.semiMajor(), figure.inverseFlattening()));
    }

    private static void addHeight(Datum datum, List<Axis> axes, List<Node> nodes) {
        if (axes.size() == 3) {
            nodes.add(vertical(
                    name("geodetic_datum", "D_", datum.label()).replaceFirst("^D_", ""), datum(datum), axes.get(2)));
        }
    }

    private static Node vertical(String name, Node datum, Axis axis) {
        return Node.of(
                "VERTCS",
                name,
                datum,
                Node.of("PARAMETER", "Vertical_Shift", 0.0),
                Node.of("PARAMETER", "Direction", axis.direction().equals("up") ? 1.0 : -1.0),
                unit(axis.unit()));
    }

    private static Node unit(UnitOfMeasure unit) {
        String name = unit.kind() == UnitOfMeasure.Kind.LENGTH
                ? EsriNames.unit(unit.factor()).map(names -> names.get(0)).orElse("Unknown")
                : Character.toUpperCase(unit.name().charAt(0)) + unit.name().substring(1);
        return Node.of("UNIT", name, unit.factor());
    }

    private static String name(String kind, String prefix, Label label) {
        return EsriNames.find(kind, String.valueOf(label.epsgCode())).orElse(EsriNames.plain(prefix, label.name()));
    }
}
