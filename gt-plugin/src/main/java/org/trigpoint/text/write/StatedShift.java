package org.trigpoint.text.write;

import java.util.Arrays;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.referencing.CRS;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Link;
import org.trigpoint.recognition.KnownDatum;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.recognition.Towgs84;

/** Tells a TOWGS84 that transforms run, and that a text must therefore keep, from one that they pass over. */
final class StatedShift {
    private StatedShift() {}

    /** For a CRS that was read from a text. Its position-vector parameters. */
    static Optional<double[]> of(SingleCRS crs) {
        Recognition recognition = Recognition.of(crs);
        Towgs84 clause = recognition.towgs84();
        return Towgs84.values(crs.getDatum())
                .filter(values -> clause.kind() == Towgs84.Kind.OWN
                        || ((clause.misplaces() || Arrays.stream(values).anyMatch(value -> value != 0))
                                && recognition.recognised().stream()
                                        .noneMatch(datum -> isOverruled(datum) || isGeoTools(values, datum))));
    }

    private static boolean isOverruled(KnownDatum datum) {
        return Catalogue.get().linksFromOld(datum.greenwichCode()).stream().anyMatch(Link::isAlways);
    }

    /** What GeoTools attaches to one of EPSG's datums may be another country's set, or have the wrong signs. */
    private static boolean isGeoTools(double[] values, KnownDatum datum) {
        try {
            return datum.crsCode().isPresent()
                    && CRS.decode("EPSG:" + datum.crsCode().getAsInt()) instanceof SingleCRS listed
                    && Arrays.equals(values, Towgs84.values(listed.getDatum()).orElse(null));
        } catch (FactoryException e) {
            return false;
        }
    }
}
