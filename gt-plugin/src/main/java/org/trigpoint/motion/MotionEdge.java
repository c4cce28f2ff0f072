package org.trigpoint.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.trigpoint.catalogue.Motion;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geotools.ChainBuilder;
import org.trigpoint.graph.Edge;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.link.Account;
import org.trigpoint.method.Epoch;
import org.trigpoint.method.HelmertShifts;
import org.trigpoint.national.Installation;
import org.trigpoint.place.Territory;
import org.trigpoint.recognition.KnownDatum;

/**
 * A row of the catalogue's motions as an edge: EPSG's operation at the epoch, the model, and then the frame's own Helmert
 * set.
 *
 * <p>Departure: NKG2020 goes by the velocity grid to 2000.0, takes the Helmert set there, and goes on to the frame's
 * epoch. One move before the set gives the same to a few micrometres.
 *
 * @param startEpoch of a start that is itself a frame of one epoch, so that the request needs none
 */
public record MotionEdge(
        Motion row,
        Motion.Start start,
        OptionalDouble startEpoch,
        int frame,
        boolean reversed,
        Installation installation)
        implements Edge {

    @Override
    public Edge.Kind kind() {
        return Edge.Kind.MOTION;
    }

    @Override
    public int from() {
        return reversed ? frame : start.datum();
    }

    @Override
    public int to() {
        return reversed ? start.datum() : frame;
    }

    @Override
    public double accuracy() {
        return row.accuracy();
    }

    @Override
    public MotionEdge back() {
        return new MotionEdge(row, start, startEpoch, frame, !reversed, installation);
    }

    @Override
    public String title() {
        return row.name();
    }

    @Override
    public List<MathTransform> steps(boolean solid, OptionalDouble epoch) throws FactoryException {
        double year = startsAt(epoch)
                .orElseThrow(() -> new FactoryException(title() + " needs an epoch, such as -D" + Epoch.PROPERTY));
        List<MathTransform> steps = new ArrayList<>();
        if (start.operation() != 0) {
            steps.addAll(HelmertShifts.between(start.operation(), solid, epoch));
        }
        steps.add(MotionProvider.create(row.grid(), year, row.epoch(), solid, installation));
        if (!row.helmert().isEmpty()) {
            // The same ellipsoid at both ends, so WGS 84's serves for GRS 80.
            steps.add(HelmertShifts.positionVector(
                    row.helmert().stream().mapToDouble(Double::doubleValue).toArray(),
                    DefaultGeographicCRS.WGS84,
                    DefaultGeographicCRS.WGS84,
                    solid));
        }
        return reversed ? ChainBuilder.reversed(steps) : steps;
    }

    private OptionalDouble startsAt(OptionalDouble epoch) {
        return startEpoch.isPresent() ? startEpoch : epoch;
    }

    @Override
    public Region box() {
        return row.box();
    }

    @Override
    public Territory territory() {
        return row.land().isEmpty() ? Territory.box(row.box()) : Territory.land(row.land(), row.box());
    }

    @Override
    public String area() {
        return row.area();
    }

    @Override
    public List<Integer> operations() {
        return row.operations();
    }

    /** So that another route lies beneath it. */
    @Override
    public boolean isPatchy() {
        return true;
    }

    @Override
    public boolean needsEpoch() {
        return startEpoch.isEmpty();
    }

    /** Whether it has its files, and an epoch if it needs one. That opens no file. */
    public boolean runsAt(OptionalDouble epoch) {
        return startsAt(epoch).isPresent() && missing().isEmpty();
    }

    /** The model, which stands for its patches too; or else those of them that are not installed. */
    public List<KnownGrid> missing() {
        return installation.store().has(row.grid())
                ? row.grid().withParts().stream()
                        .filter(grid -> !installation.store().has(grid))
                        .toList()
                : List.of(row.grid());
    }

    /**
     * In metres, on land, of a route that is taken in its stead.
     *
     * @param stated by that route. Between two epochs of one frame it need state none.
     */
    public double accuracyWithout(double stated, OptionalDouble epoch) {
        if (startsAt(epoch).isEmpty()) {
            return stated;
        }
        double bound = Math.ceil(100 * row.drift().between(startsAt(epoch).getAsDouble(), row.epoch())) / 100;
        return Double.isNaN(stated) && !needsEpoch() ? bound : Math.max(stated, bound);
    }

    public void describe(OptionalDouble epoch, Account account) {
        String first = start.operation() == 0 ? "" : "EPSG:" + start.operation() + ", then ";
        String last = row.helmert().isEmpty() ? "" : ", then the country's Helmert set";
        account.steps.add(KnownDatum.titleOf(start.datum()) + " at epoch "
                + startsAt(epoch).orElse(Double.NaN) + " to " + KnownDatum.titleOf(frame) + " at " + row.epoch()
                + (reversed ? ", reversed" : "") + ": by " + first + row.grid().title() + last + ", for " + area()
                + ".");
        account.methods.add(title());
        account.noteGrid(row.grid(), installation);
        account.noteArea(area(), box());
    }

    /** For one that would serve the pair, and does not {@linkplain #runsAt run}. */
    public void describeAbsence(OptionalDouble epoch, Account account) {
        if (startsAt(epoch).isPresent()) {
            account.warnings.add("The ground's own motion is ignored. "
                    + Installation.notInstalled(missing().get(0)));
            if (needsEpoch()) {
                account.limitAccuracy(accuracyWithout(0, epoch));
            } else {
                account.boundError(accuracyWithout(0, epoch));
            }
        } else if (account.warnings.stream().noneMatch(warning -> warning.contains(Epoch.PROPERTY))) {
            account.warnings.add("With no epoch, " + row.grid().title() + " cannot be applied. Give the coordinates'"
                    + " epoch as -D" + Epoch.PROPERTY + ".");
        }
    }
}
