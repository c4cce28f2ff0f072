package org.trigpoint.cli.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;

/** Writes rows. A cell that came in quotes keeps them, so that "007" stays text for the next program. */
public final class RowWriter {
    private final Writer out;
    private final String ending;
    private final CsvWriter csv;
    private final BitSet quoted = new BitSet();

    public RowWriter(Writer out, char separator, String ending) {
        this.out = out;
        this.ending = ending;
        csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.of(ending))
                // The writer would otherwise put quotes around a first cell that starts with #.
                .commentCharacter('\uFFFF')
                .quoteStrategy(new QuoteStrategy() {
                    @Override
                    public boolean quoteEmpty(int line, int column) {
                        return quoted.get(column) || separator == ' ';
                    }

                    @Override
                    public boolean quoteValue(int line, int column, String value) {
                        return quoted.get(column);
                    }
                })
                .build(out);
    }

    /** Puts this column of the next row in quotes. */
    public void quote(int column) {
        quoted.set(column);
    }

    public void write(String[] cells) {
        csv.writeRecord(cells);
        quoted.clear();
    }

    public void writeVerbatim(String line) throws IOException {
        csv.flush();
        out.write(line + ending);
    }

    public void flush() throws IOException {
        csv.flush();
    }
}
