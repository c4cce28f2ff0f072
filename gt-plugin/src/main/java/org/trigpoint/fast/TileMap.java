package org.trigpoint.fast;

import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Formula;

/** Stands in for a smooth formula with tiles, each built when a point first falls in it. Elsewhere it gives NaN. */
final class TileMap implements Formula {
    private final Formula exact;
    private final double west;
    private final double south;
    private final double columnsPerUnit;
    private final double rowsPerUnit;
    private final int columns;
    private final double columnLimit;
    private final double rowLimit;

    private volatile @Nullable Table table;

    /** Threads may race to fill a slot. They build the same tile, so it does not matter who wins. */
    private static final class Table {
        final @Nullable Tile[] tiles;
        final TileBudget.Account account;

        Table(int size, TileBudget.Account account) {
            this.tiles = new Tile[size];
            this.account = account;
        }
    }

    TileMap(Formula exact, double west, double south, double tileWidth, double tileHeight, int columns, int rows) {
        this.exact = exact;
        this.west = west;
        this.south = south;
        this.columnsPerUnit = 1 / tileWidth;
        this.rowsPerUnit = 1 / tileHeight;
        this.columns = columns;
        this.columnLimit = columns;
        this.rowLimit = rows;
    }

    @Override
    public void apply(double[] p, int i) {
        applyAll(p, i, i + STRIDE);
    }

    @Override
    public void applyAll(double[] p, int count) {
        applyAll(p, 0, count * STRIDE);
    }

    /** Neighbouring vertices mostly share a tile, so the last one is tried before the table. */
    private void applyAll(double[] p, int start, int end) {
        Table current = table();
        Tile tile = Tile.FAILED;
        double tileColumn = Double.NaN;
        double tileRow = Double.NaN;
        for (int i = start; i < end; i += STRIDE) {
            double column = (p[i] - west) * columnsPerUnit;
            double row = (p[i + 1] - south) * rowsPerUnit;
            if (!(column >= tileColumn && row >= tileRow && column < tileColumn + 1 && row < tileRow + 1)) {
                if (!(column >= 0 && row >= 0 && column < columnLimit && row < rowLimit)) {
                    p[i] = Double.NaN;
                    continue;
                }
                tile = tileAt(current, (int) column, (int) row);
                tileColumn = (int) column;
                tileRow = (int) row;
            }
            tile.apply(p, i);
        }
    }

    private Tile tileAt(Table current, int column, int row) {
        Tile tile = current.tiles[row * columns + column];
        return tile != null ? tile : build(current, column, row);
    }

    private Tile build(Table current, int column, int row) {
        Tile tile = TileFit.fit(
                exact,
                west + (column + 0.5) / columnsPerUnit,
                south + (row + 0.5) / rowsPerUnit,
                0.5 / columnsPerUnit,
                0.5 / rowsPerUnit);
        current.tiles[row * columns + column] = tile;
        if (tile != Tile.FAILED) {
            current.account.charge(Tile.BYTES);
        }
        return tile;
    }

    private Table table() {
        Table current = table;
        return current != null ? current : newTable();
    }

    private Table newTable() {
        Table fresh = new Table(columns * (int) rowLimit, TileBudget.Account.open(this));
        table = fresh;
        fresh.account.charge((long) Integer.BYTES * fresh.tiles.length);
        if (fresh.account.isClosed()) {
            dropTiles();
        }
        return fresh;
    }

    void dropTiles() {
        table = null;
    }
}
