package org.trigpoint.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.geotools.api.referencing.FactoryException;
import org.jspecify.annotations.Nullable;
import org.trigpoint.Explanation;
import org.trigpoint.cli.convert.PointConverter;
import org.trigpoint.cli.convert.PointWriter;
import org.trigpoint.cli.convert.Style;
import org.trigpoint.cli.convert.TableConverter;
import org.trigpoint.cli.crs.Area;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.crs.Operation;
import org.trigpoint.cli.layout.Hints;
import org.trigpoint.cli.layout.Layout;
import org.trigpoint.cli.layout.LayoutFinder;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Line;
import org.trigpoint.cli.text.Lines;
import org.trigpoint.cli.text.RowWriter;
import org.trigpoint.cli.text.TextInput;
import org.trigpoint.cli.text.Utf8OrBytes;
import org.trigpoint.cli.text.WholeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "transform", description = "Convert the coordinates in a CSV or text file.")
final class TransformCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private final CrsPair pair = new CrsPair();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final EpochOption epoch = new EpochOption();

    @Mixin
    private final PipelineOption pipeline = new PipelineOption();

    @Option(names = "--allow-no-datum-shift", description = "Go on when no shift between the two datums is known.")
    private boolean allowNoShift;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The input. Default: standard input.")
    private @Nullable Path file;

    TransformCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, FactoryException {
        if (pipeline.isGiven()) {
            return pipeline.run(this::open, input.charset(), output, epoch, terminal);
        }
        Crs source = pair.source();
        Crs target = pair.targetFor(source, terminal::warn);
        Hints hints = input.hints(source, epoch.column(), source.heightsOptional() || target.heightsOptional());
        // Unless the input decides whether there are heights, a pair that cannot work is refused before it is read.
        PointConverter early = hints.heightOptional() ? null : converter(source, target);
        try (InputStream bytes = open()) {
            TextInput text = new TextInput(bytes, input.charset());
            Lines lines = new Lines(text.reader());
            boolean inPlace = isInPlace();
            List<String> above = new ArrayList<>();
            skipTo(hints.skippedLines() + 1L, lines, inPlace ? above : null);
            Layout layout = new LayoutFinder(source, Area.of(source, target), hints, terminal).find(lines);
            if (skipTo(layout.firstLine(), lines, inPlace ? above : null) && !inPlace) {
                terminal.note("the table starts on line " + layout.firstLine() + "; the text above it is left out");
            }
            PointConverter converter = early != null
                    ? early
                    : layout.columns().height() < 0
                            ? converter(source.flattened(), target.flattened())
                            : converter(source, target);
            PointWriter writer = converter.writer(layout.decimalMark(), signs(text), layout.outputSeparator() != ' ');
            TableConverter table = new TableConverter(layout, converter, writer, this::converter, terminal);
            long bad = write(table, text, lines, layout, inPlace ? above : null);
            if (text.inUnknownCodePage()) {
                terminal.note("the input is not UTF-8, so its text is copied byte for byte; "
                        + "--encoding names its code page, such as windows-1252");
            }
            return bad == 0 ? Main.SUCCESS : Main.FAULT;
        }
    }

    private PointConverter converter(Crs source, Crs target) throws FactoryException {
        Style style = output.style(target);
        Operation operation = epoch.operation(source, target, terminal::warn);
        if (operation.shiftOmitted() && !allowNoShift) {
            throw new InputException(operation.omissionWarning() + ": " + operation.omissionRemedy()
                    + ", or accept that with --allow-no-datum-shift");
        }
        Explanation explanation = epoch.explanation(source, target);
        Caveats.of(operation, explanation).forEach(terminal::warn);
        return new PointConverter(operation, explanation, Area.of(source, target), style);
    }

    private @Nullable Path inputFile() {
        return file == null || file.toString().equals("-") ? null : file;
    }

    private InputStream open() throws IOException {
        Path path = inputFile();
        if (path != null && Files.isDirectory(path)) {
            throw new InputException(path + " is a folder");
        }
        if (path == null && terminal.isOnScreen(0)) {
            terminal.note("reading from the keyboard; end with Ctrl-D");
            return terminal.in();
        }
        InputStream in = path == null ? terminal.in() : Files.newInputStream(path);
        boolean rowsOnScreen = output.file() == null && terminal.isOnScreen(1);
        if (!terminal.isOnScreen(2) || rowsOnScreen) {
            return in;
        }
        return new ProgressStream(in, path == null ? 0 : Files.size(path), terminal, System::nanoTime);
    }

    private boolean isInPlace() throws IOException {
        Path from = inputFile() == null ? Path.of("/dev/stdin") : inputFile();
        Path to = output.file();
        return to != null && Files.isRegularFile(to) && Files.isRegularFile(from) && Files.isSameFile(from, to);
    }

    /** Returns whether any line that it passed had text. */
    private static boolean skipTo(long firstLine, Lines lines, @Nullable List<String> kept) {
        boolean text = false;
        for (List<Line> next = lines.peek(1);
                !next.isEmpty() && next.get(0).number() < firstLine;
                next = lines.peek(1)) {
            for (int i = 0; i < next.size() && next.get(i).number() < firstLine; i++) {
                lines.next();
                text |= !next.get(i).text().isBlank();
                if (kept != null) {
                    kept.add(next.get(i).text());
                }
            }
        }
        return text;
    }

    private String signs(TextInput text) {
        if (text.inUnknownCodePage()) {
            return Utf8OrBytes.ofByte('°') + "'\"";
        }
        if (output.file() == null || text.canEncode('″')) {
            return "°′″";
        }
        return text.canEncode('°') ? "°'\"" : "d'\"";
    }

    /** {@code above} is the text above the table when the output replaces the input, and otherwise null. */
    private long write(TableConverter table, TextInput text, Lines lines, Layout layout, @Nullable List<String> above)
            throws IOException {
        Path path = output.file();
        if (path == null) {
            Writer writer = TextInput.utf8Writer(terminal.bytesOut());
            return table.convert(lines, new RowWriter(writer, layout.outputSeparator(), System.lineSeparator()), false);
        }
        String ending = lines.peek(1).get(0).ending();
        try (WholeFile whole = new WholeFile(path)) {
            RowWriter out = new RowWriter(
                    text.writerLikeInput(whole.stream()),
                    layout.outputSeparator(),
                    ending.isEmpty() ? System.lineSeparator() : ending);
            for (String line : above == null ? List.<String>of() : above) {
                out.writeVerbatim(line);
            }
            long bad = table.convert(lines, out, above != null);
            if (bad > 0 && above != null) {
                terminal.error(path + " is unchanged, because replacing it would lose the bad rows: "
                        + "mend them, or write to another file");
            } else if (bad > 0 && table.converted() == 0) {
                terminal.error(path + " was not written, because no row could be converted");
            } else {
                whole.commit();
            }
            return bad;
        }
    }
}
