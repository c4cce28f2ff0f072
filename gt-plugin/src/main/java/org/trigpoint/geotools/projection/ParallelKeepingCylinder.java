package org.trigpoint.geotools.projection;

import java.io.Serial;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.measure.Units;
import org.geotools.parameter.DefaultParameterDescriptorGroup;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.operation.projection.CylindricalEqualArea;
import org.geotools.util.factory.FactoryRegistry;
import org.geotools.util.factory.RegistrableFactory;
import org.jspecify.annotations.Nullable;

/**
 * GeoTools' cylindrical equal-area projection with a standard parallel. It computes what GeoTools' does, which ignores
 * the parallel. GeoTools' equals ignores it too, so the pool of transforms would give a CRS the parallel of whichever came
 * first, and the CRS's twin could not put it right.
 */
@SuppressWarnings("serial") // The providers have no state.
public final class ParallelKeepingCylinder extends CylindricalEqualArea {
    @Serial
    private static final long serialVersionUID = 1;

    private static final String PARALLEL = "standard_parallel_1";

    /** GeoTools' descriptors of EPSG's method 9834, but for a parallel that PROJ finds in WKT. */
    private static final ParameterDescriptorGroup SPHERICAL = spherical();

    private final double parallel;
    private final boolean spherical;

    private ParallelKeepingCylinder(ParameterValueGroup values, boolean spherical) {
        super(values);
        this.spherical = spherical;
        parallel = values.parameter(PARALLEL).doubleValue();
    }

    private static ParameterDescriptorGroup spherical() {
        ParameterDescriptorGroup geoTools = new LambertCylindricalEqualAreaProvider().getParameters();
        return new DefaultParameterDescriptorGroup(
                AbstractIdentifiedObject.getProperties(geoTools),
                geoTools.descriptors().stream()
                        .map(one -> Arguments.name(one).equals(PARALLEL) ? Descriptors.CYLINDER_PARALLEL : one)
                        .toArray(GeneralParameterDescriptor[]::new));
    }

    @Override
    public ParameterDescriptorGroup getParameterDescriptors() {
        return spherical ? SPHERICAL : super.getParameterDescriptors();
    }

    /** GeoTools takes the parallel for degrees, whatever its unit. */
    private static ParameterValueGroup inDegrees(ParameterValueGroup values) {
        ParameterValueGroup copy = values.clone();
        ParameterValue<?> parallel = copy.parameter(PARALLEL);
        if (parallel.getValue() != null) {
            parallel.setValue(parallel.doubleValue(Units.DEGREE_ANGLE), Units.DEGREE_ANGLE);
        }
        return copy;
    }

    private static MathTransform keepingParallel(MathTransform geoTools) {
        ParameterValueGroup values = ((CylindricalEqualArea) geoTools).getParameterValues();
        return values.parameter(PARALLEL).doubleValue() == 0 ? geoTools : new ParallelKeepingCylinder(values, false);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParallelKeepingCylinder that
                && super.equals(that)
                && parallel == that.parallel
                && spherical == that.spherical;
    }

    @Override
    public int hashCode() {
        return super.hashCode() + Double.hashCode(parallel);
    }

    /** Goes ahead of the provider that it extends. */
    private interface Preceding extends RegistrableFactory {
        @Override
        default void onRegistration(FactoryRegistry registry, Class<?> category) {
            precede(registry, category);
        }

        private <T> void precede(FactoryRegistry registry, Class<T> category) {
            registry.getFactories(category, false)
                    .filter(other -> other.getClass() == getClass().getSuperclass())
                    .toList()
                    .forEach(other -> registry.setOrdering(category, category.cast(this), other));
        }

        @Override
        default void onDeregistration(FactoryRegistry registry, Class<?> category) {}
    }

    public static final class Plain extends Provider implements Preceding {
        @Override
        protected MathTransform createMathTransform(ParameterValueGroup values) throws FactoryException {
            return keepingParallel(super.createMathTransform(inDegrees(values)));
        }
    }

    public static final class Behrmann extends BehrmannProvider implements Preceding {
        @Override
        protected MathTransform createMathTransform(ParameterValueGroup values) throws FactoryException {
            return keepingParallel(super.createMathTransform(inDegrees(values)));
        }
    }

    public static final class Spherical extends LambertCylindricalEqualAreaProvider implements Preceding {
        @Override
        public ParameterDescriptorGroup getParameters() {
            return SPHERICAL;
        }

        @Override
        protected MathTransform createMathTransform(ParameterValueGroup values) throws FactoryException {
            return new ParallelKeepingCylinder(inDegrees(values), true);
        }
    }
}
