package org.trigpoint.geotools.projection;

import java.util.Arrays;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.PlanarProjection;
import org.geotools.referencing.operation.MathTransformProvider;
import org.geotools.referencing.operation.projection.EquidistantConic;
import org.geotools.util.factory.FactoryRegistry;
import org.geotools.util.factory.RegistrableFactory;
import org.jspecify.annotations.Nullable;

/**
 * GeoTools' projection, with the same results. Its equals ignores the standard parallels, so the pool of transforms gives
 * a CRS those of whichever came first. This one's does not.
 */
public final class DistinctEquidistantConic extends EquidistantConic {
    private static final long serialVersionUID = 1L;

    private final double[] parallels;

    private DistinctEquidistantConic(ParameterValueGroup values) {
        super(values);
        ParameterValueGroup own = getParameterValues();
        parallels = new double[] {
            own.parameter("standard_parallel_1").doubleValue(),
            own.parameter("standard_parallel_2").doubleValue()
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DistinctEquidistantConic that
                && super.equals(that)
                && Arrays.equals(parallels, that.parallels);
    }

    @Override
    public int hashCode() {
        return super.hashCode() + Arrays.hashCode(parallels);
    }

    /** Goes ahead of GeoTools' provider, under its names. */
    @SuppressWarnings("serial")
    public static final class FirstProvider extends AbstractProvider implements RegistrableFactory {
        public FirstProvider() {
            super(new EquidistantConic.Provider().getParameters());
        }

        @Override
        public Class<PlanarProjection> getOperationType() {
            return PlanarProjection.class;
        }

        @Override
        protected MathTransform createMathTransform(ParameterValueGroup values) {
            return new DistinctEquidistantConic(values);
        }

        @Override
        public void onRegistration(FactoryRegistry registry, Class<?> category) {
            registry.getFactories(MathTransformProvider.class, false)
                    .filter(other -> other.getClass() == EquidistantConic.Provider.class)
                    .toList()
                    .forEach(other -> registry.setOrdering(MathTransformProvider.class, this, other));
        }

        @Override
        public void onDeregistration(FactoryRegistry registry, Class<?> category) {}
    }
}
