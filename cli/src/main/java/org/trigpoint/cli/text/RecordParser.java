package org.trigpoint.cli.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;

/** Splits one complete CSV record at a time. It keeps its parser, because making one costs more than a row does. */
final class RecordParser {
    private final Feed feed = new Feed();
    private final CsvReader.CsvReaderBuilder padded;
    private final Iterator<Row> rows;
    private long line;
    private String text = "";

    RecordParser(char separator) {
        rows = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .build(new Cells(), feed)
                .iterator();
        padded = CsvReader.builder().fieldSeparator(separator).trimWhitespacesAroundQuotes(true);
    }

    Row parse(long firstLine, String record, boolean spacesAroundQuotes) {
        line = firstLine;
        text = record;
        if (spacesAroundQuotes) {
            return padded.ofSingleCsvRecord(new Cells(), record);
        }
        feed.position = 0;
        return rows.next();
    }

    /** The current record, and then a line feed. */
    private final class Feed extends Reader {
        private int position;

        @Override
        public int read(char[] into, int offset, int length) {
            if (position > text.length()) {
                return -1;
            }
            int count = Math.min(length, text.length() - position);
            text.getChars(position, position + count, into, offset);
            if (count < length) {
                into[offset + count++] = '\n';
            }
            position += count;
            return count;
        }

        @Override
        public void close() {}
    }

    private final class Cells extends AbstractBaseCsvCallbackHandler<Row> {
        private List<String> cells = List.of();
        private BitSet quotedCells = new BitSet(0);

        @Override
        protected void handleBegin(long parsersLine) {
            cells = new ArrayList<>();
            quotedCells = new BitSet(0);
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            cells.add(new String(buffer, offset, length));
            if (quoted) {
                quotedCells.set(index);
            }
        }

        @Override
        protected Row buildRecord() {
            return new Row(line, text, cells, quotedCells, null);
        }
    }
}
