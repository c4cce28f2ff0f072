package org.trigpoint.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.geotools.util.factory.GeoTools;
import org.trigpoint.CountryStatus;
import org.trigpoint.GridStatus;
import org.trigpoint.GridStatus.State;
import org.trigpoint.Trigpoint;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.grid.store.KnownGrid;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Show which countries are active, and transform the agencies' worked examples.")
final class CheckCommand implements Callable<Integer> {
    private static final List<String> CORE_COUNTRIES =
            KnownGrid.core().stream().map(KnownGrid::country).distinct().toList();

    private final Terminal terminal;

    @Parameters(paramLabel = "COUNTRY", split = ",", description = "Open and try only these countries' grids: es,pt.")
    private List<String> codes = new ArrayList<>();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<CountryStatus> statuses = statuses();
        PrintWriter out = terminal.out();
        out.println("Trigpoint " + Trigpoint.version() + " on GeoTools " + GeoTools.getVersion());
        List<String> faulty = new ArrayList<>();
        boolean missing = false;
        Report others = new Report();
        for (CountryStatus country : statuses) {
            boolean sound = country.state() != CountryStatus.State.FAULTY && count(country, State.DAMAGED) == 0;
            String title = country.name() + " (" + country.code() + "): "
                    + country.state().name().toLowerCase(Locale.ROOT);
            if (!codes.isEmpty() || CORE_COUNTRIES.contains(country.code()) || !sound) {
                out.println();
                out.println(title);
                new Report()
                        .add("  procedure", country.procedure())
                        .add("  grids", describe(country))
                        .add("  example", country.selfCheck())
                        .print(out);
            } else {
                long loaded = count(country, State.LOADED);
                others.row(title, loaded + (loaded == 1 ? " grid" : " grids"));
            }
            missing |= country.grids().stream().anyMatch(grid -> grid.state() == State.MISSING && isCore(grid));
            if (!sound) {
                faulty.add(country.name());
            }
        }
        if (!others.isEmpty()) {
            out.println();
            others.print(out);
            out.println("Those were not opened; 'trigpoint check CODE' tries one country's grids.");
        }
        out.println();
        if (missing) {
            out.println("Get the missing grids with 'trigpoint grids download --to DIR', then give --grids DIR.");
        }
        out.println(faulty.isEmpty() ? "No faults." : "Faults: " + String.join(", ", faulty) + ".");
        return faulty.isEmpty() ? Main.SUCCESS : Main.FAULT;
    }

    private List<CountryStatus> statuses() {
        try {
            return codes.isEmpty()
                    ? Trigpoint.status()
                    : codes.stream().map(Trigpoint::status).toList();
        } catch (IllegalArgumentException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
    }

    private static long count(CountryStatus country, State state) {
        return country.grids().stream().filter(grid -> grid.state() == state).count();
    }

    private static boolean isCore(GridStatus grid) {
        return KnownGrid.core().contains(KnownGrid.of(grid.id()));
    }

    /** The grids that a country's procedure needs, those that are damaged, and a count of the rest. */
    private static List<String> describe(CountryStatus country) {
        List<String> lines = new ArrayList<>();
        int more = 0;
        for (GridStatus grid : country.grids()) {
            if (isCore(grid) || grid.state() == State.DAMAGED) {
                lines.add(describe(grid));
            } else if (grid.state() == State.LOADED) {
                more++;
            }
        }
        if (more > 0) {
            lines.add((lines.isEmpty() ? more + " at hand" : "and " + more + " more") + ", which 'trigpoint grids list "
                    + country.code() + "' shows");
        }
        if (lines.isEmpty()) {
            lines.add("none; 'trigpoint grids download --to DIR --country " + country.code() + "' gets them");
        }
        return lines;
    }

    static String describe(GridStatus grid) {
        return grid.title() + ": "
                + switch (grid.state()) {
                    case LOADED ->
                        grid.origin().endsWith(grid.fileName())
                                ? grid.origin()
                                : grid.fileName() + " (" + grid.origin() + ")";
                    case MISSING -> "missing";
                    case DAMAGED -> "damaged. " + grid.problem();
                };
    }
}
