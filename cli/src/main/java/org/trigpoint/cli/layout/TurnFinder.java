package org.trigpoint.cli.layout;

import java.util.List;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.crs.Area;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.notation.Numbers;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Row;

/** Finds the swap or change of sign that brings a list into its CRS's area, as Czech and German lists need. */
final class TurnFinder {
    private final Crs source;
    private final Columns columns;
    private final Numbers numbers;
    private final PointReader asTheyStand;
    private final List<Row> rows;

    TurnFinder(Sample sample, Crs source, Columns columns, Numbers numbers) {
        this.source = source;
        this.columns = columns;
        this.numbers = numbers;
        asTheyStand = new PointReader(source, columns, numbers, Turn.NONE);
        rows = sample.data().stream().filter(asTheyStand::hasPosition).toList();
    }

    /**
     * @param own the source's area
     * @param shared the part of it that the target covers too
     * @param named whether the header calls the columns by names that have only one meaning, unlike x and y
     * @throws InputException if several turns would do
     */
    Turn find(Area own, Area shared, boolean named) {
        if (!arePlainNumbers()) {
            return Turn.NONE;
        }
        if (fits(Turn.NONE, own)) {
            // Any two small angles are a place in WGS 84, so only the target can show that longitude comes first.
            boolean longitudeFirst = source.isGeographic()
                    && !named
                    && !fits(Turn.NONE, shared.withSurroundings())
                    && fits(Turn.SWAP, shared);
            return longitudeFirst ? Turn.SWAP : Turn.NONE;
        }
        // Offshore points are often just outside the area, and one minus sign or a swap would put them on land.
        boolean near = fits(Turn.NONE, own.withSurroundings());
        List<Turn> turns = Stream.of(Turn.values())
                .filter(turn -> !near || (!named && turn.eastSign == turn.northSign))
                .filter(turn -> turn != Turn.SWAP_AND_SIGNS || !source.isGeographic())
                .filter(turn -> fits(turn, own))
                .toList();
        if (turns.size() > 1) {
            throw new InputException("the points lie outside the area of " + source.title() + ", and would be inside "
                    + String.join(
                            ", or ", turns.stream().map(turn -> turn.phrase).toList())
                    + ": check --from, correct the file, or have it read as it stands with --east and --north");
        }
        return turns.isEmpty() ? Turn.NONE : turns.get(0);
    }

    /** A grid reference or a hemisphere letter leaves no doubt. */
    private boolean arePlainNumbers() {
        return !columns.isGridReference()
                && mostly(rows.stream()
                        .filter(row -> asTheyStand.positionTexts(row).stream().allMatch(Numbers::isNumber)));
    }

    /** Where the first point is and where it would be, if the list is in the area when swapped too. Else null. */
    @Nullable
    String rivalReading(Area area) throws FactoryException {
        if (!arePlainNumbers() || !fits(Turn.NONE, area) || !fits(Turn.SWAP, area)) {
            return null;
        }
        double[] point = new double[3];
        for (Row row : rows) {
            if (asTheyStand.tryPosition(row, point) && point[0] != point[1]) {
                return "line " + row.line() + " is read as " + source.place(point) + ", but swapped it is at "
                        + source.place(new double[] {point[1], point[0]});
            }
        }
        return null;
    }

    boolean fits(Turn turn, Area area) {
        PointReader reader = new PointReader(source, columns, numbers, turn);
        double[] point = new double[3];
        return mostly(rows.stream().filter(row -> reader.tryPosition(row, point) && area.contains(point[0], point[1])));
    }

    private boolean mostly(Stream<Row> some) {
        return 2 * some.count() > rows.size();
    }
}
