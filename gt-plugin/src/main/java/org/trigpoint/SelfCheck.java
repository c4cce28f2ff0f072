package org.trigpoint;

import java.util.List;
import java.util.Locale;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.trigpoint.CountryStatus.State;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geotools.Inspector;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.national.Country;
import org.trigpoint.national.Installation;

/** Transforms a country's example as an application would, so that it also shows whether GeoTools reaches us. */
final class SelfCheck {
    /** In metres: no fallback is worse than this at its country's example. */
    private static final double FALLBACK_TOLERANCE = 5;

    /** In metres, as EPSG quotes it for the NTv2 form of OSTN15. */
    private static final double RESAMPLED_TOLERANCE = 0.03;

    private SelfCheck() {}

    static CountryStatus run(Country country, Installation installation) {
        if (!installation.isEnabled(country)) {
            return new CountryStatus(
                    country, State.DISABLED, List.of(), "Switched off by " + Installation.DISABLE_PROPERTY + ".");
        }
        List<GridStatus> grids = country.grids().stream()
                .map(grid -> GridStatus.of(grid, installation.store()))
                .toList();
        try {
            return measure(country, grids, installation);
        } catch (FactoryException | TransformException | DamagedGridException e) {
            return new CountryStatus(country, State.FAULTY, grids, "The example failed: " + e.getMessage());
        }
    }

    private static CountryStatus measure(Country country, List<GridStatus> grids, Installation installation)
            throws FactoryException, TransformException, DamagedGridException {
        Country.Example example = country.example();
        CoordinateReferenceSystem source = CRS.decode("EPSG:" + example.crs(), true);
        CoordinateReferenceSystem target = CRS.decode("EPSG:4258", true);
        double[] point = {example.x(), example.y()};
        CRS.findMathTransform(source, target, true).transform(point, 0, point, 0, 1);
        double metres = Region.METRES_PER_DEGREE
                * Math.hypot(
                        (point[0] - example.longitude()) * Math.cos(Math.toRadians(example.latitude())),
                        point[1] - example.latitude());
        String result = String.format(Locale.ROOT, "%s: %.1f mm off.", example.origin(), metres * 1000);
        Inspector inspector = Inspector.of(source, target);
        boolean damaged = grids.stream().anyMatch(grid -> grid.state() == GridStatus.State.DAMAGED);
        if (inspector.isUserDefined()) {
            return new CountryStatus(
                    country, damaged ? State.FAULTY : State.DISABLED, grids, result + " " + inspector.reason());
        }
        if (!inspector.official()) {
            return new CountryStatus(
                    country,
                    State.FAULTY,
                    grids,
                    result + " " + inspector.reason()
                            + " If Trigpoint is inside a fat JAR, check that the files in META-INF/services were joined.");
        }
        boolean fallback =
                inspector.trace(example.x(), example.y()).officialShare().orElse(0) < 1;
        double tolerance = fallback ? FALLBACK_TOLERANCE : tolerance(country, installation);
        State healthy = fallback ? State.FALLBACK : State.ACTIVE;
        return new CountryStatus(country, metres <= tolerance && !damaged ? healthy : State.FAULTY, grids, result);
    }

    private static double tolerance(Country country, Installation installation) throws DamagedGridException {
        boolean resampled = country == Country.BRITAIN
                && installation
                        .find(KnownGrid.OSTN15)
                        .filter(grid -> grid.kind() == GridKind.GEOGRAPHIC_SHIFT)
                        .isPresent();
        return resampled ? RESAMPLED_TOLERANCE : country.example().tolerance();
    }
}
