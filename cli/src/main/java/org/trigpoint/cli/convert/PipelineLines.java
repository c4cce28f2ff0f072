package org.trigpoint.cli.convert;

import static org.trigpoint.cli.text.InputException.quote;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.Terminal;
import org.trigpoint.cli.notation.Decimals;
import org.trigpoint.cli.notation.Numbers;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Line;
import org.trigpoint.cli.text.Lines;
import org.trigpoint.pipeline.PipelineProvider;

/**
 * Runs a pipeline over lines that begin with x, y and perhaps z, as PROJ's {@code cct} does. The rest of a line is
 * copied, and so are comments, blank lines and a header.
 */
public final class PipelineLines {
    private static final Pattern NUMBER = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

    /** The first that parts a line into numbers serves. So a decimal comma is refused, and not taken for two numbers. */
    private static final List<Pattern> SEPARATORS =
            Stream.of(";", "\\|", "\\h++", ",").map(Pattern::compile).toList();

    private static final int DEGREE_DECIMALS = 9;
    private static final int METRE_DECIMALS = 4;
    private static final double DAY = 1 / 365.0;

    private final MathTransform solid;
    private final boolean needsHeight;
    private final int decimals;
    private final OptionalDouble epoch;
    private final Terminal terminal;
    private boolean described;
    private String header = "";

    public PipelineLines(String definition, OptionalDouble epoch, @Nullable Integer decimals, Terminal terminal)
            throws FactoryException {
        if (decimals != null && (decimals < 0 || decimals > Decimals.MOST_DECIMALS)) {
            throw new InputException("--decimals must be from 0 to " + Decimals.MOST_DECIMALS);
        }
        solid = PipelineProvider.create(definition, OptionalInt.of(3), epoch);
        needsHeight =
                PipelineProvider.create(definition, OptionalInt.empty(), epoch).getTargetDimensions() == 3;
        this.decimals = decimals == null ? -1 : decimals;
        this.epoch = epoch;
        this.terminal = terminal;
    }

    /** Returns whether every line was converted. One that was not is written as a comment. */
    public boolean convert(Lines lines, Writer out) throws IOException {
        boolean sound = true;
        boolean first = true;
        for (Line line = lines.next(); line != null; line = lines.next()) {
            String text = line.text();
            if (!text.isBlank() && !text.stripLeading().startsWith("#")) {
                try {
                    if (first && isHeader(text)) {
                        header = text.strip();
                    } else {
                        text = converted(text);
                    }
                } catch (TransformException e) {
                    terminal.error("line " + line.number() + ": " + e.getMessage());
                    text = "# " + text;
                    sound = false;
                }
                first = false;
            }
            out.write(text + (line.ending().isEmpty() ? System.lineSeparator() : line.ending()));
        }
        out.flush();
        return sound;
    }

    /** Not a point with its name in front. */
    private static boolean isHeader(String text) {
        return text.matches("[\\h\"']*+[\\p{L}_].*")
                && SEPARATORS.stream().noneMatch(gap -> gap.splitAsStream(text).anyMatch(PipelineLines::isNumber));
    }

    /** Nothing but the user knows whether the line begins with a point's number, or with its latitude. */
    private void describe(String[] cells, String[] names, boolean hasHeight) {
        List<String> parts = new ArrayList<>();
        for (int k = 0; k < (hasHeight ? 3 : 2); k++) {
            parts.add((names.length > Math.max(k, 1) ? quote(names[k]) : cells[k].strip()) + " as " + "xyz".charAt(k));
        }
        terminal.note("reading " + String.join(", ", parts) + (needsHeight && !hasHeight ? ", with 0 as z" : "")
                + "; unless a pipeline swaps its axes, x is the longitude or easting");
        described = true;
    }

    /** Where z or the time counts, one that is there must not be passed over. */
    private void checkRest(String[] cells, Pattern gap, boolean hasHeight) throws TransformException {
        if (needsHeight
                && !hasHeight
                && cells.length > 2
                && Numbers.tidy(cells[2]).matches("[-+]?[.,]?\\d.*|NaN|")) {
            throw new TransformException("its z, " + quote(cells[2]) + ", is not a plain number");
        }
        String time = cells.length > 3 ? gap.split(cells[3], 2)[0].strip() : "";
        if (epoch.isPresent()
                && time.matches("(19|20)\\d\\d(\\.\\d*)?")
                && Math.abs(Double.parseDouble(time) - epoch.getAsDouble()) > DAY) {
            throw new TransformException("its time, " + time + ", is not that of --epoch, which holds for all lines");
        }
    }

    private String converted(String text) throws TransformException {
        for (Pattern pattern : SEPARATORS) {
            String[] cells = pattern.split(text.strip(), 4);
            Matcher separator = pattern.matcher(text.strip());
            if (separator.find() && isNumber(cells[0]) && isNumber(cells[1])) {
                boolean hasHeight = cells.length > 2 && isNumber(cells[2]);
                if (cells.length > 2 && !hasHeight && cells[2].matches("[+-]?+\\d++,\\d++")) {
                    break;
                }
                checkRest(cells, pattern, hasHeight);
                if (!described) {
                    describe(cells, pattern.split(header, -1), hasHeight);
                }
                String[] parts = pattern.split(text.strip(), hasHeight ? 4 : 3);
                String rest = parts.length > (hasHeight ? 3 : 2) ? separator.group() + parts[parts.length - 1] : "";
                return moved(cells, hasHeight, separator.group()) + rest;
            }
        }
        throw new TransformException("it does not begin with two or three numbers, with decimal points");
    }

    private static boolean isNumber(String cell) {
        return NUMBER.matcher(cell.strip()).matches();
    }

    private String moved(String[] cells, boolean hasHeight, String separator) throws TransformException {
        double[] p = {
            Double.parseDouble(cells[0]), Double.parseDouble(cells[1]), hasHeight ? Double.parseDouble(cells[2]) : 0
        };
        solid.transform(p, 0, p, 0, 1);
        if (!Double.isFinite(p[0] + p[1] + p[2])) {
            throw new TransformException("the pipeline has no result for it");
        }
        // Nothing says what the results are, but no angle is larger than this.
        boolean small = Math.abs(p[0]) <= 400 && Math.abs(p[1]) <= 400;
        int places = decimals >= 0 ? decimals : small ? DEGREE_DECIMALS : METRE_DECIMALS;
        return Decimals.format(p[0], places, '.')
                + separator
                + Decimals.format(p[1], places, '.')
                + (hasHeight || needsHeight ? separator + Decimals.format(p[2], METRE_DECIMALS, '.') : "");
    }
}
