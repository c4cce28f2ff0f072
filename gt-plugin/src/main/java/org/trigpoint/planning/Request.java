package org.trigpoint.planning;

import java.util.OptionalDouble;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.trigpoint.geotools.Stock;
import org.trigpoint.national.Installation;

/**
 * All that an answer depends on, besides the two CRSs.
 *
 * @param byPlace whether the point's place chooses the operation, or one serves the whole pair as in 1.1
 * @param corrects whether GeoTools' wrong projections are replaced
 * @param operation the code of EPSG's operation that the user has named; 0 if none
 */
public record Request(
        Planner planner,
        Installation installation,
        OptionalDouble epoch,
        boolean byPlace,
        boolean corrects,
        int operation) {

    /** Throws OperationNotFoundException if nobody has one. */
    public Answer answer(CoordinateReferenceSystem source, CoordinateReferenceSystem target) throws FactoryException {
        return new Decision(this, source, target).answer();
    }

    public Request naming(int code) {
        return new Request(planner, installation, epoch, byPlace, corrects, code);
    }

    /** With the choices and the projections of 1.1. */
    public Request asReleased() {
        return new Request(planner, installation, epoch, false, false, 0);
    }

    Stock stock() {
        return planner.stock();
    }
}
