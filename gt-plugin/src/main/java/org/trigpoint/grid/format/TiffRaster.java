package org.trigpoint.grid.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.compression.LZWCompression;
import org.trigpoint.grid.page.Blocks;

/**
 * Unpacks one TIFF directory's strips or tiles straight into a grid's array. The library's own rasters box every
 * sample and inflate without a bound.
 */
final class TiffRaster {
    static final int UNCOMPRESSED = 1;
    static final int LZW = 5;
    static final int DEFLATE = 8;
    static final int OLD_DEFLATE = 32946;
    static final int UNSIGNED = 1;
    static final int SIGNED = 2;
    static final int FLOAT = 3;
    static final int NO_PREDICTOR = 1;
    static final int DIFFERENCES = 2;
    static final int FLOAT_DIFFERENCES = 3;
    private static final int MAX_BANDS = 16;
    /** Neither Deflate (1,032) nor LZW (about 1,360) can expand by more. */
    private static final int MAX_EXPANSION = 1500;

    /** Where a band is in the file, and how its raw values become the grid's. */
    record Band(int sample, double scale, double offset) {}

    final int columns;
    final int rows;
    final int samples;
    private final TiffFile file;
    private final int compression;
    private final int predictor;
    private final int format;
    private final int sampleBytes;
    private final boolean planar;
    private final int blockWidth;
    private final int blockHeight;
    private final int across;
    private final int down;
    private final int rowSamples;
    private final double[] offsets;
    private final double[] lengths;
    private final double noData;

    /** Checks the whole layout, so that nothing is allocated for a file that cannot hold what it promises. */
    TiffRaster(TiffTags tags, TiffFile file, Limits limits) throws IOException {
        this.file = file;
        columns = tags.integer(FieldTagType.ImageWidth, 0);
        rows = tags.integer(FieldTagType.ImageLength, 0);
        limits.admit(columns, rows);
        samples = tags.integer(FieldTagType.SamplesPerPixel, 1);
        compression = tags.integer(FieldTagType.Compression, UNCOMPRESSED);
        predictor = compression == UNCOMPRESSED ? NO_PREDICTOR : tags.integer(FieldTagType.Predictor, NO_PREDICTOR);
        format = tags.integer(FieldTagType.SampleFormat, UNSIGNED);
        int bits = tags.integer(FieldTagType.BitsPerSample, 1);
        sampleBytes = bits / 8;
        checkEncoding(bits);
        planar = tags.integer(FieldTagType.PlanarConfiguration, 1) == 2;
        boolean tiled = tags.numbers(FieldTagType.TileWidth).length > 0;
        blockWidth = tags.integer(FieldTagType.TileWidth, columns);
        blockHeight = tiled
                ? tags.integer(FieldTagType.TileLength, 0)
                : Math.min(rows, tags.integer(FieldTagType.RowsPerStrip, rows));
        if (blockWidth < 1
                || blockHeight < 1
                || (long) blockWidth * blockHeight > Limits.MAX_FILE_BYTES / samples / sampleBytes) {
            throw new IOException("its blocks of " + blockWidth + " x " + blockHeight + " nodes are impossible");
        }
        across = (columns - 1) / blockWidth + 1;
        down = (rows - 1) / blockHeight + 1;
        rowSamples = blockWidth * (planar ? 1 : samples);
        offsets = tags.numbers(tiled ? FieldTagType.TileOffsets : FieldTagType.StripOffsets);
        lengths = tags.numbers(tiled ? FieldTagType.TileByteCounts : FieldTagType.StripByteCounts);
        noData = format == FLOAT && sampleBytes == Float.BYTES ? (float) tags.noData() : tags.noData();
        checkBlocks(limits);
    }

    private void checkEncoding(int bits) throws IOException {
        if (samples < 1 || samples > MAX_BANDS) {
            throw new IOException("it has " + samples + " bands");
        }
        if (compression != UNCOMPRESSED && compression != LZW && compression != DEFLATE && compression != OLD_DEFLATE) {
            throw new IOException("its compression, " + compression + ", is neither Deflate nor LZW");
        }
        boolean integer = format == UNSIGNED || format == SIGNED;
        if (!(integer ? bits == 16 || bits == 32 : format == FLOAT && (bits == 32 || bits == 64))) {
            throw new IOException("its samples, of format " + format + " and " + bits + " bits, are not supported");
        }
        if (predictor < NO_PREDICTOR || predictor > (integer ? DIFFERENCES : FLOAT_DIFFERENCES)) {
            throw new IOException("its predictor, " + predictor + ", does not suit its samples");
        }
    }

    private void checkBlocks(Limits limits) throws IOException {
        long blocks = (long) across * down * (planar ? samples : 1);
        if (offsets.length != blocks || lengths.length != blocks) {
            throw new IOException(
                    "it lists " + Math.min(offsets.length, lengths.length) + " blocks where it needs " + blocks);
        }
        for (int block = 0; block < blocks; block++) {
            long length = (long) lengths[block];
            file.checkInside((long) offsets[block], length);
            Limits.checkRoom(neededBytes(block) / (compression == UNCOMPRESSED ? 1 : MAX_EXPANSION), length);
            Limits.checkHeap(length);
            limits.admitBlock(length, file.source.size(), (long) blockHeight * rowSamples * sampleBytes);
        }
        Limits.checkHeap((long) blockHeight * rowSamples * sampleBytes + (long) rowSamples * Long.BYTES);
    }

