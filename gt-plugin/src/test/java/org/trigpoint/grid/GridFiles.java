package org.trigpoint.grid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.tools.GeodeticTiffWriter;

/** Small files in each format, written from the formats' descriptions. Every one holds {@link #value}. */
public final class GridFiles {
    /** A lattice, in degrees. */
    public record Lattice(
            String name, String parent, double west, double south, double spacing, int columns, int rows) {}

    static final String PACKED_EAST = "ostn_east_shift_82140";
    static final String PACKED_NORTH = "ostn_north_shift_-84180";
    static final Lattice PARENT = new Lattice("PARENT", "NONE", 8, 50, 0.5, 25, 3);
    public static final Lattice CHILD = new Lattice("CHILD", "PARENT", 8.5, 50.5, 0.125, 5, 4);

    private GridFiles() {}

    /** Differs at every node and band, and is exact as a float and in six decimals. */
    static float value(int column, int row, int band) {
        return -3 - band - column / 8f - row / 64f;
    }

    static byte[] gsb(ByteOrder order, String unit, int seconds, Lattice... lattices) {
        ByteBuffer out = ByteBuffer.allocate(1 << 16).order(order);
        for (Object[] record : ntv2(unit, seconds, lattices)) {
            if (record[0] instanceof String key) {
                out.put(padded(key));
                if (record[1] instanceof Integer number) {
                    out.putInt(number).putInt(0);
                } else if (record[1] instanceof Double number) {
                    out.putDouble(number);
                } else {
                    out.put(padded((String) record[1]));
                }
            } else {
                out.putFloat((Float) record[0]).putFloat((Float) record[1]).putLong(0);
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    static byte[] gsb(Lattice... lattices) {
        return gsb(ByteOrder.LITTLE_ENDIAN, "SECONDS", 1, lattices);
    }

    static byte[] gsa(Lattice... lattices) {
        StringBuilder text = new StringBuilder();
        for (Object[] record : ntv2("SECONDS", 1, lattices)) {
            text.append(String.format(
                    Locale.ROOT,
                    record[0] instanceof String ? "%-8s%s\r\n" : "%9.6f%10.6f-1.000000-1.000000\r\n",
                    record));
        }
        return text.toString().getBytes(UTF_8);
    }

    private static List<Object[]> ntv2(String unit, int seconds, Lattice... lattices) {
        List<Object[]> records = new ArrayList<>();
        pairs(
                records,
                "NUM_OREC",
                11,
                "NUM_SREC",
                11,
                "NUM_FILE",
                lattices.length,
                "GS_TYPE",
                unit,
                "VERSION",
                "NTv2.0");
        pairs(records, "SYSTEM_F", "A", "SYSTEM_T", "B", "MAJOR_F", 6377397.155, "MINOR_F", 6356078.963);
        pairs(records, "MAJOR_T", 6378137.0, "MINOR_T", 6356752.314);
        double k = 3600.0 / seconds;
        for (Lattice l : lattices) {
            pairs(records, "SUB_NAME", l.name, "PARENT", l.parent, "CREATED", "", "UPDATED", "");
            pairs(records, "S_LAT", l.south * k, "N_LAT", (l.south + (l.rows - 1) * l.spacing) * k);
            pairs(records, "E_LONG", -(l.west + (l.columns - 1) * l.spacing) * k, "W_LONG", -l.west * k);
            pairs(records, "LAT_INC", l.spacing * k, "LONG_INC", l.spacing * k, "GS_COUNT", l.columns * l.rows);
            for (int row = 0; row < l.rows; row++) {
                for (int column = l.columns - 1; column >= 0; column--) {
                    pairs(records, value(column, row, 1) / seconds, -value(column, row, 0) / seconds);
                }
            }
        }
        pairs(records, "END", "");
        return records;
    }

    private static void pairs(List<Object[]> records, Object... items) {
        for (int i = 0; i < items.length; i += 2) {
            records.add(new Object[] {items[i], items[i + 1]});
        }
    }

    private static byte[] padded(String text) {
        return String.format("%-8s", text).getBytes(UTF_8);
    }

    public static byte[] gtx(Lattice l, float added) {
        ByteBuffer out = ByteBuffer.allocate(40 + 4 * l.columns * l.rows);
        out.putDouble(l.south)
                .putDouble(l.west)
                .putDouble(l.spacing)
                .putDouble(l.spacing)
                .putInt(l.rows)
                .putInt(l.columns);
        for (int node = 0; node < l.columns * l.rows; node++) {
            out.putFloat(value(node % l.columns, node / l.columns, 0) + added);
        }
        return out.array();
    }

    static byte[] gri(Lattice l) {
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                " %f %f %f %f %f %f%n",
                l.south,
                l.south + (l.rows - 1) * l.spacing,
                l.west,
                l.west + (l.columns - 1) * l.spacing,
                l.spacing,
                l.spacing));
        for (int row = l.rows - 1; row >= 0; row--) {
            for (int column = 0; column < l.columns; column++) {
                text.append(column % 8 == 0 ? "\n" : "")
                        .append(String.format(Locale.ROOT, "%10.6f", value(column, row, 0)));
            }
            text.append('\n');
        }
        return text.toString().getBytes(UTF_8);
    }

    /** Band 0 makes the .los file and band 1 the .las. */
    static byte[] nadcon(Lattice l, int band) {
        int record = 4 * (l.columns + 1);
        ByteBuffer out = ByteBuffer.allocate(record * (l.rows + 1)).order(ByteOrder.LITTLE_ENDIAN);
        out.put(String.format("%-56s%-8s", "NADCON EXTRACTED REGION", "NADGRD").getBytes(UTF_8));
        out.putInt(l.columns).putInt(l.rows).putInt(1);
        out.putFloat((float) l.west)
                .putFloat((float) l.spacing)
                .putFloat((float) l.south)
                .putFloat((float) l.spacing);
        for (int row = 0; row < l.rows; row++) {
            out.position(record * (row + 1) + 4);
            for (int column = 0; column < l.columns; column++) {
                out.putFloat(band == 0 ? -value(column, row, 0) : value(column, row, 1));
            }
        }
        return out.array();
    }

    static Grid grid(Lattice l, int bands) {
        float[] values = new float[l.columns * l.rows * bands];
        for (int i = 0; i < values.length; i++) {
            values[i] = value(i / bands % l.columns, i / bands / l.columns, i % bands);
        }
        return new Grid(l.west, l.south, l.spacing, l.spacing, l.columns, l.rows, bands, values);
    }

    public static GridSet shifts(Lattice... lattices) {
        return new GridSet(
                GridKind.GEOGRAPHIC_SHIFT,
                Stream.of(lattices).map(l -> grid(l, 2)).toList());
    }

    static GridSet heights(Lattice lattice) {
        return new GridSet(GridKind.GEOGRAPHIC_HEIGHT, List.of(grid(lattice, 1)));
    }

    public static byte[] tiff(GridSet content) throws IOException {
        return GeodeticTiffWriter.write(content, "test", "none");
    }

    /** The east shift is 90 m and a millimetre for each column, the north shift -80 m less one for each row. */
    /** Height offsets over a square kilometre. */
    static byte[] triangulation() {
        return """
                {"file_type":"triangulation_file","format_version":"1.0","transformed_components":["vertical"],
                "vertices":[[0,0,0.1],[1000,0,0.3],[0,1000,0.5],[1000,1000,0.9]],"triangles":[[0,1,2],[1,3,2]],
                "vertices_columns":["source_x","source_y","offset_z"],
                "triangles_columns":["idx_vertex1","idx_vertex2","idx_vertex3"]}"""
                .getBytes(UTF_8);
    }

    static String osDataFile() {
        StringBuilder text = new StringBuilder("Point_ID,ETRS89_Easting,ETRS89_Northing,EShift,NShift,Height,Flag\r\n");
        for (int node = 0; node < 701 * 1251; node++) {
            int column = node % 701;
            int row = node / 701;
            text.append(node + 1)
                    .append(',')
                    .append(column * 1000)
                    .append(',')
                    .append(row * 1000)
                    .append(',');
            text.append(90_000 + column).insert(text.length() - 3, '.').append(',');
            text.append(-80_000 - row)
                    .insert(text.length() - 3, '.')
                    .append(",50.125,")
                    .append(1 + row % 16)
                    .append("\r\n");
        }
        return text.toString();
    }

    /** {@code values} is what follows the position on every line. */
    static String nsgiText(String titles, String values) {
        StringBuilder text = new StringBuilder("RD_lat_(deg)\tRD_lon_(deg)\t" + titles + "\r\n");
        for (int node = 0; node < 301 * 481; node++) {
            text.append(500_000 + node / 301 * 125)
                    .insert(text.length() - 4, '.')
                    .append("\t ");
            text.append(20_000 + node % 301 * 200)
                    .insert(text.length() - 4, '.')
                    .append('\t')
                    .append(values)
                    .append("\r\n");
        }
        return text.toString();
    }

    static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                ZipEntry header = new ZipEntry(entry.getKey());
                header.setTime(1_500_000_000_000L);
                zip.putNextEntry(header);
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** The project's own {@code grids} folder; tests run in the module's. */
    public static Path committed() {
        return Path.of("..", "grids");
    }

    static GridSet embedded(KnownGrid grid) throws IOException {
        return GridStore.of(List.of(), true).find(grid).orElseThrow().content();
    }

    public static void assertMatches(GridSet expected, GridSet actual, double tolerance) {
        assertEquals(expected.kind(), actual.kind());
        assertEquals(expected.grids().size(), actual.grids().size());
        for (int i = 0; i < expected.grids().size(); i++) {
            Grid a = expected.grids().get(i);
            Grid b = actual.grids().get(i);
            assertArrayEquals(frame(a), frame(b), 1e-9);
            assertArrayEquals(a.values(), b.values(), (float) tolerance);
        }
    }

    private static double[] frame(Grid g) {
        return new double[] {g.west(), g.south(), g.east(), g.north(), g.columns(), g.rows(), g.bands()};
    }
}
