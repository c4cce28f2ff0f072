package org.trigpoint.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FieldType;
import mil.nga.tiff.util.TiffConstants;
import org.jspecify.annotations.Nullable;
import org.trigpoint.grid.Grid;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;

/**
 * Writes a grid without loss as a big-endian Geodetic TIFF. The library cannot: it applies no predictor, without which
 * the grids are several times larger and slower to load.
 */
public final class GeodeticTiffWriter {
    private static final int ROWS_PER_STRIP = 64;
    private static final int NO_DATA = 0xFFFF;

    @SuppressWarnings("ArrayRecordComponent") // never compared or shared
    private record Tag(FieldType type, int count, byte[] bytes) {}

    /** Values that are whole multiples of {@code scale} above {@code offset}, and few enough for 16 bits. */
    private record Steps(double scale, double offset) {
        int of(float value) {
            return Float.isNaN(value) ? NO_DATA : (int) Math.round((value - offset) / scale);
        }
    }

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Map<Integer, Tag> tags = new TreeMap<>();

    private GeodeticTiffWriter() {}

    public static byte[] write(GridSet content, String description, String copyright) throws IOException {
        GeodeticTiffWriter writer = new GeodeticTiffWriter();
        writer.out.write(new byte[] {'M', 'M', 0, 42, 0, 0, 0, 0});
        // The profile wants parents first. Written last, each already knows where the next directory is.
        int next = 0;
        for (Grid grid : content.grids()) {
            writer.text(FieldTagType.ImageDescription, description);
            writer.text(FieldTagType.Copyright, copyright);
            writer.georeference(content.kind(), grid);
            writer.raster(content.kind(), grid);
            next = writer.directory(next);
        }
        return ByteBuffer.wrap(writer.out.toByteArray()).putInt(4, next).array();
    }

    private void georeference(GridKind kind, Grid grid) {
        boolean projected = kind == GridKind.PROJECTED_SHIFT || kind == GridKind.PROJECTED_HEIGHT;
        doubles(FieldTagType.ModelPixelScale, grid.columnSpacing(), grid.rowSpacing(), 0);
        // Tied at the south-west node, the origin reads back to the last bit.
        doubles(FieldTagType.ModelTiepoint, 0, grid.rows() - 1, 0, grid.west(), grid.south(), 0);
        // GeoTIFF 1.1's keys: the model's type, "a pixel is a point", and the unit by its EPSG code.
        int[][] keys = {
            {1, 1, 1, 3},
            {1024, 0, 1, projected ? 1 : 2},
            {1025, 0, 1, 2},
            projected ? new int[] {3076, 0, 1, 9001} : new int[] {2054, 0, 1, 9102}
        };
        shorts(
                FieldTagType.GeoKeyDirectory,
                Arrays.stream(keys).flatMapToInt(Arrays::stream).toArray());
    }

    private void raster(GridKind kind, Grid grid) throws IOException {
        int bands = grid.bands();
        Steps[] steps = steps(grid);
        int strips = (grid.rows() - 1) / ROWS_PER_STRIP + 1;
        int[] offsets = new int[strips * bands];
        int[] lengths = new int[strips * bands];
        for (int i = 0; i < offsets.length; i++) {
            int band = i / strips;
            int top = grid.rows() - 1 - i % strips * ROWS_PER_STRIP;
            ByteArrayOutputStream strip = new ByteArrayOutputStream();
            try (DeflaterOutputStream deflated = new DeflaterOutputStream(strip)) {
                for (int row = top; row >= 0 && row > top - ROWS_PER_STRIP; row--) {
                    deflated.write(
                            steps == null ? floatRow(grid, row, band) : integerRow(grid, row, band, steps[band]));
                }
            }
            offsets[i] = append(strip.toByteArray());
            lengths[i] = strip.size();
        }
        longs(FieldTagType.ImageWidth, grid.columns());
        longs(FieldTagType.ImageLength, grid.rows());
        shorts(FieldTagType.SamplesPerPixel, bands);
        shorts(FieldTagType.BitsPerSample, repeat(steps == null ? 32 : 16, bands));
        shorts(
                FieldTagType.SampleFormat,
                repeat(
                        steps == null ? TiffConstants.SAMPLE_FORMAT_FLOAT : TiffConstants.SAMPLE_FORMAT_UNSIGNED_INT,
                        bands));
        shorts(
                FieldTagType.Predictor,
                steps == null ? TiffConstants.PREDICTOR_FLOATINGPOINT : TiffConstants.PREDICTOR_HORIZONTAL);
        shorts(FieldTagType.Compression, TiffConstants.COMPRESSION_DEFLATE);
        shorts(FieldTagType.PhotometricInterpretation, 1);
        shorts(FieldTagType.PlanarConfiguration, 2);
        if (bands > 1) {
            shorts(FieldTagType.ExtraSamples, repeat(0, bands - 1));
        }
        longs(FieldTagType.RowsPerStrip, ROWS_PER_STRIP);
        longs(FieldTagType.StripOffsets, offsets);
        longs(FieldTagType.StripByteCounts, lengths);
        text(FieldTagType.GDAL_NODATA, steps == null ? "nan" : Integer.toString(NO_DATA));
        text(FieldTagType.GDAL_METADATA, metadata(kind, steps));
    }

