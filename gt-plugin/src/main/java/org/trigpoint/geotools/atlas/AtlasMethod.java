package org.trigpoint.geotools.atlas;

import java.io.Serial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.measure.Unit;
import org.geotools.api.metadata.citation.Citation;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.Projection;
import org.geotools.api.util.GenericName;
import org.geotools.measure.Units;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.parameter.DefaultParameterDescriptor;
import org.geotools.parameter.DefaultParameterDescriptorGroup;
import org.geotools.referencing.NamedIdentifier;
import org.geotools.referencing.operation.MathTransformProvider;
import org.geotools.referencing.operation.projection.MapProjection.AbstractProvider;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.atlas.Key;
import org.trigpoint.geodesy.atlas.Variant;
import org.trigpoint.geodesy.projection.PlaneProjection;

/**
 * A projection of the atlas under one of its names. Under PROJ's, as in {@code PROJ hammer}, its parameters are PROJ's
 * keys and have no unit. So WKT states them in degrees and metres whatever the CRS's units are, which is how PROJ reads them.
 */
final class AtlasMethod extends MathTransformProvider {
    @Serial
    private static final long serialVersionUID = 1;

    private static final Map<String, AtlasMethod> KNOWN = new ConcurrentHashMap<>();

    /** What ESRI, GDAL and WKT 2 also call a parameter. */
    private static final Map<String, List<String>> ALIASES = Map.of(
            "central_meridian",
            List.of("longitude_of_center", "Longitude of natural origin", "Longitude of topocentric origin"),
            "latitude_of_origin",
            List.of(
                    "latitude_of_center",
                    "Central_Parallel",
                    "Latitude of natural origin",
                    "Latitude of topocentric origin",
                    "Latitude of true scale"),
            "standard_parallel_1",
            List.of("Latitude of 1st standard parallel"),
            "scale_factor",
            List.of("Scale factor at natural origin"),
            "height",
            List.of("Viewpoint height"),
            "lon_0",
            List.of("central_meridian"));

    private final transient Variant variant;

    /** As {@link WktName#keys}. */
    private final transient Map<String, String> keys;

    private AtlasMethod(ParameterDescriptorGroup parameters, Variant variant, Map<String, String> keys) {
        super(2, 2, parameters);
        this.variant = variant;
        this.keys = keys;
    }

    static Optional<AtlasMethod> named(String name) {
        Optional<WktName> row = WktName.of(name);
        return Variant.named(row.map(WktName::variant).orElse(name))
                .map(variant -> KNOWN.computeIfAbsent(
                        row.map(WktName::name).orElseGet(variant::name), own -> create(own, variant, row)));
    }

    private static AtlasMethod create(String name, Variant variant, Optional<WktName> row) {
        Map<String, Key> byName = new LinkedHashMap<>();
        variant.keys().forEach(key -> byName.put(key.name(), key));
        Map<String, String> keys = new LinkedHashMap<>();
        byName.keySet().forEach(key -> keys.put(key, key));
        Map<String, String> own = row.map(WktName::keys).orElse(keys);
        List<GeneralParameterDescriptor> all =
                new ArrayList<>(List.of(AbstractProvider.SEMI_MAJOR, AbstractProvider.SEMI_MINOR));
        own.forEach((parameter, key) -> all.add(descriptor(parameter, byName.get(key), row.isPresent())));
        List<String> esri = row.map(WktName::esriForms).orElse(List.of()).stream()
                .filter(form -> !form.contains("/"))
                .limit(1)
                .toList();
        return new AtlasMethod(
                new DefaultParameterDescriptorGroup(
                        names(name, Citations.ESRI, esri), all.toArray(GeneralParameterDescriptor[]::new)),
                variant,
                own);
    }

    /** @param key null for a parameter that may have only one value, and is not written unless it was read */
    private static ParameterDescriptor<Double> descriptor(String name, @Nullable Key key, boolean withUnit) {
        boolean angle = key == null ? !name.equals("scale_factor") : key.isAngle();
        boolean length = key != null && key.isLength();
        Unit<?> unit = withUnit && angle ? Units.DEGREE_ANGLE : withUnit && length ? Units.METRE : Units.ONE;
        Double fallback = key == null || Double.isNaN(key.fallback()) ? null : key.fallback();
        return new DefaultParameterDescriptor<>(
                names(name, Citations.GEOTOOLS, ALIASES.getOrDefault(name, List.of())),
                Double.class,
                null,
                fallback,
                null,
                null,
                unit,
                key != null && (key.required() || fallback != null));
    }

    private static Map<String, Object> names(String name, Citation authority, List<String> aliases) {
        List<GenericName> all = new ArrayList<>(List.of(new NamedIdentifier(Citations.OGC, name)));
        aliases.forEach(alias -> all.add(new NamedIdentifier(authority, alias)));
        return Map.of(
                IdentifiedObject.NAME_KEY, all.get(0), IdentifiedObject.ALIAS_KEY, all.toArray(GenericName[]::new));
    }

    @Override
    public Class<Projection> getOperationType() {
        return Projection.class;
    }

    @Override
    protected MathTransform createMathTransform(ParameterValueGroup given) throws FactoryException {
        try {
            Map<String, Double> values = new HashMap<>();
            for (GeneralParameterValue entry : ensureValidValues(given).values()) {
                if (entry instanceof ParameterValue<?> parameter && parameter.getValue() != null) {
                    // Adding zero turns -0.0 into 0.0, which would otherwise compare as different.
                    values.put(
                            entry.getDescriptor().getName().getCode(),
                            parameter.doubleValue(parameter.getDescriptor().getUnit()) + 0.0);
                }
            }
            return new AtlasProjection(this, Map.copyOf(values));
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw new FactoryException("Cannot create \"" + getName().getCode() + "\": " + e.getMessage(), e);
        }
    }

    /** @param values by the parameters' own names, in degrees and metres */
    PlaneProjection mathematics(Ellipsoid ellipsoid, Map<String, Double> values) {
        Map<String, Double> byKey = new HashMap<>();
        keys.forEach((parameter, key) -> {
            Double value = values.get(parameter);
            if (value != null && Character.isLetter(key.charAt(0))) {
                byKey.put(key, value);
            } else if (value != null && value != Double.parseDouble(key)) {
                throw new IllegalArgumentException(parameter + " is supported only as " + key);
            }
        });
        return variant.create(ellipsoid, byKey);
    }

    @Serial
    private Object readResolve() {
        return named(getName().getCode()).orElseThrow();
    }
}
