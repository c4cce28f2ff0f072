package org.trigpoint.geoserver.live;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Data to upload, written without GeoTools so that it is as another program would write it. */
final class SampleFiles {
    private static final int PIXELS = 96;

    private SampleFiles() {}

    static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** One point, by the ESRI Shapefile Technical Description. */
    static byte[] shapefile(String name, String prj, double[] point) throws IOException {
        ByteBuffer shp = shapeHeader(128, point).putInt(1).putInt(10);
        shp.order(ByteOrder.LITTLE_ENDIAN).putInt(1).putDouble(point[0]).putDouble(point[1]);
        ByteBuffer shx = shapeHeader(108, point).putInt(50).putInt(10);
        ByteBuffer dbf = ByteBuffer.allocate(68).order(ByteOrder.LITTLE_ENDIAN);
        dbf.put(new byte[] {3, 100, 1, 1}).putInt(1).putShort((short) 65).putShort((short) 2);
        dbf.put(32, (byte) 'N').put(43, (byte) 'C').put(48, (byte) 1).put(64, "\r a\032".getBytes(US_ASCII));
        return zip(Map.of(
                name + ".shp", shp.array(),
                name + ".shx", shx.array(),
                name + ".dbf", dbf.array(),
                name + ".prj", prj.getBytes(US_ASCII)));
    }

    private static ByteBuffer shapeHeader(int length, double[] point) {
        ByteBuffer file = ByteBuffer.allocate(length).putInt(0, 9994).putInt(24, length / 2);
        file.order(ByteOrder.LITTLE_ENDIAN).position(28).putInt(1000).putInt(1);
        file.putDouble(point[0]).putDouble(point[1]).putDouble(point[0]).putDouble(point[1]);
        return file.order(ByteOrder.BIG_ENDIAN).position(100);
    }

    /** A red GeoTIFF over the box. With a frame, all but its middle third is blue. */
    static byte[] geoTiff(int crs, double[] box, boolean framed) {
        int shorts = 200;
        int doubles = 256;
        int image = 328;
        int[][] tags = {
            {256, 3, 1, PIXELS},
            {257, 3, 1, PIXELS},
            {258, 3, 3, shorts},
            {262, 3, 1, 2},
            {273, 4, 1, image},
            {277, 3, 1, 3},
            {278, 3, 1, PIXELS},
            {279, 4, 1, 3 * PIXELS * PIXELS},
            {33550, 12, 3, doubles},
            {33922, 12, 6, doubles + 24},
            {34735, 3, 16, shorts + 6}
        };
        ByteBuffer tiff = ByteBuffer.allocate(image + 3 * PIXELS * PIXELS).order(ByteOrder.LITTLE_ENDIAN);
        tiff.put("II*\0".getBytes(US_ASCII)).putInt(8).putShort((short) tags.length);
        for (int[] tag : tags) {
            tiff.putShort((short) tag[0])
                    .putShort((short) tag[1])
                    .putInt(tag[2])
                    .putInt(tag[3]);
        }
        boolean geographic = crs == 4326;
        int[] bitsAndKeys = {
            8, 8, 8, 1, 1, 0, 3, 1024, 0, 1, geographic ? 2 : 1, 1025, 0, 1, 1, geographic ? 2048 : 3072, 0, 1, crs
        };
        tiff.position(shorts);
        for (int value : bitsAndKeys) {
            tiff.putShort((short) value);
        }
        double[] scaleAndTiePoint = {
            (box[2] - box[0]) / PIXELS, (box[3] - box[1]) / PIXELS, 0, 0, 0, 0, box[0], box[3], 0
        };
        tiff.position(doubles).asDoubleBuffer().put(scaleAndTiePoint);
        for (int pixel = 0; pixel < PIXELS * PIXELS; pixel++) {
            boolean middle = 3 * (pixel % PIXELS) / PIXELS == 1 && 3 * (pixel / PIXELS) / PIXELS == 1;
            tiff.put(image + 3 * pixel + (framed && !middle ? 2 : 0), (byte) 255);
        }
        return tiff.array();
    }
}
