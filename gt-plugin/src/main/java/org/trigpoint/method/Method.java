package org.trigpoint.method;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.parameter.DefaultParameterDescriptorGroup;
import org.geotools.referencing.operation.transform.LinearTransform1D;
import org.trigpoint.chain.Step;
import org.trigpoint.geotools.Definition;
import org.trigpoint.geotools.Provider;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.national.Installation;

/** One of EPSG's methods: its code and name, the coordinates at its ends, its parameters and its mathematics. */
record Method(int code, String name, Space source, Space target, List<Parameter> parameters, Mathematics mathematics) {
    /** GeoTools' own Affine answers to this code, and must go on doing so. */
    private static final int AFFINE_PARAMETRIC = 9624;

    private static final Map<String, ParameterDescriptorGroup> DESCRIPTORS = new ConcurrentHashMap<>();

    @FunctionalInterface
    interface Mathematics {
        List<Step> steps(Arguments arguments);
    }

    static Optional<Method> of(int code) {
        return Optional.ofNullable(Table.BY_CODE.get(code));
    }

    Map<String, Object> names() {
        Map<String, Object> names = new HashMap<>(Provider.epsgName(code, name));
        if (code == AFFINE_PARAMETRIC) {
            names.remove(IdentifiedObject.ALIAS_KEY);
        }
        return names;
    }

    ParameterDescriptorGroup descriptors() {
        return DESCRIPTORS.computeIfAbsent(name, key -> new DefaultParameterDescriptorGroup(names(), eachDescriptor()));
    }

    GeneralParameterDescriptor[] eachDescriptor() {
        return parameters.stream().map(Parameter::descriptor).toArray(GeneralParameterDescriptor[]::new);
    }

    boolean needsEpoch() {
        return parameters.contains(HelmertMethods.EPOCH);
    }

    /** Gives the arguments this epoch, which a time-dependent method cannot do without. */
    void setEpoch(Arguments arguments, OptionalDouble epoch) throws FactoryException {
        if (epoch.isEmpty()) {
            throw Provider.notOffered(
                    '"' + name + "\" needs the epoch of the coordinates: set -D" + Epoch.PROPERTY
                            + " to a decimal year, such as 2025.0",
                    name);
        }
        arguments.set(HelmertMethods.EPOCH, epoch.getAsDouble());
    }

    /** @throws IllegalArgumentException if the arguments do not define a transform */
    MathTransform create(Arguments arguments) throws FactoryException {
        List<Step> steps = mathematics.steps(arguments);
        if (source == Space.VERTICAL) {
            // A chain needs a position. Without one there is only an offset, which is GeoTools' own transform.
            double[] zero = {0, 0, 0};
            Step.sequence(steps).apply(zero, 0);
            return LinearTransform1D.create(1, zero[2]);
        }
        Installation installation = Installation.current();
        Definition.Ends ends =
                new Definition.Ends(source.dimension, source.isAngular(), target.dimension, target.isAngular());
        return TrigpointTransform.of(
                Definition.of(arguments.values(this), ends, installation),
                IrishPolynomial.routeFor(steps, installation).orElse(steps));
    }

    /** Apart, so that it is filled after the tables that it gathers, whichever class is loaded first. */
    private static final class Table {
        static final Map<Integer, Method> BY_CODE = Stream.of(
                        HelmertMethods.ALL, OffsetMethods.ALL, AffineMethods.ALL, PolynomialMethods.ALL)
                .flatMap(List::stream)
                .collect(Collectors.toUnmodifiableMap(Method::code, method -> method));
    }
}
