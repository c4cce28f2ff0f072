package org.trigpoint.national;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Country;
import org.trigpoint.catalogue.Link;
import org.trigpoint.chain.Overlay;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.grid.store.LoadedGrid;

/**
 * One generation of grids and one choice of countries, with the links built from them. It outlives GeoTools' factories,
 * and is replaced when the grids are reloaded or {@value #DISABLE_PROPERTY} changes.
 */
public final class Installation {
    public static final String DISABLE_PROPERTY = "trigpoint.disable";

    static final Logger LOG = Logger.getLogger("org.trigpoint");

    private static final String ALL = "all";
    private static final String PLACES = "places";
    private static final String CORRECTIONS = "corrections";
    private static volatile @Nullable Installation current;

    private final GridStore store;
    private final String disableSetting;
    private final Set<String> disabled;
    private final Map<String, InstalledLink> installed = new ConcurrentHashMap<>();
    private final Map<List<Link>, Overlay> overlays = new ConcurrentHashMap<>();
    private final Map<List<Object>, BoundedMapping> shifts = new ConcurrentHashMap<>();
    private final Set<String> warnings = ConcurrentHashMap.newKeySet();
    private final Map<String, AtomicLong> heightWarnings = new ConcurrentHashMap<>();

    private Installation(GridStore store, String disableSetting) {
        this.store = store;
        this.disableSetting = disableSetting;
        this.disabled = disableSetting.isBlank() ? Set.of() : parse(disableSetting);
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

    private static Set<String> parse(String setting) {
        Set<String> codes = new HashSet<>();
        for (String word : setting.toLowerCase(Locale.ROOT).split("[,;\\s]+", -1)) {
            if (List.of(ALL, PLACES, CORRECTIONS).contains(word)
                    || Catalogue.get().country(word).isPresent()) {
                codes.add(word);
            } else if (!word.isEmpty()) {
                LOG.warning("Ignoring \"" + word + "\" in " + DISABLE_PROPERTY
                        + ", which takes all, places, corrections or any of "
                        + Catalogue.get().countries().stream()
                                .map(Country::code)
                                .toList());
            }
        }
        return codes;
    }

    public GridStore store() {
        return store;
    }

    public boolean isAllDisabled() {
        return disabled.contains(ALL);
    }

    /** Whether a datum's operation is chosen by the point's place, rather than once for the pair as in 1.1. */
    public boolean choosesByPlace() {
        return isEnabled(PLACES);
    }

    /** Whether GeoTools' wrong projections and formulas are replaced. */
    public boolean corrects() {
        return isEnabled(CORRECTIONS);
    }

    public boolean isEnabled(String country) {
        return !isAllDisabled() && !disabled.contains(country);
    }

    public boolean isEnabled(KnownGrid grid) {
        return isEnabled(grid.country());
    }

    public boolean isEnabled(Link link) {
        return disabled.isEmpty() || link.countries().stream().anyMatch(this::isEnabled);
    }

    /** Whether a datum's own links, or those from it to a newer frame, are all switched off. */
    public boolean isSwitchedOff(int datum) {
        List<Link> own = disabled.isEmpty()
                ? List.of()
                : Catalogue.get().linksOf(datum).stream()
                        .filter(link -> !link.isVertical() && link.source().code() == datum)
                        .toList();
        return !own.isEmpty() && own.stream().noneMatch(this::isEnabled);
    }

    /** Whether the link answers. That opens no grid. */
    public boolean isAtHand(Link link) {
        return isEnabled(link) && (link.isAlways() || store.has(link.grid()));
    }

    /** For a link that cannot run. */
    public String whyNot(Link link) {
        return isEnabled(link)
                ? notInstalled(link.grid())
                : link.name() + " is switched off by " + DISABLE_PROPERTY + ".";
    }

    public static String notInstalled(KnownGrid grid) {
        return grid.title() + " is not installed. " + grid.howToGet();
    }

    /** For a link that runs always. Those of one name share their steps. */
    public InstalledLink install(Link link) throws DamagedGridException {
        InstalledLink known = installed.get(link.name());
        if (known == null) {
            Link first = Catalogue.get().named(link.name()).orElseThrow();
            InstalledLink built = Procedures.of(first).install(first, this);
            known = Objects.requireNonNullElse(installed.putIfAbsent(link.name(), built), built);
        }
        return known.noBetterThan(link.accuracy());
    }

    /** What has been built from links that lie over each other, so that pairs share it. */
    public Map<List<Link>, Overlay> overlays() {
        return overlays;
    }

    /** One for all pairs, since a grid's index and outline may take a megabyte. */
    BoundedMapping shift(Link link, double marginMetres, Supplier<BoundedMapping> maker) {
        return shifts.computeIfAbsent(List.of(link, marginMetres), key -> maker.get());
    }

    /** Empty if the grid is missing, or its country is switched off. */
    public Optional<GridSet> find(KnownGrid grid) throws DamagedGridException {
        return isEnabled(grid) ? store.find(grid).map(LoadedGrid::content) : Optional.empty();
    }

    /** As {@link #find}, for a grid whose absence means a fallback. */
    public Optional<GridSet> shiftGrid(KnownGrid grid) throws DamagedGridException {
        Optional<GridSet> found = find(grid);
        if (found.isEmpty() && isEnabled(grid)) {
            warnOnce(grid.title() + " is not installed, so a less accurate fallback is used. " + grid.howToGet());
        }
        return found;
    }

    /** The {@link System#nanoTime} before which nothing more is logged about a model. */
    AtomicLong nextHeightWarning(String model) {
        return heightWarnings.computeIfAbsent(model, key -> new AtomicLong(System.nanoTime()));
    }

    public void warnOnce(String message) {
        if (warnings.add(message)) {
            LOG.warning(message);
        }
    }
}
