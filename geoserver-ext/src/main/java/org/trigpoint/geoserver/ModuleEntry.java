package org.trigpoint.geoserver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trigpoint.CountryStatus;
import org.trigpoint.GridStatus;
import org.trigpoint.Trigpoint;

/** The entry on the Modules status page and in {@code /rest/about/status}. It stands behind a ModuleStatus. */
final class ModuleEntry {
    private static final Logger LOG = Logger.getLogger(LogBridge.LOGGER_NAME);

    /** The status page's pop-up is 60 characters wide, and wraps nothing itself. */
    private static final Pattern LINE = Pattern.compile("(?=.{61})(.{1,60}|\\S+) ");

    private static final int MOST_GRIDS_NAMED = 2;

    private final SetupWarnings warnings;

    /** GeoServer asks several questions for one view of a page. */
    private final Kept<List<CountryStatus>> countries;

    ModuleEntry(SetupWarnings warnings, UserProjections grids) {
        this.countries = new Kept<>(grids, Duration.ofSeconds(10), Trigpoint::status);
        this.warnings = warnings;
    }

    String getModule() {
        return "trigpoint";
    }

    String getName() {
        return "Trigpoint";
    }

    Optional<String> getComponent() {
        return Optional.of("Official national coordinate transformations");
    }

    Optional<String> getVersion() {
        return Optional.of(Trigpoint.version());
    }

    /** From GeoServer 3. Its other categories are for modules that the GeoServer project answers for. */
    String getCategory() {
        return "COMMUNITY";
    }

    boolean isAvailable() {
        List<CountryStatus.State> states = states();
        return !states.isEmpty() && !states.contains(CountryStatus.State.FAULTY);
    }

    boolean isEnabled() {
        return states().stream().anyMatch(state -> state != CountryStatus.State.DISABLED);
    }

    /** Empty if the check itself fails, which must not take the other modules' page down; the message says why. */
    private List<CountryStatus.State> states() {
        try {
            return countries.get().stream().map(CountryStatus::state).toList();
        } catch (RuntimeException | LinkageError e) {
            return List.of();
        }
    }

    /** Plain text, which GeoServer escapes. */
    Optional<String> getMessage() {
        try {
            List<String> paragraphs = new ArrayList<>();
            warnings.list().forEach(warning -> paragraphs.add("Warning: " + warning));
            paragraphs.add("Each layer's route, and what needs attention:\n" + ReportController.PATH);
            paragraphs.add("Each grid's file, and each country's self-check:\n/rest/trigpoint");
            paragraphs.add(countries.get().stream().map(ModuleEntry::describe).collect(Collectors.joining("\n")));
            return Optional.of(wrap(String.join("\n\n", paragraphs)));
        } catch (RuntimeException | LinkageError e) {
            LOG.log(Level.SEVERE, "Trigpoint's self-check cannot run", e);
            return Optional.of("The self-check cannot run: " + e);
        }
    }

    private static String wrap(String text) {
        return LINE.matcher(text).replaceAll("$1\n");
    }

    /** One line for a country in good order. {@code /rest/trigpoint} has the rest. */
    private static String describe(CountryStatus country) {
        List<String> lines = new ArrayList<>();
        lines.add(country.name() + ": " + country.state() + tally(country.grids()));
        if (country.state() == CountryStatus.State.FAULTY) {
            lines.add("- Self-check: " + country.selfCheck());
        }
        List<GridStatus> wanted = country.grids().stream()
                .filter(grid -> grid.state() == GridStatus.State.DAMAGED
                        || (grid.state() == GridStatus.State.MISSING
                                && country.state() == CountryStatus.State.FALLBACK))
                .sorted(Comparator.comparing(GridStatus::state).reversed())
                .toList();
        wanted.stream()
                .limit(MOST_GRIDS_NAMED)
                .forEach(grid -> lines.add("- " + grid.title() + ": "
                        + grid.state().name().toLowerCase(Locale.ROOT) + ". " + grid.problem()));
        if (wanted.size() > MOST_GRIDS_NAMED) {
            lines.add("- And " + (wanted.size() - MOST_GRIDS_NAMED) + " more.");
        }
        return String.join("\n", lines);
    }

    private static String tally(List<GridStatus> grids) {
        long present = grids.stream()
                .filter(grid -> grid.state() == GridStatus.State.LOADED)
                .count();
        return grids.isEmpty() ? "" : ", grids: " + present + " of " + grids.size();
    }
}
