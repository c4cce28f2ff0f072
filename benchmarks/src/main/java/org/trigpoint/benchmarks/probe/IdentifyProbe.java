package org.trigpoint.benchmarks.probe;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Objects;
import org.geotools.api.referencing.FactoryException;
import org.geotools.referencing.CRS;

/**
 * Looks up the code of each argument, a WKT, with the longitude first. For each, by its place, it answers with the code
 * and the milliseconds of processor time that the whole JVM took. The database is open before the first.
 */
public final class IdentifyProbe {
    public static final String CODE = "code ";
    public static final String MILLISECONDS = "ms ";

    private IdentifyProbe() {}

    public static void main(String[] args) throws FactoryException {
        System.setProperty("org.geotools.referencing.forceXY", "true");
        CRS.decode("EPSG:32601");
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        for (int k = 0; k < args.length; k++) {
            long start = system.getProcessCpuTime();
            Integer code = CRS.lookupEpsgCode(CRS.parseWKT(args[k]), true);
            Answer.give(MILLISECONDS + k, (system.getProcessCpuTime() - start) / 1e6);
            Answer.give(CODE + k, Objects.toString(code, ""));
        }
    }
}
