package org.trigpoint.national;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.grid.store.LoadedGrid;

/**
 * One generation of grids and one choice of countries, with the routes built from them. It outlives GeoTools' factories,
 * and is replaced when the grids are reloaded or {@value #DISABLE_PROPERTY} changes.
 */
public final class Installation {
    public static final String DISABLE_PROPERTY = "trigpoint.disable";

    static final Logger LOG = Logger.getLogger("org.trigpoint");

    private static volatile @Nullable Installation current;

    private final GridStore store;
    private final String disableSetting;
    private final Set<Country> disabled;
    private final Map<Procedure, InstalledRoute> routes = new ConcurrentHashMap<>();
    private final Set<String> warnings = ConcurrentHashMap.newKeySet();
    private final Map<HeightModel, AtomicLong> heightWarnings = new ConcurrentHashMap<>();

    private Installation(GridStore store, String disableSetting) {
        this.store = store;
        this.disableSetting = disableSetting;
        this.disabled = parse(disableSetting);
    }

    public static Installation current() {
        Installation known = current;
        return known != null && known.isUpToDate() ? known : renew();
    }

    private static synchronized Installation renew() {
        Installation known = current;
        if (known == null || !known.isUpToDate()) {
            known = new Installation(GridStore.current(), System.getProperty(DISABLE_PROPERTY, ""));
            current = known;
        }
        return known;
    }

    /** Quicker than {@link #current()}, as it leaves a change of the property for that method to notice. */
    public boolean isCurrent() {
        return equals(current) && store == GridStore.current();
    }

    private boolean isUpToDate() {
        return store == GridStore.current() && disableSetting.equals(System.getProperty(DISABLE_PROPERTY, ""));
    }

    private static Set<Country> parse(String setting) {
        Set<Country> countries = EnumSet.noneOf(Country.class);
        for (String word : setting.toLowerCase(Locale.ROOT).split("[,;\\s]+", -1)) {
            boolean known = word.isEmpty();
            for (Country country : Country.values()) {
                if (word.equals("all") || word.equals(country.code())) {
                    countries.add(country);
                    known = true;
                }
            }
            if (!known) {
                LOG.warning("Ignoring \"" + word + "\" in " + DISABLE_PROPERTY + ", which takes all or any of "
                        + Arrays.stream(Country.values()).map(Country::code).toList());
            }
        }
        return countries;
    }

    public GridStore store() {
        return store;
    }

    public boolean isEnabled(Country country) {
        return !disabled.contains(country);
    }

    /** Whether the grid's country is switched on. */
    public boolean isEnabled(KnownGrid grid) {
        return disabled.stream().noneMatch(country -> country.grids().contains(grid));
    }

    public InstalledRoute route(Procedure procedure) throws DamagedGridException {
        InstalledRoute route = routes.get(procedure);
        if (route == null) {
            InstalledRoute built = procedure.build(this);
            route = routes.putIfAbsent(procedure, built);
            return route == null ? built : route;
        }
        return route;
    }

    /** Empty if the grid is missing, or its country is switched off. */
    public Optional<GridSet> find(KnownGrid grid) throws DamagedGridException {
        return isEnabled(grid) ? store.find(grid).map(LoadedGrid::content) : Optional.empty();
    }

    /** As {@link #find}, for a grid whose absence means a fallback. */
    Optional<GridSet> shiftGrid(KnownGrid grid) throws DamagedGridException {
        Optional<GridSet> found = find(grid);
        if (found.isEmpty() && isEnabled(grid)) {
            warnOnce(grid.title() + " is not installed, so a less accurate fallback is used. " + grid.howToGet());
        }
        return found;
    }

    AtomicLong nextHeightWarning(HeightModel model) {
        return heightWarnings.computeIfAbsent(model, key -> new AtomicLong(System.nanoTime()));
    }

    public void warnOnce(String message) {
        if (warnings.add(message)) {
            LOG.warning(message);
        }
    }
}