    Blocks blocks(Band... bands) {
        return new Blocks(blockWidth, blockHeight, true, true, new Blocks.Reader() {
            @Override
            public float[] read(int column, int row, int width, int height) throws IOException {
                return TiffRaster.this.read(bands, column, rows - row - height, width, height);
            }
        });
    }

    /** Reads a window of whole blocks, whose upper left corner is given. */
    private float[] read(Band[] bands, int left, int top, int width, int height) throws IOException {
        float[] values = new Limits().allocate(width * height * bands.length);
        // One spare byte shows a block that inflates to too much.
        byte[] buffer = new byte[blockHeight * rowSamples * sampleBytes + 1];
        long[] raw = new long[rowSamples];
        try (ByteSource.Access access = file.source.open()) {
            for (int y = 0; y < height; y += blockHeight) {
                for (int x = 0; x < width; x += blockWidth) {
                    int block = (top + y) / blockHeight * across + (left + x) / blockWidth;
                    // A planar file has a block for each band; in any other, one block has them all.
                    for (int from = 0; from < (planar ? bands.length : 1); from++) {
                        byte[] bytes =
                                unpack(access, block + (planar ? bands[from].sample * across * down : 0), buffer);
                        for (int row = 0; row < Math.min(blockHeight, height - y); row++) {
                            decodeRow(bytes, row * rowSamples * sampleBytes, raw);
                            int first = ((height - 1 - y - row) * width + x) * bands.length;
                            for (int band = from; band < (planar ? from + 1 : bands.length); band++) {
                                store(
                                        raw,
                                        Math.min(blockWidth, width - x),
                                        bands[band],
                                        values,
                                        first + band,
                                        bands.length);
                            }
                        }
                    }
                }
            }
        }
        return values;
    }

    private int top(int block) {
        return block / across % down * blockHeight;
    }

    /** The last strip may stop at the last row. */
    private int neededBytes(int block) {
        return Math.min(blockHeight, rows - top(block)) * rowSamples * sampleBytes;
    }

    private byte[] unpack(ByteSource.Access access, int block, byte[] buffer) throws IOException {
        ByteBuffer stored = access.read((long) offsets[block], (int) lengths[block]);
        byte[] bytes = buffer;
        int size;
        if (compression == UNCOMPRESSED) {
            size = neededBytes(block);
            stored.get(buffer, 0, size);
        } else if (compression == LZW) {
            byte[] packed = new byte[stored.limit()];
            stored.get(packed);
            LzwGuard.check(packed, buffer.length - 1);
            bytes = new LZWCompression().decode(packed, file.order);
            size = bytes.length;
        } else {
            size = inflate(stored, buffer);
        }
        if (size != neededBytes(block) && size != buffer.length - 1) {
            throw new IOException("block " + block + " unpacks to the wrong size");
        }
        return bytes;
    }

    private static int inflate(ByteBuffer stored, byte[] buffer) throws IOException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(stored);
            int size = inflater.inflate(buffer);
            return inflater.finished() ? size : -1;
        } catch (DataFormatException e) {
            throw new IOException("a Deflate block is corrupt: " + e.getMessage(), e);
        } finally {
            inflater.end();
        }
    }

    /** Undoes the predictor (TIFF 6.0, section 14; Adobe's Technical Note 3). Bits above a sample's own are junk. */
    private void decodeRow(byte[] bytes, int start, long[] raw) {
        int stride = planar ? 1 : samples;
        boolean bigEndian = file.order.equals(ByteOrder.BIG_ENDIAN);
        if (predictor == FLOAT_DIFFERENCES) {
            // The row's bytes are regrouped by significance, whatever the byte order, and differenced as bytes.
            addUp(bytes, start, rowSamples * sampleBytes, stride);
            gather(bytes, start, 1, rowSamples, raw);
        } else {
            gather(bytes, bigEndian ? start : start + sampleBytes - 1, sampleBytes, bigEndian ? 1 : -1, raw);
            if (predictor == DIFFERENCES) {
                addUp(raw, stride);
            }
        }
    }

    private static void addUp(byte[] bytes, int start, int length, int stride) {
        for (int i = start + stride; i < start + length; i++) {
            bytes[i] += bytes[i - stride];
        }
    }

    private static void addUp(long[] raw, int stride) {
        for (int i = stride; i < raw.length; i++) {
            raw[i] += raw[i - stride];
        }
    }

    /** Joins each sample's bytes, from the most significant. */
    private void gather(byte[] bytes, int first, int sampleStep, int byteStep, long[] raw) {
        int count = sampleBytes;
        for (int i = 0, at = first; i < raw.length; i++, at += sampleStep) {
            long bits = (bytes[at] & 0xFFL) << 8 | (bytes[at + byteStep] & 0xFF);
            for (int b = 2; b < count; b++) {
                bits = bits << 8 | (bytes[at + b * byteStep] & 0xFF);
            }
            raw[i] = bits;
        }
    }

    private void store(long[] raw, int count, Band band, float[] values, int first, int step) {
        int stride = planar ? 1 : samples;
        int spare = Long.SIZE - 8 * sampleBytes;
        double scale = band.scale;
        double offset = band.offset;
        for (int i = 0, from = planar ? 0 : band.sample; i < count; i++, from += stride) {
            long bits = raw[from];
            double value;
            if (format == FLOAT) {
                value = spare == 0 ? Double.longBitsToDouble(bits) : Float.intBitsToFloat((int) bits);
            } else {
                value = (double) (format == SIGNED ? (bits << spare) >> spare : (bits << spare) >>> spare);
            }
            values[first + i * step] = value == noData ? Float.NaN : (float) (value * scale + offset);
        }
    }
}
