package org.trigpoint.recognition;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.referencing.CRS;

/** Prints the processor time that a new JVM spends recognising a CRS, given by its code or a .prj file. */
public final class FirstRecognition {
    private FirstRecognition() {}

    public static void main(String[] args) throws Exception {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        SingleCRS wgs84 = (SingleCRS) CRS.decode("EPSG:4326");
        long start = clock.getCurrentThreadCpuTime();
        SingleCRS crs = (SingleCRS)
                (args[0].startsWith("EPSG:") ? CRS.decode(args[0]) : CRS.parseWKT(Files.readString(Path.of(args[0]))));
        long read = clock.getCurrentThreadCpuTime();
        String phrase = Recognition.of(crs).phrase();
        Recognition.of(wgs84);
        Twins.asMeant(crs);
        long recognised = clock.getCurrentThreadCpuTime();
        Twins.of(crs);
        long twinned = clock.getCurrentThreadCpuTime();
        System.out.printf(
                "%d ms for GeoTools to read it, %d ms to recognise it, %d ms to decode EPSG's datum for its twin: %s%n",
                (read - start) / 1_000_000,
                (recognised - read) / 1_000_000,
                (twinned - recognised) / 1_000_000,
                phrase);
        System.exit(0);
    }
}
