package org.trigpoint.geotools;

import java.util.Arrays;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeodeticCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.trigpoint.national.DatumIdentity;
import org.trigpoint.national.HubDatum;
import org.trigpoint.national.Installation;
import org.trigpoint.national.Names;
import org.trigpoint.national.NationalDatum;
import org.trigpoint.national.VerticalReference;
import si.uom.NonSI;
import si.uom.SI;

/**
 * Recognises a datum by its EPSG code or, if it has none, by its name or its CRS's code. The ellipsoid and prime meridian
 * must then agree, but never decide alone.
 */
final class DatumRecognition {
    private static final double FERRO = -(17 + 40.0 / 60);

    /** In degrees: it allows for Ferro written to five decimals. */
    private static final double MERIDIAN_TOLERANCE = 1e-5;

    /** EPSG keeps the codes from here on for users, and GeoTIFF's "user-defined" is the first. */
    private static final int FIRST_USER_CODE = 32767;

    /** EPSG's datums "Not specified (based on an ellipsoid)" have the codes from 6001. */
    private static final int UNSPECIFIED_HUNDRED = 60;

    private DatumRecognition() {}

    static DatumMatch geodetic(GeodeticCRS crs, Installation installation) {
        for (HubDatum hub : HubDatum.values()) {
            if (isKnownAs(hub.identity(), crs)) {
                return verify(hub, crs.getDatum());
            }
        }
        for (NationalDatum national : NationalDatum.values()) {
            if (isKnownAs(national.identity(), crs)) {
                return verify(national, crs.getDatum(), installation);
            }
        }
        return new DatumMatch.Other(
                "the datum \"" + crs.getDatum().getName().getCode() + "\" has no code or name of a covered datum",
                false);
    }

    /** The CRS that holds a projected one's datum. */
    static GeodeticCRS geodeticPart(SingleCRS crs) {
        return crs instanceof ProjectedCRS projected ? projected.getBaseCRS() : (GeodeticCRS) crs;
    }

    private static boolean isKnownAs(DatumIdentity identity, GeodeticCRS crs) {
        Optional<Integer> code = Epsg.code(crs.getDatum()).filter(value -> value < FIRST_USER_CODE);
        if (code.isPresent()) {
            return identity.datumCodes().contains(code.get());
        }
        return identity.names().matches(nameOfDatum(crs))
                || Epsg.code(crs).filter(identity.crsCodes()::contains).isPresent();
    }

    /** A writer that had no name for the datum may still have named the CRS after it. */
    private static String nameOfDatum(SingleCRS crs) {
        String name = crs.getDatum().getName().getCode();
        return Names.isPlaceholder(name) ? crs.getName().getCode() : name;
    }

    private static DatumMatch verify(HubDatum hub, GeodeticDatum datum) {
        String title = hub.identity().title();
        if (!hasEllipsoid(hub.identity(), datum) || Math.abs(meridian(datum)) > MERIDIAN_TOLERANCE) {
            return new DatumMatch.Other("it names " + title + " but has another ellipsoid or prime meridian", false);
        }
        boolean shifted = toWgs84(datum)
                .filter(values -> Arrays.stream(values).anyMatch(value -> value != 0))
                .isPresent();
        return shifted
                ? new DatumMatch.Other("it names " + title + " but has a TOWGS84 shift of its own", false)
                : new DatumMatch.Hub(hub);
    }

    private static DatumMatch verify(NationalDatum national, GeodeticDatum datum, Installation installation) {
        String title = national.identity().title();
        if (!national.isEnabled(installation)) {
            return new DatumMatch.Other(title + " is switched off by " + Installation.DISABLE_PROPERTY, false);
        }
        if (!hasEllipsoid(national.identity(), datum)) {
            return new DatumMatch.Other("it names " + title + " but has another ellipsoid", true);
        }
        boolean ferro = national.isCzech() && Math.abs(meridian(datum) - FERRO) <= MERIDIAN_TOLERANCE;
        if (!ferro && Math.abs(meridian(datum)) > MERIDIAN_TOLERANCE) {
            return new DatumMatch.Other("it names " + title + " but has another prime meridian", true);
        }
        Optional<double[]> shift = toWgs84(datum);
        if (shift.isPresent() && !national.isPublished(shift.get()) && !isInDatabase(shift.get(), national)) {
            return new DatumMatch.Other(
                    "its TOWGS84 values " + Arrays.toString(shift.get()) + " are none of EPSG's sets for " + title
                            + ", so they count as your own calibration",
                    true);
        }
        return new DatumMatch.National(national, ferro ? FERRO : 0);
    }

