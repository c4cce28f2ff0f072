package org.trigpoint.geotools;

import java.net.URI;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.measure.Unit;
import org.geotools.api.metadata.citation.Citation;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptorGroup;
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

    static final Citation TRIGPOINT = (Citation) new CitationImpl("Trigpoint").unmodifiable();

    Provider(int sourceDimension, int targetDimension, ParameterDescriptorGroup parameters) {
        super(sourceDimension, targetDimension, parameters);
    }

    abstract TrigpointTransform build(ParameterValueGroup values, Installation installation)
            throws FactoryException, DamagedGridException;

    /** A transform with longitude and latitude at both ends. */
    final TrigpointTransform geographic(ParameterValueGroup values, Installation installation, Step... parts) {
        Definition.Ends ends = new Definition.Ends(getSourceDimensions(), true, getTargetDimensions(), true);
        return TrigpointTransform.of(Definition.of(values, ends, installation), List.of(parts));
    }

    @Override
    public final Class<Transformation> getOperationType() {
        return Transformation.class;
    }

    @Override
    protected final MathTransform createMathTransform(ParameterValueGroup values) throws FactoryException {
        return create(values, Installation.current());
    }

    /** With the parameters that are given, by name. */
    final TrigpointTransform create(Map<String, Object> settings, Installation installation) throws FactoryException {
        ParameterValueGroup values = getParameters().createValue();
        settings.forEach((name, value) -> values.parameter(name).setValue(value));
        return create(values, installation);
    }

    private TrigpointTransform create(ParameterValueGroup values, Installation installation) throws FactoryException {
        try {
            return build(values, installation);
        } catch (DamagedGridException e) {
            throw new FactoryException(e.getMessage(), e);
        }
    }

    /** The kind of refusal that makes GeoTools pass over an EPSG operation quietly, as it does without the plugin. */
    public static NoSuchIdentifierException notOffered(String message, String identifier) {
        return new NoSuchIdentifierException(message, identifier);
    }

    static String required(ParameterDescriptor<?> parameter, ParameterValueGroup values) throws FactoryException {
        String name = parameter.getName().getCode();
        Object value = values.parameter(name).getValue();
        if (value == null) {
            throw new FactoryException(
                    values.getDescriptor().getName().getCode() + " needs the parameter \"" + name + '"');
        }
        return value.toString();
    }

    static ParameterDescriptorGroup ownMethod(String name, GeneralParameterDescriptor... parameters) {
        return new DefaultParameterDescriptorGroup(ownName(name), parameters);
    }

    static ParameterDescriptorGroup epsgMethod(int code, String name, GeneralParameterDescriptor... parameters) {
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

    static ParameterDescriptor<URI> file(Map<String, Object> name) {
        return new DefaultParameterDescriptor<>(name, URI.class, null, null, null, null, null, true);
    }

    static ParameterDescriptor<String> text(String name) {
        return new DefaultParameterDescriptor<>(ownName(name), String.class, null, null, null, null, null, true);
    }

    static ParameterDescriptor<Double> number(Map<String, Object> name, @Nullable Unit<?> unit, boolean required) {
        return new DefaultParameterDescriptor<>(name, Double.class, null, 0.0, null, null, unit, required);
    }
}
