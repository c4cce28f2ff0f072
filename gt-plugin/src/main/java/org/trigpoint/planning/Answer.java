package org.trigpoint.planning;

import org.geotools.api.referencing.operation.CoordinateOperation;
import org.jspecify.annotations.Nullable;
import org.trigpoint.link.Account;

/**
 * Who transforms a CRS pair, how, and why.
 *
 * @param operation null only {@link By#PIECES}
 * @param plan null unless the pair has a route
 */
public record Answer(
        By by, String reason, @Nullable CoordinateOperation operation, Account account, @Nullable Plan plan) {
    public enum By {
        /** The catalogue, wholly or in some territory. */
        OFFICIAL,
        /** The user's own definition of the pair's datums. */
        USER,
        /** We, by EPSG's operations or with a corrected projection. */
        US,
        /** GeoTools, for CRSs that differ from the caller's in spelling alone. */
        TWINS,
        /** GeoTools, as it would without us. */
        STOCK,
        /** GeoTools takes the CRSs apart, and asks us about the pieces. */
        PIECES
    }

    /** Whether GeoTools' other factories might answer otherwise. */
    public boolean isOurs() {
        return by != By.STOCK && by != By.PIECES;
    }
}
