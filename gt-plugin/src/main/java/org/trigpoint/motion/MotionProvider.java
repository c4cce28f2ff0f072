package org.trigpoint.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.parameter.DefaultParameterDescriptor;
import org.trigpoint.chain.Step;
import org.trigpoint.geotools.Definition;
import org.trigpoint.geotools.Provider;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.VectorField;
import org.trigpoint.grid.deformation.DeformationModel;
import org.trigpoint.grid.deformation.Patch;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.method.Epoch;
import org.trigpoint.motion.Displacement.Term;
import org.trigpoint.national.Installation;

/**
 * Takes longitudes and latitudes, and in three dimensions ellipsoidal heights, from the {@code epoch} to the {@code
 * frame_epoch} by a velocity grid (EPSG method 1070), or to its datum by a deformation model (method 1079).
 */
@SuppressWarnings("serial")
public final class MotionProvider extends Provider {
    private static final String NAME = "Trigpoint motion";
    private static final String MODEL = "model";
    private static final String EPOCH = "epoch";
    private static final String FRAME_EPOCH = "frame_epoch";
    private static final String DIMENSION = "dimension";
    private static final double METRES_A_MILLIMETRE = 0.001;
    private static final ParameterDescriptorGroup METHOD = ownMethod(
            NAME,
            text(MODEL),
            year(EPOCH, true),
            year(FRAME_EPOCH, false),
            new DefaultParameterDescriptor<>(ownName(DIMENSION), Integer.class, null, null, 2, 3, null, true));

    public MotionProvider() {
        super(2, 2, METHOD);
    }

    private static ParameterDescriptor<Double> year(String name, boolean required) {
        return new DefaultParameterDescriptor<>(ownName(name), Double.class, null, null, null, null, null, required);
    }

    /** @param frameEpoch not used by a deformation model */
    static MathTransform create(
            KnownGrid grid, double epoch, double frameEpoch, boolean solid, Installation installation)
            throws FactoryException {
        ParameterValueGroup values = METHOD.createValue();
        values.parameter(MODEL).setValue(grid.id());
        values.parameter(EPOCH).setValue(epoch);
        values.parameter(DIMENSION).setValue(solid ? 3 : 2);
        if (grid.kind() == GridKind.VELOCITY) {
            values.parameter(FRAME_EPOCH).setValue(frameEpoch);
        }
        try {
            return transform(values, installation);
        } catch (DamagedGridException e) {
            throw new FactoryException(e.getMessage(), e);
        }
    }

    @Override
    protected TrigpointTransform build(ParameterValueGroup values, Installation installation)
            throws FactoryException, DamagedGridException {
        return transform(values, installation);
    }

    private static TrigpointTransform transform(ParameterValueGroup values, Installation installation)
            throws FactoryException, DamagedGridException {
        String id = required(MODEL, values);
        KnownGrid grid = KnownGrid.find(id)
                .filter(known -> known.kind() == GridKind.VELOCITY || known.kind() == GridKind.DEFORMATION_MODEL)
                .orElseThrow(
                        () -> new FactoryException(NAME + ": \"" + id + "\" is no velocity grid or deformation model"));
        int dimension = Integer.parseInt(required(DIMENSION, values));
        double epoch = epoch(EPOCH, values);
        Step step;
        if (grid.kind() == GridKind.VELOCITY) {
            GridSet velocities = content(grid, installation);
            double factor = (epoch(FRAME_EPOCH, values) - epoch) * METRES_A_MILLIMETRE;
            Term term = new Term(new VectorField(velocities), velocities.extent(), factor);
            step = Step.exact(new Displacement(List.of(term), term.box(), dimension == 3));
        } else if (optional(FRAME_EPOCH, values).isPresent()) {
            throw new FactoryException(NAME + ": a deformation model takes no \"" + FRAME_EPOCH + '"');
        } else {
            step = Step.exact(deformation(grid, epoch, dimension == 3, installation))
                    .reversed();
        }
        Definition.Ends ends = new Definition.Ends(dimension, true, dimension, true);
        return TrigpointTransform.of(Definition.of(values, ends, installation), List.of(step));
    }

    /** From the datum to the epoch. Only the patches that count at that time are opened. */
    private static Displacement deformation(KnownGrid grid, double epoch, boolean solid, Installation installation)
            throws FactoryException, DamagedGridException {
        DeformationModel model = model(grid, installation);
        if (epoch < model.first() || epoch > model.last()) {
            throw new FactoryException(grid.title() + " holds from " + model.first() + " to " + model.last()
                    + ", and the epoch is " + epoch);
        }
        List<Term> terms = new ArrayList<>();
        for (Patch patch : model.patches()) {
            double factor = patch.factorAt(epoch);
            if (factor != 0) {
                KnownGrid file = KnownGrid.forFileName(patch.fileName())
                        .filter(known -> known.kind() == GridKind.DISPLACEMENT)
                        .orElseThrow(() -> new FactoryException(
                                grid.title() + " names " + patch.fileName() + ", which is none of its files"));
                terms.add(new Term(new VectorField(content(file, installation)), patch.box(), factor));
            }
        }
        return new Displacement(terms, model.box(), solid);
    }

    static DeformationModel model(KnownGrid grid, Installation installation)
            throws FactoryException, DamagedGridException {
        return Objects.requireNonNull(content(grid, installation).deformation());
    }

    private static GridSet content(KnownGrid grid, Installation installation)
            throws FactoryException, DamagedGridException {
        return installation
                .find(grid)
                .orElseThrow(() -> new FactoryException(
                        installation.isEnabled(grid)
                                ? Installation.notInstalled(grid)
                                : grid.title() + " is switched off by " + Installation.DISABLE_PROPERTY + "."));
    }

    private static double epoch(String name, ParameterValueGroup values) throws FactoryException {
        try {
            return Epoch.checked(Double.parseDouble(required(name, values)));
        } catch (IllegalArgumentException e) {
            throw new FactoryException(NAME + ": " + e.getMessage(), e);
        }
    }
}
