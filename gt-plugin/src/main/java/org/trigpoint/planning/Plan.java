package org.trigpoint.planning;

import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.CoordinateOperationFactory;
import org.jspecify.annotations.Nullable;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Frame;
import org.trigpoint.epsg.Path;

/**
 * What an operation of ours is made of.
 *
 * @param path the shifts of the position, from the source's datum to the target's
 * @param heights the shifts from the source's vertical datum to the target's; none if they count from one surface
 * @param byGeoTools stands in for the path, between the two horizontal CRSs, where we only see to the height
 * @param byEpsg stands in for the path's one shift
 */
public record Plan(
        Request request,
        Endpoint source,
        Endpoint target,
        List<DatumShift> path,
        List<DatumShift> heights,
        @Nullable CoordinateOperationFactory byGeoTools,
        @Nullable Path byEpsg) {
    public CoordinateOperation build() throws FactoryException {
        return new OperationBuilder(this).build();
    }

    Plan withPositionBy(CoordinateOperationFactory factory) {
        return new Plan(request, source, target, List.of(), heights, factory, null);
    }

    Plan withPositionBy(Path operations) {
        return new Plan(request, source, target, withOneShift().path, heights, null, operations);
    }

    /** From the source's datum straight to the target's, with no link, even if the two count as one frame. */
    Plan withOneShift() {
        DatumShift whole =
                DatumShift.unlinked(source.datum().code(), target.datum().code());
        return new Plan(request, source, target, List.of(whole), heights, null, null);
    }

    Plan unshifted() {
        return new Plan(request, source, target, List.of(), heights, null, null);
    }

    boolean isLinked() {
        return path.stream().anyMatch(DatumShift::isLinked);
    }

    boolean keepsHeight() {
        return source.hasHeight() && target.hasHeight();
    }

    /** Whether z is more than carried along, so that no two-dimensional operation can do the position's work. */
    boolean isSolid() {
        return !heights.isEmpty()
                || (source.isEllipsoidal() && target.isEllipsoidal())
                || source.isGeocentric()
                || target.isGeocentric();
    }

    /** The datum before the shift with this index. The last is the target's. */
    DatumEnd datumAt(int index) {
        if (index == 0) {
            return source.datum();
        }
        return index == path.size() && target.position() != null
                ? target.datum()
                : DatumEnd.of(
                        Catalogue.get().frameOf(path.get(index - 1).to()) == Frame.ETRS89
                                ? Frame.ETRS89
                                : path.get(index - 1).to());
    }
}
