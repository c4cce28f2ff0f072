package org.trigpoint.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.geodesy.atlas.Atlas;
import org.trigpoint.geodesy.atlas.Key;
import org.trigpoint.geodesy.atlas.Variant;
import org.trigpoint.text.Model.Label;
import org.trigpoint.text.Model.Operation;
import org.trigpoint.text.Model.Parameter;
import org.trigpoint.text.ProjArguments.Argument;
import org.trigpoint.text.UnitOfMeasure.Kind;

/** The methods that PROJ names after their strings, as in {@code PROJ hammer}. Their parameters are the string's keys. */
final class AtlasConversions {
    private AtlasConversions() {}

    static Operation read(ProjArguments arguments, Argument proj) throws FactoryException {
        Variant variant = variant(arguments, proj);
        return new Operation(new Label(variant.name(), proj.place()), parameters(variant, arguments), List.of());
    }

    /** GDAL reads {@code R_A} and {@code R} back from these methods. GeoTools' own stay what they are. */
    static boolean statesItsFigure(Argument proj) {
        String name = proj.value().toLowerCase(Locale.ROOT);
        return !name.matches("aeqd|cea|eqc|eqearth|laea|merc|ortho|poly|robin|sinu")
                && Atlas.design(name).isPresent();
    }

    static Operation read(ProjArguments arguments, Argument proj, Model.Figure sphere) throws FactoryException {
        Operation operation = read(arguments, proj);
        List<Parameter> parameters = new ArrayList<>(operation.parameters());
        parameters.add(new Parameter(new Label("R", proj.place()), sphere.semiMajor(), UnitOfMeasure.UNITY));
        return new Operation(operation.method(), parameters, List.of());
    }

    static List<Parameter> parameters(Variant variant, ProjArguments arguments) throws FactoryException {
        List<Parameter> parameters = new ArrayList<>();
        for (Key key : variant.keys()) {
            String name = key.name().equals("k_0") ? "k" : key.name().toLowerCase(Locale.ROOT);
            if (key.required() || arguments.has(name)) {
                Argument given = arguments.required(name);
                parameters.add(new Parameter(
                        new Label(key.name(), given.place()),
                        key.isAngle() ? given.angle() : given.number(),
                        UnitOfMeasure.UNITY));
            }
        }
        return parameters;
    }

    private static Variant variant(ProjArguments arguments, Argument proj) throws FactoryException {
        String name = Variant.PREFIX + proj.value().toLowerCase(Locale.ROOT);
        Argument last = name.endsWith(" ob_tran") ? arguments.required("o_proj") : proj;
        if (name.endsWith(" ob_tran")) {
            name += " o_proj=" + last.value().toLowerCase(Locale.ROOT);
        }
        Variant plain = Variant.named(name)
                .filter(found -> !last.value().contains(" "))
                .orElseThrow(() -> last.error("is not a supported projection"));
        for (String word : plain.allowedWords()) {
            String[] parts = word.toLowerCase(Locale.ROOT).split("=", 2);
            String value = parts.length > 1 ? parts[1] : "";
            if (arguments
                    .peek(parts[0])
                    .filter(given -> given.value().equalsIgnoreCase(value))
                    .isPresent()) {
                arguments.take(parts[0]);
                name += " " + word;
            }
        }
        return Variant.named(name).orElseThrow();
    }

    /** WKT 2 may give a key a unit. The method takes bare numbers, in degrees and metres. */
    static Parameter bare(String method, Parameter parameter) throws FactoryException {
        if (!method.startsWith(Variant.PREFIX)) {
            return parameter;
        }
        Variant variant = Variant.named(method).orElseThrow();
        UnitOfMeasure unit = parameter.unit();
        double value = parameter.value();
        for (Key key : variant.keys()) {
            if (key.name().equalsIgnoreCase(parameter.label().name())
                    && unit != null
                    && !unit.equals(UnitOfMeasure.UNITY)) {
                // PROJ gives the unit of a ratio to any key that it does not know.
                Kind kind = unit.kind() == Kind.SCALE
                        ? Kind.SCALE
                        : key.isAngle() ? Kind.ANGLE : key.isLength() ? Kind.LENGTH : Kind.SCALE;
                value = unit.convert(value, kind, parameter.label().place());
            }
        }
        return new Parameter(parameter.label(), value, UnitOfMeasure.UNITY);
    }
}
