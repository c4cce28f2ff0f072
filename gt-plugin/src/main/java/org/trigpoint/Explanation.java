package org.trigpoint;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.TransformException;
import org.trigpoint.geotools.Inspector;
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.national.HeightModel;
import org.trigpoint.national.VerticalReference;

/** Which route a CRS pair takes, with which grids, and why. The texts are for people, and their wording may change. */
public final class Explanation {
    private final Inspector inspector;
    private final List<GridStatus> grids;

    Explanation(Inspector inspector, GridStore store) {
        this.inspector = inspector;
        this.grids = inspector.grids().stream()
                .map(grid -> GridStatus.of(grid, store))
                .toList();
    }

    /** Whether Trigpoint transforms the pair. If a grid is missing, it may do so by the fallback: see the warnings. */
    public boolean official() {
        return inspector.official();
    }

    /** Why, or why not. */
    public String reason() {
        return inspector.reason();
    }

    /** The operation's name; empty if there is no operation. */
    public String name() {
        return inspector.name();
    }

    public List<String> steps() {
        return inspector.steps();
    }

    public List<GridStatus> grids() {
        return grids;
    }

    /** In metres: the weakest step's own accuracy, as its agency or EPSG quotes it. Empty if any step's is unknown. */
    public OptionalDouble accuracy() {
        return inspector.accuracy();
    }

    public String area() {
        return inspector.area();
    }

    public List<String> warnings() {
        return inspector.warnings();
    }

    /** The route that a point takes. It is given in the axis order of the source CRS. */
    public Coverage coverageAt(double... sourcePoint) throws TransformException {
        if (!official()) {
            return Coverage.NOT_COVERED;
        }
        OptionalDouble share = inspector.trace(sourcePoint).officialShare();
        if (share.isEmpty()) {
            return inspector.isUserDefined() ? Coverage.NOT_COVERED : Coverage.OFFICIAL;
        }
        if (share.getAsDouble() == 1) {
            return Coverage.OFFICIAL;
        }
        return share.getAsDouble() == 0 ? Coverage.FALLBACK : Coverage.TRANSITION;
    }

    /**
     * The vertical datum that a height model realises at a point; in Britain, the local one that OS flags. Empty if no
     * model is used, or it has no height there.
     *
     * @param sourcePoint in the source CRS's axis order
     */
    public Optional<String> heightDatumAt(double... sourcePoint) throws TransformException {
        Optional<double[]> position = inspector.trace(sourcePoint).heightAt();
        Optional<VerticalReference> vertical = inspector.vertical();
        if (position.isEmpty() || vertical.isEmpty()) {
            return Optional.empty();
        }
        try {
            Optional<HeightDatum> flagged = vertical.get().model() == HeightModel.OSGM15_GB
                    ? Trigpoint.britishHeightDatum(position.get()[1], position.get()[0])
                    : Optional.empty();
            return flagged.map(HeightDatum::title).or(() -> vertical.map(VerticalReference::title));
        } catch (FactoryException e) {
            throw new TransformException(e.getMessage(), e);
        }
    }

    @Override
    public String toString() {
        return (reason() + " " + String.join(" ", steps()) + " " + String.join(" ", warnings())).strip();
    }
}
