package org.trigpoint.cli.layout;

import static org.trigpoint.cli.text.InputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.layout.Columns.Form;
import org.trigpoint.cli.notation.Numbers;
import org.trigpoint.cli.text.Row;
import org.trigpoint.cli.text.Separator;

/** Finds what the points and commas in a table's numbers mean. */
final class DecimalMarks {
    private DecimalMarks() {}

    /** As the user, or the spelling of the coordinates, shows. */
    static Numbers bySpelling(Sample sample, Columns columns, Crs source, Hints hints) {
        if (hints.decimalMark() != null) {
            return Numbers.declared(hints.decimalMark());
        }
        if (columns.isWkt() && (columns.height() < 0 || columns.height() == columns.east())) {
            return Numbers.declared('.');
        }
        List<String> lengths = new ArrayList<>();
        List<String> angles = new ArrayList<>();
        PointReader reader = new PointReader(source, columns, Numbers.declared('.'), Turn.NONE);
        for (Row row : sample.data()) {
            if (columns.form() == Form.TWO_CELLS || columns.isPair()) {
                (source.isGeographic() ? angles : lengths).addAll(reader.positionTexts(row));
            }
            if (columns.height() >= 0) {
                lengths.add(row.cell(columns.height()));
            }
        }
        return Numbers.learn(lengths, angles, sample.separator() == Separator.SEMICOLON);
    }

    /** Where that leaves positions such as 987,654 open, the one reading that puts them all in the area. */
    static Numbers of(Table table) {
        Numbers spelled = bySpelling(table.sample(), table.columns(), table.source(), table.hints());
        if (table.hints().decimalMark() != null || table.source().isGeographic()) {
            return spelled;
        }
        double[] point = new double[3];
        List<Row> open = table.sample().data().stream()
                .filter(row -> !reader(table, spelled).tryPosition(row, point)
                        && reader(table, Numbers.declared('.')).tryPosition(row, point))
                .toList();
        List<Numbers> fitting = Stream.of('.', ',')
                .map(Numbers::declared)
                .filter(numbers -> open.stream()
                        .allMatch(row -> reader(table, numbers).tryPosition(row, point)
                                && (table.area().contains(point[0], point[1])
                                        || table.area().remedy(point[0], point[1]) != null)))
                .toList();
        if (fitting.size() != 1) {
            return spelled;
        }
        table.note("the " + (fitting.get(0).decimalMark() == '.' ? "commas" : "points") + " in "
                + quote(open.get(0).text()) + " are read as parting thousands, since only then is it in the area;"
                + " --decimal chooses otherwise");
        return fitting.get(0);
    }

    private static PointReader reader(Table table, Numbers numbers) {
        return new PointReader(table.source(), table.columns(), numbers, Turn.NONE);
    }
}
