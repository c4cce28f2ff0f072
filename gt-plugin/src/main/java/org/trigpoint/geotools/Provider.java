package org.trigpoint.geotools;

import java.net.URI;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.measure.Unit;
import org.geotools.api.metadata.citation.Citation;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.NoSuchIdentifierException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.Transformation;
import org.geotools.metadata.iso.citation.CitationImpl;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.parameter.DefaultParameterDescriptor;
import org.geotools.parameter.DefaultParameterDescriptorGroup;
import org.geotools.referencing.NamedIdentifier;
import org.geotools.referencing.operation.MathTransformProvider;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Step;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.national.Installation;

/** What the providers of {@link TrigpointTransform}s share. */
public abstract class Provider extends MathTransformProvider {
    private static final long serialVersionUID = 1;

    public static final Citation TRIGPOINT = (Citation) new CitationImpl("Trigpoint").unmodifiable();

    protected Provider(int sourceDimension, int targetDimension, ParameterDescriptorGroup parameters) {
        super(sourceDimension, targetDimension, parameters);
    }

    protected abstract TrigpointTransform build(ParameterValueGroup values, Installation installation)
            throws FactoryException, DamagedGridException;

    /** A transform with longitude and latitude at both ends. */
    protected final TrigpointTransform geographic(
            ParameterValueGroup values, Installation installation, Step... steps) {
        Definition.Ends ends = new Definition.Ends(getSourceDimensions(), true, getTargetDimensions(), true);
        return TrigpointTransform.of(Definition.of(values, ends, installation), List.of(steps));
    }

    @Override
    public final Class<Transformation> getOperationType() {
        return Transformation.class;
    }

    @Override
    protected final MathTransform createMathTransform(ParameterValueGroup values) throws FactoryException {
        try {
            return build(values, Installation.current());
        } catch (DamagedGridException e) {
            throw new FactoryException(e.getMessage(), e);
        }
    }

    /** The kind of refusal that makes GeoTools pass over an EPSG operation quietly, as it does without the plugin. */
    public static NoSuchIdentifierException notOffered(String message, String identifier) {
        return new NoSuchIdentifierException(message, identifier);
    }

    protected static String required(ParameterDescriptor<?> parameter, ParameterValueGroup values)
            throws FactoryException {
        return required(parameter.getName().getCode(), values);
    }

    protected static String required(String name, ParameterValueGroup values) throws FactoryException {
        return optional(name, values)
                .orElseThrow(() -> new FactoryException(
                        values.getDescriptor().getName().getCode() + " needs the parameter \"" + name + '"'));
    }

    /** Asking the group itself for an optional parameter would add it. */
    protected static Optional<String> optional(String name, ParameterValueGroup values) {
        return values.values().stream()
                .filter(value -> value.getDescriptor().getName().getCode().equals(name))
                .flatMap(value -> Stream.ofNullable(((ParameterValue<?>) value).getValue()))
                .map(Object::toString)
                .findFirst();
    }

    public static ParameterDescriptorGroup ownMethod(String name, GeneralParameterDescriptor... parameters) {
        return new DefaultParameterDescriptorGroup(ownName(name), parameters);
    }

    public static ParameterDescriptorGroup epsgMethod(int code, String name, GeneralParameterDescriptor... parameters) {
        return new DefaultParameterDescriptorGroup(epsgName(code, name), parameters);
    }

    public static Map<String, Object> ownName(String name) {
        return Map.of(NAME_KEY, new NamedIdentifier(TRIGPOINT, name));
    }

    public static Map<String, Object> epsgName(int code, String name) {
        NamedIdentifier[] names = {
            new NamedIdentifier(Citations.EPSG, name), new NamedIdentifier(Citations.EPSG, String.valueOf(code))
        };
        Map<String, Object> properties = new HashMap<>(toMap(names));
        properties.put(IDENTIFIERS_KEY, Arrays.copyOfRange(names, 1, 2));
        return properties;
    }

    public static ParameterDescriptor<URI> file(Map<String, Object> name) {
        return new DefaultParameterDescriptor<>(name, URI.class, null, null, null, null, null, true);
    }

    public static ParameterDescriptor<String> text(String name) {
        return text(name, true);
    }

    public static ParameterDescriptor<String> text(String name, boolean required) {
        return new DefaultParameterDescriptor<>(ownName(name), String.class, null, null, null, null, null, required);
    }

    /** One of EPSG's codes. */
    public static ParameterDescriptor<Integer> code(String name, boolean required) {
        return new DefaultParameterDescriptor<>(ownName(name), Integer.class, null, null, null, null, null, required);
    }

    public static ParameterDescriptor<Double> number(
            Map<String, Object> name, @Nullable Unit<?> unit, boolean required) {
        return new DefaultParameterDescriptor<>(name, Double.class, null, 0.0, null, null, unit, required);
    }
}
