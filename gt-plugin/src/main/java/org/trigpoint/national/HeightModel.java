package org.trigpoint.national;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.store.KnownGrid;

/** The geoid and chart datum models. A title is a parameter's value in WKT, so it never changes. */
@SuppressWarnings("ImmutableEnumChecker") // The lists and regions are immutable.
public enum HeightModel {
    OSGM15_GB("OSGM15", Britain.REGION, KnownGrid.OSGM15_GB),
    OSGM15_MALIN("OSGM15 Malin Head", Ireland.REGION, KnownGrid.OSGM15_MALIN),
    OSGM15_BELFAST("OSGM15 Belfast", Ireland.REGION, KnownGrid.OSGM15_BELFAST),
    NLGEO2018("NLGEO2018", Netherlands.REGION, KnownGrid.NLGEO2018),
    NLLAT2018("NLLAT2018", Netherlands.REGION, KnownGrid.NLLAT2018),
    CR2005("CR-2005", Czechia.REGION, KnownGrid.CZ_GEOID),
    SLOVAK("Slovak quasi-geoid", Slovakia.REGION, KnownGrid.SK_GEOID),
    BALTIC_1957("CR-2005 or Slovak quasi-geoid", Czechia.WITH_SLOVAKIA, KnownGrid.CZ_GEOID, KnownGrid.SK_GEOID);

    private final String title;
    private final Region region;
    private final List<KnownGrid> grids;

    HeightModel(String title, Region region, KnownGrid... grids) {
        this.title = title;
        this.region = region;
        this.grids = List.of(grids);
    }

    /** The model that is this one grid. */
    public static Optional<HeightModel> of(KnownGrid grid) {
        return Arrays.stream(values())
                .filter(model -> model.grids.equals(List.of(grid)))
                .findFirst();
    }

    public String title() {
        return title;
    }

    public Region region() {
        return region;
    }

    public List<KnownGrid> grids() {
        return grids;
    }

    public boolean isEnabled(Installation installation) {
        return grids.stream().anyMatch(installation::isEnabled);
    }

    /** From ETRS89's ellipsoidal height to the height above this model. Empty if none of its grids is at hand. */
    public Optional<Step> part(Installation installation) throws DamagedGridException {
        List<Optional<Surface>> surfaces = new ArrayList<>();
        StringBuilder warning = new StringBuilder("A point lies outside the height model " + title
                + ". Its position is transformed, and its height is NaN. This is logged once a minute at most.");
        for (KnownGrid grid : grids) {
            Optional<Surface> surface = installation.find(grid).map(Surface::of);
            surfaces.add(surface);
            if (surface.isEmpty() && installation.isEnabled(grid)) {
                warning.append(' ')
                        .append(grid.title())
                        .append(" is not installed. ")
                        .append(grid.howToGet());
            }
        }
        if (surfaces.stream().allMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        Surface surface = this == BALTIC_1957
                ? new Surface.CzechOrSlovak(
                        surfaces.get(0).orElse(null), surfaces.get(1).orElse(null))
                : surfaces.get(0).orElseThrow();
        AtomicLong nextWarning = installation.nextHeightWarning(this);
        HeightShift shift = new HeightShift(surface, warning.toString(), nextWarning);
        return Optional.of(
                surface instanceof Surface.Projected ? Step.aside(Britain.PROJECTED_ETRS89, shift) : Step.exact(shift));
    }
}
