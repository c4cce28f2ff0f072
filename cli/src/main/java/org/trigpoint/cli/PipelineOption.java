package org.trigpoint.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.convert.PipelineLines;
import org.trigpoint.cli.notation.Decimals;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Lines;
import org.trigpoint.cli.text.TextInput;
import org.trigpoint.cli.text.WholeFile;
import org.trigpoint.pipeline.PipelineWriter;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** {@code transform --pipeline}, which has no CRSs to tell it what the columns of a file are. */
final class PipelineOption {
    private static final Set<String> COMPANIONS =
            Set.of("--pipeline", "--output", "--decimals", "--epoch", "--encoding", "--grids");

    /** Far more than a pipeline may have, whose reader states its own limit. */
    private static final int MOST_BYTES = 100_000;

    private static final double MILLIMETRE = 0.001;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    /** To picocli, {@code help} means only that the required options may be absent. */
    @SuppressWarnings("deprecation")
    @Option(
            names = "--pipeline",
            help = true,
            paramLabel = "TEXT",
            description =
                    "A PROJ pipeline, or a file of one, in place of --from and --to. Lines begin with x, y and z.")
    private @Nullable String pipeline;

    interface Input {
        InputStream open() throws IOException;
    }

    boolean isGiven() {
        return pipeline != null;
    }

    int run(Input input, @Nullable Charset charset, OutputOptions output, EpochOption epoch, Terminal terminal)
            throws IOException, FactoryException {
        CommandLine line = Objects.requireNonNull(command).commandLine();
        // As if help had been asked for, picocli has let these pass.
        if (!line.getUnmatchedArguments().isEmpty()) {
            throw new UnmatchedArgumentException(line, line.getUnmatchedArguments());
        }
        for (OptionSpec option : line.getParseResult().matchedOptions()) {
            if (!COMPANIONS.contains(option.longestName())) {
                throw new InputException(option.longestName() + " cannot be combined with --pipeline");
            }
        }
        if (epoch.column() != null) {
            throw new InputException("with --pipeline, --epoch takes a year or a date, and no column");
        }
        PipelineLines converter = new PipelineLines(definition(), epoch.planned(), output.decimals(), terminal);
        Path path = output.file();
        try (InputStream bytes = input.open()) {
            TextInput text = new TextInput(bytes, charset);
            Lines lines = new Lines(text.reader());
            if (path == null) {
                return converter.convert(lines, TextInput.utf8Writer(terminal.bytesOut())) ? Main.SUCCESS : Main.FAULT;
            }
            try (WholeFile whole = new WholeFile(path)) {
                Writer writer = text.writerLikeInput(whole.stream());
                if (!converter.convert(lines, writer)) {
                    terminal.error(path + " was not written, because some lines could not be converted");
                    return Main.FAULT;
                }
                whole.commit();
                return Main.SUCCESS;
            }
        }
    }

    /** For {@code explain}: the route at a point as a pipeline, and any caveat. Nothing if PROJ cannot run it. */
    static List<String> describe(MathTransform route, double[] point) {
        List<String> lines = new ArrayList<>();
        PipelineWriter.write(route, point).ifPresent(written -> {
            lines.add(written.text());
            if (written.resampled()) {
                lines.add("PROJ has only a resampled form of this grid, which is millimetres or centimetres from it.");
            } else if (written.miss() >= MILLIMETRE) {
                lines.add("Its result may be " + Decimals.format(written.miss(), 3, '.') + " m from the one above.");
            }
        });
        return lines;
    }

    private String definition() throws IOException {
        String text = Objects.requireNonNull(pipeline);
        if (text.contains("=") || text.isBlank()) {
            return text;
        }
        try (InputStream in = Files.newInputStream(Path.of(text))) {
            return new String(in.readNBytes(MOST_BYTES), StandardCharsets.UTF_8).replace("\ufeff", "");
        }
    }
}
