package org.trigpoint.benchmarks.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trigpoint.benchmarks.load.Refusal;
import org.trigpoint.benchmarks.peer.Library;
import org.trigpoint.benchmarks.probe.IdentifyProbe;

/** Finding the code of a {@code .prj}, beside stock GeoTools and PROJ's {@code projinfo --identify}. */
final class IdentifyTable {
    private static final int TEXTS = 100;

    /** Stock takes seconds for each. */
    private static final int TEXTS_FOR_STOCK = 5;

    private static final double TARGET_MILLISECONDS = 50;

    /** The shell's {@code times} prints its own user and system time, then its children's. */
    private static final String TIMED = "projinfo --identify -o PROJ \"$0\"; times";

    private static final Pattern TIME = Pattern.compile("(\\d+)m([\\d.]+)s");
    private static final Pattern BEST_MATCH = Pattern.compile("Identification match count: \\d+\\s+EPSG:(\\d+)");

    private record Text(String code, String wkt) {}

    private record Result(String code, double milliseconds) {}

    private final Options options;
    private final Launcher launcher;

    IdentifyTable(Options options, Launcher launcher) {
        this.options = options;
        this.launcher = launcher;
    }

    Table measure() throws IOException, InterruptedException {
        List<Text> texts = texts(options.quick() ? TEXTS_FOR_STOCK : TEXTS);
        Table table = new Table(
                "Finding the code of a .prj",
                "A seeded sample of EPSG's projected CRSs, as PROJ writes them for ESRI. Processor time in ms a text, with"
                        + " a JVM's first use and compiling, and with each start of projinfo. Target: 50 ms.",
                "Library",
                "Texts",
                "Given their own code",
                "Mean",
                "Slowest");
        row(table, "Trigpoint", texts, inJvm(Library.TRIGPOINT, texts));
        row(
                table,
                "Stock GeoTools",
                texts,
                inJvm(Library.BARE, texts.subList(0, options.quick() ? 1 : TEXTS_FOR_STOCK)));
        List<Result> byProj = new ArrayList<>();
        for (Text text : texts) {
            byProj.add(byProj(text));
        }
        row(table, "`projinfo --identify`", texts, byProj);
        return table;
    }

    private static void row(Table table, String library, List<Text> texts, List<Result> results) {
        int own = 0;
        for (int k = 0; k < results.size(); k++) {
            own += results.get(k).code.equals(texts.get(k).code) ? 1 : 0;
        }
        double mean =
                results.stream().mapToDouble(Result::milliseconds).average().orElseThrow();
        table.row(
                library,
                String.valueOf(results.size()),
                String.valueOf(own),
                Table.judged(mean, !library.equals("Trigpoint") || mean <= TARGET_MILLISECONDS),
                Table.number(
                        results.stream().mapToDouble(Result::milliseconds).max().orElseThrow()));
    }

    private static List<Text> texts(int count) throws IOException {
        List<String> codes = new ArrayList<>(output("projinfo", "--list-crs", "projected", "--authority", "EPSG")
                .lines()
                .map(line -> line.substring("EPSG:".length(), line.indexOf(' ')))
                .toList());
        Collections.shuffle(codes, new Random(1));
        List<Text> texts = new ArrayList<>();
        for (int k = 0; texts.size() < count; k++) {
            String wkt = output("projinfo", "-q", "--single-line", "-o", "WKT1_ESRI", "EPSG:" + codes.get(k))
                    .strip();
            if (!wkt.isEmpty()) {
                texts.add(new Text(codes.get(k), wkt));
            }
        }
        return texts;
    }

    private List<Result> inJvm(Library library, List<Text> texts) throws IOException, InterruptedException {
        Map<String, String> answers = launcher.run(
                library, IdentifyProbe.class, texts.stream().map(Text::wkt).toList());
        List<Result> results = new ArrayList<>();
        for (int k = 0; k < texts.size(); k++) {
            results.add(new Result(
                    answers.getOrDefault(IdentifyProbe.CODE + k, ""),
                    Double.parseDouble(Objects.requireNonNull(answers.get(IdentifyProbe.MILLISECONDS + k)))));
        }
        return results;
    }

    private static Result byProj(Text text) throws IOException {
        String output = output("bash", "-c", TIMED, text.wkt);
        double seconds = TIME.matcher(output)
                .results()
                .skip(2)
                .mapToDouble(time -> 60 * Double.parseDouble(time.group(1)) + Double.parseDouble(time.group(2)))
                .sum();
        Matcher match = BEST_MATCH.matcher(output);
        return new Result(match.find() ? match.group(1) : "", seconds * 1000);
    }

    private static String output(String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("LC_ALL", "C");
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new Refusal("The table \"identify\" needs PROJ's programs: " + e.getMessage());
        }
        return new String(process.getInputStream().readAllBytes(), UTF_8);
    }
}
