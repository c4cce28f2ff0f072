package org.trigpoint.geotools;

import org.trigpoint.national.HubDatum;
import org.trigpoint.national.NationalDatum;

/** What a CRS's geodetic datum is to us. */
sealed interface DatumMatch {
    /** A covered datum, with its prime meridian in degrees east of Greenwich. */
    record National(NationalDatum datum, double primeMeridian) implements DatumMatch {}

    record Hub(HubDatum datum) implements DatumMatch {}

    /**
     * Left to GeoTools.
     *
     * @param lookAlike whether it has a covered datum's code or name all the same
     */
    record Other(String reason, boolean lookAlike) implements DatumMatch {}
}
