package org.trigpoint.geotools;

import java.util.Arrays;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.operation.projection.Krovak;
import org.geotools.util.factory.FactoryRegistry;
import org.geotools.util.factory.RegistrableFactory;
import org.jspecify.annotations.Nullable;

/**
 * GeoTools' Krovak with ESRI's three axis parameters. It computes what GeoTools' does. It exists so that a CRS reaches
 * us as it was written, which two faults in GeoTools prevent:
 *
 * <ul>
 *   <li>Krovak's equals ignores those parameters, so the pool of transforms gives a CRS the ones of whichever came first.
 *   <li>The north-orientated provider also answers to "Krovak", so after EPSG:5514 was decoded, ESRI's WKT fails to parse.
 * </ul>
 */
public final class EsriKrovak extends Krovak {
    /** The one that 1.0.0 had by default. */
    private static final long serialVersionUID = 8594769380372451655L;

    private static final String[] AXIS_PARAMETERS = {"X_Scale", "Y_Scale", "XY_Plane_Rotation"};

    private EsriKrovak(ParameterValueGroup values, ParameterDescriptorGroup descriptors) {
        super(values, descriptors, true);
    }

    private double[] axes() {
        return new double[] {x_scale, y_scale, xy_plane_rotation};
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EsriKrovak that && super.equals(that) && Arrays.equals(axes(), that.axes());
    }

    @Override
    public int hashCode() {
        return super.hashCode() + Arrays.hashCode(axes());
    }

    /** Puts a provider ahead of GeoTools' own two, which are registered by then or will come after it. */
    private static <T> void precede(FactoryRegistry registry, Class<T> category, Object provider) {
        registry.getFactories(category, false)
                .filter(other -> other.getClass() == Krovak.Provider.class || other.getClass() == NorthProvider.class)
                .toList()
                .forEach(other -> registry.setOrdering(category, category.cast(provider), other));
    }

    /** Answers to "Krovak". */
    @SuppressWarnings("serial")
    public static final class AnyKrovakProvider extends Krovak.Provider implements RegistrableFactory {
        @Override
        public MathTransform createMathTransform(ParameterValueGroup values) {
            boolean esri = values.values().stream()
                    .anyMatch(value -> ((ParameterValue<?>) value).getValue() instanceof Double number
                            && !number.isNaN()
                            && Arrays.asList(AXIS_PARAMETERS)
                                    .contains(value.getDescriptor().getName().getCode()));
            return esri ? new EsriKrovak(values, getParameters()) : super.createMathTransform(values);
        }

        @Override
        public void onRegistration(FactoryRegistry registry, Class<?> category) {
            precede(registry, category, this);
        }

        @Override
        public void onDeregistration(FactoryRegistry registry, Class<?> category) {}
    }

    /** Answers to the north-orientated method's own names only. */
    @SuppressWarnings("serial")
    public static final class NorthOnlyProvider extends NorthProvider implements RegistrableFactory {
        @Override
        public boolean nameMatches(String name) {
            return !name.strip().equalsIgnoreCase("Krovak") && super.nameMatches(name);
        }

        @Override
        public void onRegistration(FactoryRegistry registry, Class<?> category) {
            precede(registry, category, this);
        }

        @Override
        public void onDeregistration(FactoryRegistry registry, Class<?> category) {}
    }
}
