package org.trigpoint.text;

import static org.trigpoint.text.syntax.Place.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.measure.Unit;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.NoSuchIdentifierException;
import org.geotools.api.referencing.operation.Conversion;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.api.util.GenericName;
import org.geotools.measure.Units;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.operation.DefiningConversion;
import org.jspecify.annotations.Nullable;
import org.trigpoint.text.Model.Figure;
import org.trigpoint.text.Model.Label;
import org.trigpoint.text.Model.Parameter;
import org.trigpoint.text.UnitOfMeasure.Kind;
import org.trigpoint.text.syntax.RawText;

/** Finds the provider for a map projection, and gives it the parameters. */
final class ConversionBuilder {
    /** As many figures as PROJ writes, less a few. */
    private static final double SAME_VALUE = 1e-9;

    private final Model.Projected crs;
    private final Label method;
    private final ParameterValueGroup group;

    /** By the provider's name for the parameter, in metres, degrees or unity. */
    private final Map<String, Double> values = new HashMap<>();

    private final Map<String, Label> labels = new HashMap<>();

    private ConversionBuilder(Model.Projected crs, ParameterValueGroup group) {
        this.crs = crs;
        this.method = crs.conversion().operation().method();
        this.group = group;
    }

    static Conversion build(Model.Projected crs) throws FactoryException {
        Model.Operation operation = crs.conversion().operation();
        Label method = operation.method();
        if (!operation.files().isEmpty()) {
            throw method.place().error(quote(operation.files().get(0)) + " is not a number");
        }
        Figure figure = crs.conversion().figure();
        if (figure == null) {
            figure = crs.datum().ellipsoid();
        }
        Projection row = row(method, figure);
        MathTransformFactory factory = ReferencingFactoryFinder.getMathTransformFactory(null);
        ConversionBuilder builder;
        try {
            builder = new ConversionBuilder(crs, factory.getDefaultParameters(row.provider()));
        } catch (NoSuchIdentifierException e) {
            throw unsupported(method);
        }
        for (Parameter parameter : operation.parameters()) {
            builder.add(AtlasConversions.bare(row.provider(), parameter));
        }
        for (String rule : row.rules()) {
            if (rule.contains("=")) {
                builder.restrict(rule);
            }
        }
        if (row.provider().endsWith("Oblique_Mercator")) {
            builder.requireSoundAzimuth(row.provider().equals("Oblique_Mercator"));
        }
        return builder.finish(row.rules().contains("authalic") ? figure.authalic() : figure);
    }

    private static Projection row(Label method, Figure figure) throws FactoryException {
        List<Projection> rows = Projection.of(method);
        for (Projection row : rows) {
            if (figure.isSphere() || !row.rules().contains("sphere")) {
                return row;
            }
        }
        if (!rows.isEmpty()) {
            throw method.place().error("the method " + quote(method.name()) + " is supported only on a sphere");
        }
        if (!method.name().matches("[A-Za-z]\\w*|PROJ [\\w =]*")) {
            throw unsupported(method);
        }
        // ESRI's WKT 2 keeps the names of its WKT 1, which GeoTools knows.
        return new Projection(List.of(), List.of(), method.name(), List.of(), List.of(), List.of());
    }

    private static FactoryException unsupported(Label method) {
        return method.place().error("the method " + quote(method.name()) + " is not supported");
    }

    private void add(Parameter parameter) throws FactoryException {
        Label label = parameter.label();
        Optional<List<String>> byCode = Tables.find("parameter", String.valueOf(label.epsgCode()));
        Optional<ParameterDescriptor<?>> found = find(label.name().equals("k") ? "k_0" : label.name());
        if (found.isEmpty() && byCode.isPresent()) {
            found = find(byCode.get().get(0));
        }
        if (found.isEmpty()) {
            if (hasNoEffect(parameter)) {
                return;
            }
            throw label.place()
                    .error("the parameter " + quote(label.name()) + " is not supported in " + quote(method.name()));
        }
        Kind kind = kind(found.get().getUnit());
        UnitOfMeasure unit = parameter.unit();
        if (unit == null) {
            // ISO 19162, section 9.3.4.
            unit = kind == Kind.ANGLE
                    ? crs.baseUnit()
                    : kind == Kind.LENGTH ? crs.axes().get(0).unit() : UnitOfMeasure.UNITY;
        }
        double value = unit.convert(parameter.value(), kind, label.place());
        String name = found.get().getName().getCode();
        if (name.equalsIgnoreCase("scale_factor") && value <= 0) {
            throw label.place().error("a scale factor must be above 0");
        }
        if (labels.put(name, label) != null) {
            throw label.place().error("the parameter " + quote(label.name()) + " is given twice");
        }
        values.put(name, value);
    }

