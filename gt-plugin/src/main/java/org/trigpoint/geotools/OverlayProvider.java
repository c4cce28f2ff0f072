package org.trigpoint.geotools;

import java.util.List;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.national.Installation;

/**
 * One transform of a CRS pair, which has links in it, laid over another. Where no link has any weight, the result is
 * the other's own.
 */
@SuppressWarnings("serial")
public final class OverlayProvider extends Provider {
    private static final String TOP = "top";
    private static final String BENEATH = "beneath";
    private static final ParameterDescriptorGroup METHOD = ownMethod("Trigpoint overlay", text(TOP), text(BENEATH));

    public OverlayProvider() {
        super(2, 2, METHOD);
    }

    public static TrigpointTransform create(MathTransform top, MathTransform beneath, Installation installation) {
        Definition.Ends ends = TransformSteps.ends(List.of(top), top.getSourceDimensions(), top.getTargetDimensions());
        Definition definition = new Definition(
                METHOD,
                () -> {
                    ParameterValueGroup values = METHOD.createValue();
                    values.parameter(TOP).setValue(Wkt.join(List.of(top)));
                    values.parameter(BENEATH).setValue(Wkt.join(List.of(beneath)));
                    return values;
                },
                ends,
                installation);
        List<Step> under = TrigpointTransform.bare(beneath) instanceof TrigpointTransform
                ? TransformSteps.of(List.of(beneath))
                : List.of(TransformSteps.verbatim(beneath));
        Overlay overlay = Overlay.pair(TransformSteps.of(List.of(top)), under, ends.angularTarget());
        return TrigpointTransform.of(definition.madeOf(List.of(top, beneath)), List.of(overlay.step()));
    }

    @Override
    protected TrigpointTransform build(ParameterValueGroup values, Installation installation) throws FactoryException {
        MathTransform top = only(TOP, values);
        MathTransform beneath = only(BENEATH, values);
        int source = top.getSourceDimensions();
        int target = top.getTargetDimensions();
        if (source != beneath.getSourceDimensions()
                || target != beneath.getTargetDimensions()
                || Math.min(source, target) < 2
                || Math.max(source, target) > 3) {
            throw new FactoryException("An overlay's two transforms take and give the same two or three ordinates");
        }
        return create(top, beneath, installation);
    }

    private static MathTransform only(String name, ParameterValueGroup values) throws FactoryException {
        List<MathTransform> transforms = Wkt.split(required(name, values));
        if (transforms.size() != 1) {
            throw new FactoryException("An overlay's \"" + name + "\" is one transform, not " + transforms.size());
        }
        return transforms.get(0);
    }
}
