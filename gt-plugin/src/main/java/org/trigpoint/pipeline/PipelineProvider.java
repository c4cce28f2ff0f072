package org.trigpoint.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.parameter.DefaultParameterDescriptor;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.trigpoint.geotools.Definition;
import org.trigpoint.geotools.Provider;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.method.Epoch;
import org.trigpoint.national.Installation;

/** Offers {@code PARAM_MT["PROJ_Pipeline", PARAMETER["definition", "+proj=pipeline +step ..."]]} to GeoTools. */
@SuppressWarnings("serial")
public final class PipelineProvider extends Provider {
    private static final String NAME = "PROJ_Pipeline";
    private static final String DEFINITION = "definition";
    private static final String DIMENSION = "dimension";
    private static final String AXES = "axes";
    private static final String EPOCH = "epoch";

    public PipelineProvider() {
        super(
                2,
                2,
                ownMethod(
                        NAME,
                        text(DEFINITION),
                        text(AXES, false),
                        new DefaultParameterDescriptor<>(
                                ownName(DIMENSION), Integer.class, null, null, 2, 3, null, false),
                        new DefaultParameterDescriptor<>(
                                ownName(EPOCH), Double.class, null, null, null, null, null, false)));
    }

    /** What the WKT would give, with these of its optional parameters. */
    public static MathTransform create(String definition, OptionalInt dimension, OptionalDouble epoch)
            throws FactoryException {
        MathTransformFactory factory = ReferencingFactoryFinder.getMathTransformFactory(null);
        ParameterValueGroup values = factory.getDefaultParameters(NAME);
        values.parameter(DEFINITION).setValue(definition);
        dimension.ifPresent(size -> values.parameter(DIMENSION).setValue(size));
        epoch.ifPresent(year -> values.parameter(EPOCH).setValue(year));
        return factory.createParameterizedTransform(values);
    }

    @Override
    protected TrigpointTransform build(ParameterValueGroup values, Installation installation) throws FactoryException {
        OptionalDouble epoch;
        try {
            epoch = optional(EPOCH, values).stream().mapToDouble(Epoch::parse).findFirst();
        } catch (IllegalArgumentException e) {
            throw new FactoryException(NAME + ": " + e.getMessage(), e);
        }
        String definition = required(DEFINITION, values);
        Optional<String> axes = optional(AXES, values);
        if (axes.isPresent() && !axes.get().matches("(angles|lengths) to (angles|lengths)")) {
            throw new FactoryException(NAME + ": the parameter \"axes\" must be like \"angles to lengths\"");
        }
        List<Settings> steps = Settings.parse(definition);
        Pipeline pipeline = Pipeline.read(
                axes.isPresent() ? Settings.inStandardAxes(steps) : steps,
                optional(DIMENSION, values).stream().mapToInt(Integer::parseInt).findFirst(),
                epoch,
                installation.store());
        if (axes.isPresent() && !axes.get().matches(pipeline.kinds().replace("anything", "\\w+"))) {
            throw new FactoryException(
                    "The pipeline goes from " + pipeline.kinds() + ", but its pair of CRSs from " + axes.get());
        }
        // A stored transform must give the same results in a JVM with another epoch.
        ParameterValueGroup stored = values.clone();
        pipeline.jvmEpoch().ifPresent(year -> stored.parameter(EPOCH).setValue(year));
        // WKT cannot hold the quotation mark of seconds of arc, which an angle can do without.
        stored.parameter(DEFINITION).setValue(Settings.onOneLine(definition).replace("\"", ""));
        return TrigpointTransform.of(Definition.of(stored, pipeline.ends(), installation), pipeline.steps());
    }
}