    /** Some of GeoTools' providers lack a false origin, or the like, which does no harm when it is zero. */
    private static boolean hasNoEffect(Parameter parameter) {
        String name = RawText.key(parameter.label().name());
        return name.matches("scalefactor.*|k0?")
                ? parameter.value() == 1
                : parameter.value() == 0
                        && (name.startsWith("false")
                                || name.endsWith("origin")
                                || name.matches("(lat|lon|x|y)0")
                                || name.equals("centralmeridian"));
    }

    private Optional<ParameterDescriptor<?>> find(String name) {
        String key = RawText.key(name);
        for (GeneralParameterDescriptor candidate : group.getDescriptor().descriptors()) {
            boolean matches = RawText.key(candidate.getName().getCode()).equals(key);
            for (GenericName alias : candidate.getAlias()) {
                matches |= RawText.key(alias.tip().toString()).equals(key);
            }
            if (matches
                    && candidate instanceof ParameterDescriptor<?> descriptor
                    && descriptor.getValueClass() == Double.class) {
                return Optional.of(descriptor);
            }
        }
        return Optional.empty();
    }

    /** A rule such as {@code latitude_of_origin=90|-90}. */
    private void restrict(String rule) throws FactoryException {
        String name = rule.substring(0, rule.indexOf('='));
        String[] allowed = rule.substring(name.length() + 1).split("\\|", -1);
        Double given = values.putIfAbsent(name, Double.valueOf(allowed[0]));
        if (given == null) {
            return;
        }
        for (String value : allowed) {
            if (Math.abs(given - Double.parseDouble(value)) < SAME_VALUE) {
                return;
            }
        }
        Label label = labels.getOrDefault(name, method);
        throw label.place()
                .error("in " + quote(method.name()) + " the parameter " + quote(label.name()) + " is supported only as "
                        + String.join(" or ", allowed));
    }

    /** Due east or west, GeoTools' formulas may be half the globe out. EPSG's one use of that is out by 5 cm. */
    private void requireSoundAzimuth(boolean variantB) throws FactoryException {
        double azimuth = values.getOrDefault("azimuth", 0.0);
        boolean swiss = variantB && azimuth == 90 && values.getOrDefault("rectified_grid_angle", azimuth) == 90;
        if (Math.abs(Math.IEEEremainder(azimuth - 90, 180)) < SAME_VALUE && !swiss) {
            throw labels.getOrDefault("azimuth", method)
                    .place()
                    .error(
                            "an azimuth due east or west is supported only in variant B, with it and the skew both 90 degrees");
        }
    }

    private Conversion finish(Figure figure) throws FactoryException {
        if (find("semi_major").isEmpty()) {
            throw unsupported(method);
        }
        values.putIfAbsent("semi_major", figure.semiMajor());
        values.putIfAbsent("semi_minor", figure.semiMinor());
        for (Map.Entry<String, Double> entry : values.entrySet()) {
            ParameterValue<?> parameter = group.parameter(entry.getKey());
            Kind kind = kind(parameter.getDescriptor().getUnit());
            double value = entry.getValue();
            try {
                if (kind == Kind.SCALE) {
                    parameter.setValue(value);
                } else if (kind == Kind.LENGTH) {
                    parameter.setValue(value, Units.METRE);
                } else {
                    // GeoTools takes no longitude of 0 to 360, which is how climate models count them.
                    boolean wrap = Math.abs(value) > 180 && Math.abs(value) <= 360 && isLongitude(entry.getKey());
                    wrap &= parameter.getDescriptor().getMaximumValue() != null;
                    parameter.setValue(wrap ? Math.IEEEremainder(value, 360) : value, Units.DEGREE_ANGLE);
                }
            } catch (IllegalArgumentException e) {
                Label label = labels.getOrDefault(entry.getKey(), method);
                throw label.place().error(quote(label.name()) + " has an impossible value", e);
            }
        }
        return new DefiningConversion(CrsBuilder.nameOf(crs.conversion().name()), group);
    }

    private static boolean isLongitude(String name) {
        return name.equals("central_meridian") || RawText.key(name).startsWith("longitude");
    }

    private static Kind kind(@Nullable Unit<?> unit) {
        if (unit == null || unit.equals(Units.ONE)) {
            return Kind.SCALE;
        }
        return unit.isCompatible(Units.METRE) ? Kind.LENGTH : Kind.ANGLE;
    }
}
