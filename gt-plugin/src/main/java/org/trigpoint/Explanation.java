package org.trigpoint;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.trigpoint.explain.Inspector;
import org.trigpoint.grid.store.KnownGrid;

/** Which route a CRS pair takes, with which grids, and why. The texts are for people, and their wording may change. */
public final class Explanation {
    private final Inspector inspector;
    private final List<GridStatus> grids;

    Explanation(Inspector inspector) {
        this.inspector = inspector;
        this.grids = inspector.grids().stream()
                .map(grid -> GridStatus.of(grid, inspector.installation().store()))
                .toList();
    }

    /** Whether an official route answers the pair. If a grid is missing, it may do so by the fallback: see the warnings. */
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

    /** Of the whole pair. Where the place chooses, they are those of all its routes. */
    public List<String> steps() {
        return inspector.steps();
    }

    /** Of the route that a point takes. It is given in the source CRS's axis order. */
    public List<String> stepsAt(double... sourcePoint) throws TransformException {
        return inspector.stepsAt(sourcePoint);
    }

    public List<GridStatus> grids() {
        return grids;
    }

    /** The grids that are not installed and would make the pair better, or possible. */
    public List<GridStatus> missingGrids() {
        return missing(inspector.missingGrids());
    }

    /** Those of the {@link #missingGrids} whose area holds a point. It is given in the source CRS's axis order. */
    public List<GridStatus> missingGridsAt(double... sourcePoint) throws TransformException {
        return missing(inspector.missingGridsAt(sourcePoint));
    }

    private List<GridStatus> missing(List<KnownGrid> wanted) {
        return wanted.stream()
                .map(grid -> GridStatus.unopened(grid, inspector.installation().store()))
                .toList();
    }

    /** How the source CRS's datum was recognised, or why it was not. */
    public String sourceRecognition() {
        return inspector.sourceRecognition();
    }

    /**
     * In metres: the weakest step's own accuracy anywhere in the two CRSs' area, as its agency or EPSG quotes it. Empty if
     * any step's is unknown.
     */
    public OptionalDouble accuracy() {
        return inspector.accuracy();
    }

    /**
     * The same, of the operation that runs at a point. Empty also outside every operation's territory, and where a height
     * is lost.
     *
     * @param sourcePoint in the source CRS's axis order
     */
    public OptionalDouble accuracyAt(double... sourcePoint) throws TransformException {
        return known(inspector.accuracyAt(sourcePoint));
    }

    /** Whether a point is shifted by an operation that is not made for its place, for want of one that is. */
    public boolean isOutsideEveryTerritory(double... sourcePoint) throws TransformException {
        return inspector.isOutside(sourcePoint);
    }

    private static OptionalDouble known(double metres) {
        return Double.isNaN(metres) ? OptionalDouble.empty() : OptionalDouble.of(metres);
    }

    /**
     * The operations between the two datums that hold at a point, with the one that runs first. None if the datums are
     * one, or the point is outside every territory.
     */
    public List<OperationAtPlace> operationsAt(double... sourcePoint) throws TransformException {
        return inspector.choicesAt(sourcePoint).stream()
                .map(choice -> new OperationAtPlace(
                        choice.route().title(),
                        choice.route().operations(),
                        known(choice.route().accuracy()),
                        choice.route().area(),
                        choice.runs(),
                        choice.metresAway(),
                        choice.route().objection().orElse("")))
                .toList();
    }

    /** The pair's lenient transform as {@code -Dtrigpoint.disable=places,corrections} has it, which is release 1.1's. */
    public MathTransform earlierTransform() throws FactoryException {
        return inspector.earlierTransform();
    }

    public String area() {
        return inspector.area();
    }

    public List<String> warnings() {
        return inspector.warnings();
    }

    /** The route that a point takes, given in the source CRS's axis order. One that loses its height is not covered. */
    public Coverage coverageAt(double... sourcePoint) throws TransformException {
        if (!official() || inspector.losesHeight(sourcePoint)) {
            return Coverage.NOT_COVERED;
        }
        double share = inspector.officialShare(sourcePoint);
        if (Double.isNaN(share)) {
            return inspector.isUserDefined() ? Coverage.NOT_COVERED : Coverage.OFFICIAL;
        }
        if (share == 1) {
            return Coverage.OFFICIAL;
        }
        return share == 0 ? Coverage.FALLBACK : Coverage.TRANSITION;
    }

    /**
     * The vertical datum that a height model realises at a point; in Britain, the local one that OS flags. Empty if no
     * model is used, or it has no height there.
     *
     * @param sourcePoint in the source CRS's axis order
     */
    public Optional<String> heightDatumAt(double... sourcePoint) throws TransformException {
        Optional<double[]> position = inspector.heightAt(sourcePoint);
        if (position.isEmpty()) {
            return Optional.empty();
        }
        try {
            Optional<HeightDatum> flagged = inspector
                            .heightModel()
                            .filter(link -> link.grid().equals(KnownGrid.OSGM15_GB))
                            .isPresent()
                    ? Trigpoint.britishHeightDatum(position.get()[1], position.get()[0])
                    : Optional.empty();
            return flagged.map(HeightDatum::title).or(inspector::heightDatum);
        } catch (FactoryException e) {
            throw new TransformException(e.getMessage(), e);
        }
    }

    @Override
    public String toString() {
        return (reason() + " " + String.join(" ", steps()) + " " + String.join(" ", warnings())).strip();
    }
}
