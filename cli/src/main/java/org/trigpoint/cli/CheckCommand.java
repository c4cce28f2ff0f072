package org.trigpoint.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.geotools.util.factory.GeoTools;
import org.trigpoint.CountryStatus;
import org.trigpoint.GridStatus;
import org.trigpoint.Trigpoint;
import picocli.CommandLine.Command;

@Command(name = "check", description = "Show which countries are active, and transform the agencies' worked examples.")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        PrintWriter out = terminal.out();
        out.println("Trigpoint " + Trigpoint.version() + " on GeoTools " + GeoTools.getVersion());
        List<String> faulty = new ArrayList<>();
        boolean missing = false;
        for (CountryStatus country : Trigpoint.status()) {
            out.println();
            out.println(country.name() + " (" + country.code() + "): "
                    + country.state().name().toLowerCase(Locale.ROOT));
            new Report()
                    .add("  procedure", country.procedure())
                    .add(
                            "  grids",
                            country.grids().stream().map(CheckCommand::describe).toList())
                    .add("  example", country.selfCheck())
                    .print(out);
            missing |= country.grids().stream().anyMatch(grid -> grid.state() == GridStatus.State.MISSING);
            if (country.state() == CountryStatus.State.FAULTY
                    || country.grids().stream().anyMatch(grid -> grid.state() == GridStatus.State.DAMAGED)) {
                faulty.add(country.name());
            }
        }
        out.println();
        if (missing) {
            out.println("Get the missing grids with 'trigpoint grids download --to DIR', then give --grids DIR.");
        }
        out.println(faulty.isEmpty() ? "No faults." : "Faults: " + String.join(", ", faulty) + ".");
        return faulty.isEmpty() ? Main.SUCCESS : Main.FAULT;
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
