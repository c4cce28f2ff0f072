package org.trigpoint;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.trigpoint.CountryStatus.State;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Country;
import org.trigpoint.catalogue.Link;
import org.trigpoint.explain.Inspector;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.store.Fidelity;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.national.Installation;
import org.trigpoint.provider.OfficialOperationFactory;

/** Transforms a country's example as an application would, so that it also shows whether GeoTools reaches us. */
final class SelfCheck {
    /** In metres: no fallback is worse than this at its country's example. */
    private static final double FALLBACK_TOLERANCE = 5;

    /** In metres, as EPSG quotes it for the NTv2 form of OSTN15. */
    private static final double RESAMPLED_TOLERANCE = 0.03;

    private final Country country;
    private final Installation installation;
    private final List<Link> links;

    SelfCheck(Country country, Installation installation) {
        this.country = country;
        this.installation = installation;
        this.links = Catalogue.get().links(country);
    }

    private boolean runsAlways() {
        return links.stream().anyMatch(Link::isAlways);
    }

    /** Whether there is anything to report. */
    boolean isInUse() {
        return runsAlways() || Catalogue.get().grids(country).stream().anyMatch(installation.store()::has);
    }

    /** @param thorough whether to open the grids that are not needed always, too */
    CountryStatus run(boolean thorough) {
        if (!installation.isEnabled(country.code())) {
            return new CountryStatus(
                    country, State.DISABLED, List.of(), "Switched off by " + Installation.DISABLE_PROPERTY + ".");
        }
        List<GridStatus> grids = grids(thorough);
        boolean damaged = grids.stream().anyMatch(grid -> grid.state() == GridStatus.State.DAMAGED);
        Country.Example example = country.example();
        if (example != null && (runsAlways() || (thorough && isAtHand(example.grid())))) {
            try {
                return measure(example, grids, damaged);
            } catch (FactoryException | TransformException e) {
                return new CountryStatus(country, State.FAULTY, grids, "The example failed: " + e.getMessage());
            }
        }
        int all = Catalogue.get().grids(country).size();
        State sound = grids.isEmpty() ? State.FALLBACK : State.ACTIVE;
        String opened = thorough ? "All were opened." : "Each is opened when it is first used.";
        return new CountryStatus(
                country,
                damaged ? State.FAULTY : sound,
                grids,
                grids.size() + " of " + all + (all == 1 ? " grid" : " grids") + " installed. "
                        + (grids.isEmpty() ? "" : opened));
    }

    private boolean isAtHand(@Nullable KnownGrid grid) {
        return grid == null || installation.store().has(grid);
    }

    /** Those that are wanted always, and any others that are installed. */
    private List<GridStatus> grids(boolean thorough) {
        Set<KnownGrid> always = links.stream()
                .filter(link -> link.isAlways() && link.kind() != Link.Kind.NAMED)
                .flatMap(link -> link.grids().stream())
                .collect(Collectors.toSet());
        Set<KnownGrid> optional = links.stream()
                .filter(link -> !link.isAlways())
                .map(Link::grid)
                .filter(installation.store()::has)
                .collect(Collectors.toSet());
        return Catalogue.get().grids(country).stream()
                .filter(grid -> always.contains(grid) || optional.contains(grid))
                .map(grid -> thorough || always.contains(grid)
                        ? GridStatus.of(grid, installation.store())
                        : GridStatus.unopened(grid, installation.store()))
                .toList();
    }

    private CountryStatus measure(Country.Example example, List<GridStatus> grids, boolean damaged)
            throws FactoryException, TransformException {
        CoordinateReferenceSystem source = CRS.decode("EPSG:" + example.from().crs(), true);
        CoordinateReferenceSystem target = CRS.decode("EPSG:" + example.to().crs(), true);
        double[] point = {example.from().x(), example.from().y()};
        CRS.findMathTransform(source, target, true).transform(point, 0, point, 0, 1);
        Country.Point expected = example.to();
        double metres = Region.METRES_PER_DEGREE
                * Math.hypot(
                        (point[0] - expected.x()) * Math.cos(Math.toRadians(expected.y())), point[1] - expected.y());
        String result = String.format(Locale.ROOT, "%s: %.1f mm off.", example.origin(), metres * 1000);
        Inspector inspector = OfficialOperationFactory.inspect(source, target, OptionalDouble.empty(), 0);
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
                !(inspector.officialShare(example.from().x(), example.from().y()) >= 1);
        double tolerance = fallback ? FALLBACK_TOLERANCE : tolerance(example, inspector);
        State healthy = fallback ? State.FALLBACK : State.ACTIVE;
        return new CountryStatus(country, metres <= tolerance && !damaged ? healthy : State.FAULTY, grids, result);
    }

    /** A newer grid may lie over the example's, and then differs from it by up to their accuracies. */
    private double tolerance(Country.Example example, Inspector inspector) {
        KnownGrid grid = example.grid();
        if (grid == null) {
            return example.tolerance();
        }
        if (!inspector.grids().contains(grid)) {
            return FALLBACK_TOLERANCE;
        }
        boolean resampled = installation
                .store()
                .locate(grid)
                .filter(source -> grid.fidelityOf(source.fileName()) == Fidelity.RESAMPLED)
                .isPresent();
        return resampled ? RESAMPLED_TOLERANCE : example.tolerance();
    }
}
