package org.trigpoint.national;

import org.trigpoint.catalogue.Link;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.GeocentricShift;
import org.trigpoint.geodesy.Helmert;
import org.trigpoint.national.agency.OsiPolynomial;
import org.trigpoint.national.agency.Ostn15;
import org.trigpoint.national.agency.RdNapTrans;
import org.trigpoint.national.agency.SJtsk;
import org.trigpoint.recognition.KnownDatum;

/** The procedures that the catalogue's step column may name. */
public final class Procedures {
    private Procedures() {}

    /** For a link that runs always. Throws IllegalArgumentException if its step is unknown. */
    public static Procedure of(Link link) {
        return switch (link.step()) {
            case Link.GRID, Link.REVERSED_GRID -> GridProcedure.withItsOwnFallback(link);
            case "OSTN15" -> new Ostn15();
            case "RDNAPTRANS2018" -> new RdNapTrans();
            case "OSi/LPS" -> new OsiPolynomial();
            case "S-JTSK" -> new SJtsk();
            default -> throw new IllegalArgumentException("No procedure is called \"" + link.step() + '"');
        };
    }

    /** From the link's source to its target. */
    public static GeocentricShift similarity(Link link, Helmert helmert) {
        return new GeocentricShift(ellipsoid(link.source()), helmert, ellipsoid(link.target()));
    }

    static Ellipsoid ellipsoid(Link.Datum datum) {
        KnownDatum known = KnownDatum.of(datum.code()).orElseThrow();
        return Ellipsoid.ofAxes(known.semiMajor(), known.semiMinor());
    }
}