    /** Null unless every band comes back exactly from 16 bits, as a grid published in millimetres does. */
    private static Steps @Nullable [] steps(Grid grid) {
        Steps[] steps = new Steps[grid.bands()];
        int nodes = grid.columns() * grid.rows();
        for (int band = 0; band < steps.length; band++) {
            float min = Float.MAX_VALUE;
            for (int i = 0; i < nodes; i++) {
                float value = grid.node(i % grid.columns(), i / grid.columns(), band);
                min = value < min ? value : min;
            }
            Steps fit = new Steps(0.001, Math.floor(min));
            for (int i = 0; i < nodes; i++) {
                float value = grid.node(i % grid.columns(), i / grid.columns(), band);
                int step = fit.of(value);
                if (!Float.isNaN(value)
                        && (step < 0 || step >= NO_DATA || (float) (step * fit.scale + fit.offset) != value)) {
                    return null;
                }
            }
            steps[band] = fit;
        }
        return steps;
    }

    private static byte[] integerRow(Grid grid, int row, int band, Steps steps) {
        ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * grid.columns());
        int previous = 0;
        for (int column = 0; column < grid.columns(); column++) {
            int step = steps.of(grid.node(column, row, band));
            bytes.putShort((short) (step - previous));
            previous = step;
        }
        return bytes.array();
    }

    private static byte[] floatRow(Grid grid, int row, int band) {
        byte[] bytes = new byte[Float.BYTES * grid.columns()];
        int previous = 0;
        for (int i = 0; i < bytes.length; i++) {
            int part = Float.floatToIntBits(grid.node(i % grid.columns(), row, band)) >> (24 - i / grid.columns() * 8);
            bytes[i] = (byte) (part - previous);
            previous = part;
        }
        return bytes;
    }

    private static String metadata(GridKind kind, Steps @Nullable [] steps) {
        List<String> bands =
                switch (kind) {
                    case GEOGRAPHIC_SHIFT -> List.of("longitude_offset", "latitude_offset");
                    case PROJECTED_SHIFT -> List.of("easting_offset", "northing_offset");
                    case GEOGRAPHIC_HEIGHT -> List.of("geoid_undulation");
                    case PROJECTED_HEIGHT -> List.of("geoid_undulation", "height_datum_flag");
                    default -> throw new IllegalArgumentException("A grid of the kind " + kind + " cannot be written");
                };
        boolean shift = kind == GridKind.GEOGRAPHIC_SHIFT || kind == GridKind.PROJECTED_SHIFT;
        StringBuilder xml = new StringBuilder("<GDALMetadata>\n<Item name=\"TYPE\">")
                .append(shift ? "HORIZONTAL_OFFSET" : "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL")
                .append("</Item>\n");
        for (int band = 0; band < bands.size(); band++) {
            xml.append(item("DESCRIPTION", band, bands.get(band)));
            if (shift || band == 0) {
                xml.append(item("UNITTYPE", band, kind == GridKind.GEOGRAPHIC_SHIFT ? "arc-second" : "metre"));
            }
            if (steps != null) {
                xml.append(item("SCALE", band, steps[band].scale)).append(item("OFFSET", band, steps[band].offset));
            }
        }
        return xml.append("</GDALMetadata>").toString();
    }

    private static String item(String name, int band, Object value) {
        return "<Item name=\"" + name + "\" sample=\"" + band + "\" role=\"" + name.toLowerCase(Locale.ROOT) + "\">"
                + value + "</Item>\n";
    }

    /** Writes the tags gathered so far, and returns the directory's offset. */
    private int directory(int next) {
        ByteBuffer directory = ByteBuffer.allocate(2 + 12 * tags.size() + 4).putShort((short) tags.size());
        tags.forEach((id, tag) -> {
            directory
                    .putShort(id.shortValue())
                    .putShort((short) tag.type.getValue())
                    .putInt(tag.count);
            if (tag.bytes.length <= 4) {
                directory.put(Arrays.copyOf(tag.bytes, 4));
            } else {
                directory.putInt(append(tag.bytes));
            }
        });
        tags.clear();
        return append(directory.putInt(next).array());
    }

    private int append(byte[] bytes) {
        if (out.size() % 2 != 0) {
            out.write(0);
        }
        out.writeBytes(bytes);
        return out.size() - bytes.length;
    }

    private void text(FieldTagType tag, String text) {
        byte[] bytes = (text + '\0').getBytes(UTF_8);
        tags.put(tag.getId(), new Tag(FieldType.ASCII, bytes.length, bytes));
    }

    private void shorts(FieldTagType tag, int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * values.length);
        for (int value : values) {
            bytes.putShort((short) value);
        }
        tags.put(tag.getId(), new Tag(FieldType.SHORT, values.length, bytes.array()));
    }

    private void longs(FieldTagType tag, int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length);
        bytes.asIntBuffer().put(values);
        tags.put(tag.getId(), new Tag(FieldType.LONG, values.length, bytes.array()));
    }

    private void doubles(FieldTagType tag, double... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
        bytes.asDoubleBuffer().put(values);
        tags.put(tag.getId(), new Tag(FieldType.DOUBLE, values.length, bytes.array()));
    }

    private static int[] repeat(int value, int count) {
        int[] values = new int[count];
        Arrays.fill(values, value);
        return values;
    }
}