    /** The match that a CRS would be with this datum if it had no TOWGS84. */
    static Optional<DatumMatch> butForShift(NationalDatum national, GeodeticCRS crs) {
        boolean ferro = national.isCzech() && Math.abs(meridian(crs.getDatum()) - FERRO) <= MERIDIAN_TOLERANCE;
        return isKnownAs(national.identity(), crs)
                        && hasEllipsoid(national.identity(), crs.getDatum())
                        && (ferro || Math.abs(meridian(crs.getDatum())) <= MERIDIAN_TOLERANCE)
                ? Optional.of(new DatumMatch.National(national, ferro ? FERRO : 0))
                : Optional.empty();
    }

    /** Whether an unrecognised datum has this one's ellipsoid, and neither a code nor a shift that says it is another. */
    static boolean couldBe(NationalDatum national, GeodeticDatum datum) {
        return hasEllipsoid(national.identity(), datum)
                && Epsg.code(datum)
                        .filter(code -> code < FIRST_USER_CODE && code / 100 != UNSPECIFIED_HUNDRED)
                        .isEmpty()
                && toWgs84(datum).map(national::isPublished).orElse(true);
    }

    /** A later EPSG database may give the datum a set that our table lacks. */
    private static boolean isInDatabase(double[] shift, NationalDatum national) {
        try {
            CoordinateReferenceSystem crs =
                    Epsg.crs(national.identity().crsCodes().get(0));
            // A datum with no area comes from WKT in a user's file, and may hold the calibration itself.
            return crs instanceof GeodeticCRS geodetic
                    && geodetic.getDatum().getDomainOfValidity() != null
                    && toWgs84(geodetic.getDatum())
                            .filter(listed -> Arrays.equals(listed, shift))
                            .isPresent();
        } catch (FactoryException e) {
            return false;
        }
    }

    private static boolean hasEllipsoid(DatumIdentity identity, GeodeticDatum datum) {
        Ellipsoid ellipsoid = datum.getEllipsoid();
        double metres = Axes.scale(ellipsoid.getAxisUnit(), SI.METRE);
        return identity.hasEllipsoid(ellipsoid.getSemiMajorAxis() * metres, ellipsoid.getSemiMinorAxis() * metres);
    }

    private static double meridian(GeodeticDatum datum) {
        PrimeMeridian meridian = datum.getPrimeMeridian();
        return meridian.getGreenwichLongitude() == 0
                ? 0
                : meridian.getAngularUnit()
                        .getConverterTo(NonSI.DEGREE_ANGLE)
                        .convert(meridian.getGreenwichLongitude());
    }

    private static Optional<double[]> toWgs84(GeodeticDatum datum) {
        if (datum instanceof DefaultGeodeticDatum known) {
            for (BursaWolfParameters set : known.getBursaWolfParameters()) {
                if (HubDatum.WGS84
                        .identity()
                        .names()
                        .matches(set.targetDatum.getName().getCode())) {
                    return Optional.of(new double[] {set.dx, set.dy, set.dz, set.ex, set.ey, set.ez, set.ppm});
                }
            }
        }
        return Optional.empty();
    }

    static Optional<VerticalReference> vertical(VerticalCRS crs, Installation installation) {
        Optional<Integer> datumCode = Epsg.code(crs.getDatum()).filter(value -> value < FIRST_USER_CODE);
        String name = nameOfDatum(crs).replaceFirst("(?i)[ _](height|depth)$", "");
        return Arrays.stream(VerticalReference.values())
                .filter(reference -> datumCode.isPresent()
                        ? datumCode.get() == reference.datumCode()
                        : reference.names().matches(name)
                                || Epsg.code(crs)
                                        .filter(reference.crsCodes()::contains)
                                        .isPresent())
                .filter(reference -> reference.model().isEnabled(installation))
                .findFirst();
    }
}
