package org.trigpoint.recognition;

import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;

/** Rewrites ESRI's WKT where GeoTools refuses it. */
final class EsriMending {
    private EsriMending() {}

    static Optional<String> mend(String text) throws FactoryException {
        List<WktElement> elements;
        try {
            elements = WktElement.parse(text);
        } catch (FactoryException e) {
            return Optional.empty();
        }
        WktElement crs = elements.get(0);
        String written = crs.toString();
        if (crs.is("GEOGCS")) {
            mendHeightUnit(crs);
        }
        return Optional.of(crs.toString()).filter(mended -> !mended.equals(written));
    }

    /** ESRI makes a geographic CRS three-dimensional by a LINUNIT. WKT 1's third axis is always in metres. */
    private static void mendHeightUnit(WktElement geogcs) throws FactoryException {
        Optional<WktElement> unit = geogcs.child("LINUNIT");
        if (unit.isPresent()) {
            if (unit.get().number() != 1) {
                throw new FactoryException("A GEOGCS's LINUNIT must be the metre, not "
                        + unit.get().name() + ".");
            }
            geogcs.children().remove(unit.get());
            geogcs.children().add(WktElement.of("AXIS", "Lon", "EAST"));
            geogcs.children().add(WktElement.of("AXIS", "Lat", "NORTH"));
            geogcs.children().add(WktElement.of("AXIS", "h", "UP"));
        }
    }
}
