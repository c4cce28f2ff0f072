package org.trigpoint.geotools;

import java.util.List;
import java.util.Map;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.parameter.DefaultParameterDescriptor;
import org.trigpoint.national.Installation;

/**
 * A whole CRS pair as one transform, so that the fast path sees all its steps. A two-dimensional step in a chain leaves
 * z alone, and a NaN z never spreads to x and y. CONCAT_MT does neither, and GeoTools cannot parse PASSTHROUGH_MT.
 */
@SuppressWarnings("serial")
public final class ChainProvider extends Provider {
    private static final String STEPS = "steps";
    private static final String SOURCE_DIMENSION = "source_dimension";
    private static final String TARGET_DIMENSION = "target_dimension";
    private static final ParameterDescriptor<String> STEPS_PARAMETER = text(STEPS);

    static final ParameterDescriptorGroup METHOD = ownMethod(
            "Trigpoint chain",
            dimension(ownName(SOURCE_DIMENSION), 2),
            dimension(ownName(TARGET_DIMENSION), 1),
            STEPS_PARAMETER);

    public ChainProvider() {
        super(2, 2, METHOD);
    }

    private static ParameterDescriptor<Integer> dimension(Map<String, Object> name, int least) {
        return new DefaultParameterDescriptor<>(name, Integer.class, null, 2, least, 3, null, true);
    }

    static TrigpointTransform create(
            List<MathTransform> steps, int sourceDimension, int targetDimension, Installation installation) {
        Definition definition = new Definition(
                METHOD,
                () -> {
                    ParameterValueGroup values = METHOD.createValue();
                    values.parameter(SOURCE_DIMENSION).setValue(sourceDimension);
                    values.parameter(TARGET_DIMENSION).setValue(targetDimension);
                    values.parameter(STEPS).setValue(Wkt.join(steps));
                    return values;
                },
                TransformSteps.ends(steps, sourceDimension, targetDimension),
                installation);
        return TrigpointTransform.of(definition.madeOf(steps), TransformSteps.of(steps));
    }

    @Override
    protected TrigpointTransform build(ParameterValueGroup values, Installation installation) throws FactoryException {
        List<MathTransform> steps = steps(values);
        Definition.Ends ends = TransformSteps.ends(
                steps,
                values.parameter(SOURCE_DIMENSION).intValue(),
                values.parameter(TARGET_DIMENSION).intValue());
        return TrigpointTransform.of(Definition.of(values, ends, installation).madeOf(steps), TransformSteps.of(steps));
    }

    private static List<MathTransform> steps(ParameterValueGroup values) throws FactoryException {
        String text = required(STEPS_PARAMETER, values);
        List<MathTransform> steps = text.isBlank() ? List.of() : Wkt.split(text);
        for (MathTransform step : steps) {
            if (step.getSourceDimensions() < 2
                    || Math.max(step.getSourceDimensions(), step.getTargetDimensions()) > 3) {
                throw new FactoryException("A chain's steps take two or three ordinates, unlike " + Wkt.oneLine(step));
            }
        }
        return steps;
    }
}
