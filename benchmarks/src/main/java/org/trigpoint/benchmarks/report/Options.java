package org.trigpoint.benchmarks.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.trigpoint.benchmarks.load.Refusal;
import org.trigpoint.benchmarks.load.Site;

/** The command line. */
record Options(boolean quick, List<Section> sections, List<Site> sites, Optional<Path> earlier) {
    enum Section {
        LINES,
        BOXES,
        FADES,
        PLACES,
        SINGLE,
        SCATTERED,
        POLYGONS,
        HEIGHTS,
        OUTSIDE,
        TURNS,
        FRESH,
        GLOBE,
        ACCELERATED,
        KINDS,
        BEYOND,
        RASTER,
        EARLIER,
        BORDERS,
        PEERS,
        LOOKUP,
        IDENTIFY,
        THREADS,
        SIZE,
        FIRST,
        HEAP
    }

    private static final String USAGE =
            "Usage: benchmarks/run [-Dgrids.dir=DIR] [-Dtestdata.dir=DIR] [--quick] [--tables=NAME,...] [--countries=CODE,...]"
                    + " [--earlier=JAR] [-Dproj.library=FILE]";

    static Options parse(String[] args) {
        boolean quick = false;
        List<Section> sections = List.of(Section.values());
        List<Site> sites = List.of(Site.values());
        Optional<Path> earlier = Optional.empty();
        for (String argument : args) {
            if (argument.equals("--quick")) {
                quick = true;
            } else if (argument.startsWith("--tables=")) {
                sections = choose(argument, Section.values());
            } else if (argument.startsWith("--countries=")) {
                sites = choose(argument, Site.values());
            } else if (argument.startsWith("--earlier=")) {
                earlier = Optional.of(
                        Path.of(argument.substring(argument.indexOf('=') + 1)).toAbsolutePath());
                if (!Files.isRegularFile(earlier.get())) {
                    throw new Refusal(argument + ": there is no such file");
                }
            } else {
                throw new Refusal("Unknown option " + argument + "\n" + USAGE);
            }
        }
        return new Options(quick, sections, sites, earlier);
    }

    private static <E extends Enum<E>> List<E> choose(String argument, E[] all) {
        List<String> names = Arrays.stream(all)
                .map(value -> value.name().toLowerCase(Locale.ROOT))
                .toList();
        List<String> wanted =
                List.of(argument.substring(argument.indexOf('=') + 1).split(",", -1));
        if (!names.containsAll(wanted)) {
            throw new Refusal(argument + ": choose from " + String.join(",", names));
        }
        return Arrays.stream(all)
                .filter(value -> wanted.contains(value.name().toLowerCase(Locale.ROOT)))
                .toList();
    }

    /** How many JVMs to take a median over, given how many a full run takes. */
    int jvms(int full) {
        return quick ? 1 : full;
    }
}
