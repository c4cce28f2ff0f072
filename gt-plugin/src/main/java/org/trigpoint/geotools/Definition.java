package org.trigpoint.geotools;

import java.util.List;
import java.util.function.Supplier;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.referencing.operation.LinearTransform;
import org.jspecify.annotations.Nullable;
import org.trigpoint.national.Installation;

/**
 * A method, its parameters and the grids in force. Definitions from before and after a reload differ, or GeoTools' pool
 * of transforms would hand back the old grids.
 */
public final class Definition {
    /** The dimensions at each end, and whether x and y are angles there. */
    public record Ends(int sourceDimension, boolean angularSource, int targetDimension, boolean angularTarget) {
        Ends reversed() {
            return new Ends(targetDimension, angularTarget, sourceDimension, angularSource);
        }
    }

    private final ParameterDescriptorGroup descriptor;
    private final Supplier<ParameterValueGroup> source;
    private final Ends ends;
    private final Installation installation;
    private final List<MathTransform> steps;
    private volatile @Nullable ParameterValueGroup values;

    /** The values are asked for only when needed: a chain's are slow to write, and few callers look at them. */
    Definition(
            ParameterDescriptorGroup descriptor,
            Supplier<ParameterValueGroup> source,
            Ends ends,
            Installation installation) {
        this(descriptor, source, ends, installation, List.of());
    }

    private Definition(
            ParameterDescriptorGroup descriptor,
            Supplier<ParameterValueGroup> source,
            Ends ends,
            Installation installation,
            List<MathTransform> steps) {
        this.steps = steps;
        this.descriptor = descriptor;
        this.source = source;
        this.ends = ends;
        this.installation = installation;
    }

    public static Definition of(ParameterValueGroup values, Ends ends, Installation installation) {
        ParameterValueGroup copy = values.clone();
        return new Definition(values.getDescriptor(), () -> copy, ends, installation);
    }

    /** The definition of a transform that has an inverse only if each of these has. */
    Definition madeOf(List<MathTransform> madeOf) {
        return new Definition(descriptor, source, ends, installation, madeOf);
    }

    /** A chain reverses linear steps itself, those that add or drop an ordinate too. */
    void requireInverse() throws NoninvertibleTransformException {
        for (MathTransform step : steps) {
            if (!(step instanceof LinearTransform)) {
                step.inverse();
            }
        }
    }

    List<MathTransform> parts() {
        return steps;
    }

    ParameterDescriptorGroup descriptor() {
        return descriptor;
    }

    Ends ends() {
        return ends;
    }

    ParameterValueGroup values() {
        return sharedValues().clone();
    }

    private ParameterValueGroup sharedValues() {
        ParameterValueGroup known = values;
        if (known == null) {
            known = source.get();
            values = known;
        }
        return known;
    }

    private List<String> settings() {
        return sharedValues().values().stream()
                .filter(value -> ((ParameterValue<?>) value).getValue() != null)
                .map(value -> value.getDescriptor().getName().getCode() + '=' + ((ParameterValue<?>) value).getValue())
                .sorted()
                .toList();
    }

    private String method() {
        return descriptor.getName().getCode();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // An installation is equal only to itself.
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof Definition that
                        && installation == that.installation
                        && method().equals(that.method())
                        && settings().equals(that.settings()));
    }

    @Override
    public int hashCode() {
        return method().hashCode() + 31 * ends.sourceDimension() + ends.targetDimension();
    }
}
