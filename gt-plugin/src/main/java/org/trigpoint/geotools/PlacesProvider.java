package org.trigpoint.geotools;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Gate;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.national.Installation;
import org.trigpoint.place.Territory;

/**
 * Datum shifts that lie over each other, each in its own territory, on degrees east of Greenwich and north. The last
 * holds everywhere.
 */
@SuppressWarnings("serial")
public final class PlacesProvider extends Provider {
    private static final String LAYERS = "layers";
    private static final String TERRITORIES = "territories";
    private static final String SIDE = "side";
    private static final String SOURCE = "source";
    private static final String TARGET = "target";
    private static final int MOST_LAYERS = 500;
    private static final ParameterDescriptorGroup METHOD =
            ownMethod("Trigpoint places", text(SIDE), text(TERRITORIES), text(LAYERS));

    public enum Role {
        OFFICIAL,
        OTHER,
        /** It stands in for stock GeoTools, whose own result an overlay of the whole pair gives there. */
        STOCK
    }

    public record Layer(Role role, Territory territory, MathTransform shift) {}

    public PlacesProvider() {
        super(2, 2, METHOD);
    }

    /**
     * The layers as one transform.
     *
     * @param layers the uppermost first, all of one dimension
     * @param onTarget whether the result's position is what must lie in a territory. A pair and its reverse name the same
     *     datum, and so are each other's inverses across a fade.
     */
    public static TrigpointTransform create(List<Layer> layers, boolean onTarget, Installation installation) {
        List<MathTransform> shifts = layers.stream().map(Layer::shift).toList();
        int dimension = shifts.get(0).getSourceDimensions();
        Definition definition = new Definition(
                METHOD,
                () -> {
                    ParameterValueGroup values = METHOD.createValue();
                    values.parameter(SIDE).setValue(onTarget ? TARGET : SOURCE);
                    values.parameter(TERRITORIES)
                            .setValue(layers.stream()
                                    .map(layer -> layer.role.name().toLowerCase(Locale.ROOT) + ": " + layer.territory)
                                    .collect(Collectors.joining("; ")));
                    values.parameter(LAYERS).setValue(Wkt.join(shifts));
                    return values;
                },
                new Definition.Ends(dimension, true, dimension, true),
                installation);
        List<Step> stack = List.of();
        for (int k = layers.size() - 1; k >= 0; k--) {
            Layer layer = layers.get(k);
            List<Step> steps = TransformSteps.of(List.of(layer.shift)).stream()
                    .map(PlacesProvider::withExactInverse)
                    .toList();
            stack = List.of(Overlay.inTerritory(
                            new Gate(layer.territory, layer.role == Role.STOCK),
                            onTarget ? Step.reversed(steps) : steps,
                            stack,
                            layer.role == Role.OFFICIAL)
                    .step());
        }
        return TrigpointTransform.of(definition.madeOf(shifts), onTarget ? Step.reversed(stack) : stack);
    }

    private static Step withExactInverse(Step step) {
        return step.kind() == Step.Kind.SMOOTH && !(step.mapping() instanceof BoundedMapping)
                ? new Step(new ExactInverse(step.mapping()), step.inverted(), step.kind())
                : step;
    }

    /** EPSG's planar Helmert transformation misses by up to 2 cm on the way back, which would be a step at a fade's edge. */
    private record ExactInverse(Mapping shift) implements Mapping {
        @Override
        public void forward(double[] p, int i) {
            shift.forward(p, i);
        }

        @Override
        public void inverse(double[] p, int i) {
            double x = p[i];
            double y = p[i + 1];
            shift.inverse(p, i);
            shift.forward(p, i);
            p[i] = x + Angles.wrap(x - p[i]);
            p[i + 1] = Math.max(-90, Math.min(90, 2 * y - p[i + 1]));
            shift.inverse(p, i);
        }

        // Written out for a JVM's first transform, as in Region.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ExactInverse that && shift.equals(that.shift);
        }

        @Override
        public int hashCode() {
            return shift.hashCode();
        }
    }

    @Override
    protected TrigpointTransform build(ParameterValueGroup values, Installation installation) throws FactoryException {
        String side = required(SIDE, values);
        String[] territories = required(TERRITORIES, values).split(";", -1);
        require(side.equals(SOURCE) || side.equals(TARGET), "its side is \"source\" or \"target\"");
        require(territories.length <= MOST_LAYERS, "it has at most " + MOST_LAYERS + " layers");
        List<MathTransform> shifts = Wkt.split(required(LAYERS, values));
        require(shifts.size() == territories.length, "it has one territory for each layer");
        int dimension = shifts.get(0).getSourceDimensions() == 3 ? 3 : 2;
        List<Layer> layers = new ArrayList<>();
        for (MathTransform shift : shifts) {
            require(
                    shift.getSourceDimensions() == dimension && shift.getTargetDimensions() == dimension,
                    "its layers all take and give the same two or three ordinates");
            layers.add(layer(territories[layers.size()].split(":", -1), shift));
        }
        require(layers.get(layers.size() - 1).territory.isWorld(), "its last territory is the whole world");
        return create(layers, side.equals(TARGET), installation);
    }

    private static Layer layer(String[] words, MathTransform shift) throws FactoryException {
        String role = words[0].strip();
        require(
                words.length == 2 && role.matches("official|other|stock"),
                "each territory begins with \"official:\", \"other:\" or \"stock:\"");
        try {
            return new Layer(Role.valueOf(role.toUpperCase(Locale.ROOT)), Territory.parse(words[1].strip()), shift);
        } catch (IllegalArgumentException e) {
            throw new FactoryException(e.getMessage(), e);
        }
    }

    private static void require(boolean holds, String rule) throws FactoryException {
        if (!holds) {
            throw new FactoryException("\"Trigpoint places\" is valid only if " + rule);
        }
    }
}
