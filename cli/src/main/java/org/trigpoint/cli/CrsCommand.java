package org.trigpoint.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.trigpoint.CrsFormat;
import org.trigpoint.Trigpoint;
import org.trigpoint.cli.crs.CrsParser;
import org.trigpoint.cli.crs.CrsSearch;
import org.trigpoint.cli.crs.Description;
import org.trigpoint.cli.notation.Angles;
import org.trigpoint.cli.notation.Pair;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.code.CodeEntry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "crs", description = "Say what a CRS is, write it in another format, or find one by name or place.")
final class CrsCommand implements Callable<Integer> {
    private static final int SHOWN = 20;

    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "CRS",
            description = "A code, WKT, PROJJSON, a PROJ string, or a file of one.")
    private @Nullable String text;

    @Option(names = "--format", paramLabel = "NAME", description = "Print it alone, as wkt2, projjson, esri or proj.")
    private @Nullable CrsFormat format;

    @Option(
            names = "--search",
            arity = "1..*",
            paramLabel = "WORDS",
            description = "List the CRSs with all these words in their name or area.")
    private List<String> words = new ArrayList<>();

    @Option(names = "--at", paramLabel = "LAT,LON", description = "List the CRSs for this place, the usual ones first.")
    private @Nullable String place;

    @Option(names = "--all", description = "List every match, deprecated ones too. Default: the best 20.")
    private boolean all;

    CrsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, FactoryException {
        boolean searches = !words.isEmpty() || place != null;
        if (searches == (text != null) || (searches && format != null)) {
            throw new InputException("give a CRS, with --format if you want its text; or else --search, --at or both");
        }
        if (text == null) {
            return search();
        }
        CoordinateReferenceSystem crs = CrsParser.parseAsDefined(text);
        if (format != null) {
            terminal.out().println(Trigpoint.formatCrs(crs, format, terminal::warn));
        } else {
            Report report = new Report();
            Description.of(crs, report::add);
            report.print(terminal.out());
        }
        return Main.SUCCESS;
    }

    private int search() {
        CrsSearch search = new CrsSearch(String.join(" ", words), all);
        List<CodeEntry> found = place == null ? search.anywhere() : at(search, place);
        Report report = new Report();
        for (CodeEntry entry : all ? found : found.subList(0, Math.min(SHOWN, found.size()))) {
            report.row(
                    entry.code(),
                    entry.name() + (entry.isDeprecated() ? " (deprecated)" : ""),
                    Description.kind(entry),
                    entry.area().name());
        }
        report.print(terminal.out());
        if (found.isEmpty()) {
            terminal.error("no CRS matches" + (all ? "" : "; --all tries the deprecated ones too"));
        } else if (!all && found.size() > SHOWN) {
            terminal.note("these are " + SHOWN + " of " + found.size()
                    + "; narrow them with --search and --at, or give --all");
        }
        return found.isEmpty() ? Main.FAULT : Main.SUCCESS;
    }

    private static List<CodeEntry> at(CrsSearch search, String place) {
        String[] parts = place.split(",", -1);
        Pair pair = parts.length == 2 ? new Pair(parts[0].strip(), parts[1].strip()) : Pair.parse(place, true);
        if (pair == null || Angles.hemisphere(pair.second()).equals("O")) {
            throw new InputException("--at takes a latitude and a longitude in degrees, such as 51.5,-0.1");
        }
        try {
            return search.at(Angles.parse(pair.first(), true), Angles.parse(pair.second(), false));
        } catch (InputException e) {
            throw new InputException("--at takes the latitude first, and "
                    + String.valueOf(e.getMessage()).replaceFirst(": check --from.*", ""));
        }
    }
}
