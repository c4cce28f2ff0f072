package org.trigpoint.benchmarks.peer;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.trigpoint.benchmarks.load.Generator;
import org.trigpoint.benchmarks.load.Site;
import org.trigpoint.benchmarks.load.Workload;

/** The installed 64-bit PROJ library: one call of {@code proj_trans_generic} a batch, on a copy in native memory. */
final class ProjPeer {
    private static final int FORWARD = 1;
    private static final String IN_DEGREES = "+proj=eqc +R=57.29577951308232";

    /** EPSG:1041, in arc-seconds, by powers of U = 0.1 (latitude - 53.5) and then of V = 0.1 (longitude + 7.7). */
    private static final double[][] IRISH_LATITUDE = {
        {0.763, 0.123, 0.183, -0.374},
        {-4.487, -0.515, 0.414, 13.11},
        {0.215, -0.57, 5.703, 113.743},
        {-0.265, 2.852, -61.678, -265.898}
    };

    private static final double[][] IRISH_LONGITUDE = {
        {-2.81, -4.68, 0.17, 2.163},
        {-0.341, -0.119, 3.913, 18.867},
        {1.196, 4.877, -27.795, -284.294},
        {-0.887, -46.666, -95.377, -853.95}
    };

    /** Not an interface: JNA's direct mapping costs far less a call than its proxies. */
    private static final class C {
        private C() {}

        static native @Nullable Pointer create(@Nullable Pointer context, String definition);

        static native long transGeneric(
                Pointer operation,
                int direction,
                Pointer x,
                long xStride,
                long xCount,
                Pointer y,
                long yStride,
                long yCount,
                @Nullable Pointer z,
                long zStride,
                long zCount,
                @Nullable Pointer t,
                long tStride,
                long tCount);
    }

    private static final Map<String, String> FUNCTIONS =
            Map.of("create", "proj_create", "transGeneric", "proj_trans_generic");

    private ProjPeer() {}

    private static NativeLibrary load() {
        FunctionMapper names = (unused, method) -> FUNCTIONS.getOrDefault(method.getName(), method.getName());
        NativeLibrary library = NativeLibrary.getInstance(
                System.getProperty("proj.library", "proj"), Map.of(com.sun.jna.Library.OPTION_FUNCTION_MAPPER, names));
        Native.register(C.class, library);
        return library;
    }

    static String release() {
        return load().getGlobalVariableAddress("pj_release").getString(0);
    }

    static Batch open(Workload workload) throws IOException {
        return open(pipeline(workload), 2);
    }

    static Batch open(String pipeline, int dimension) throws IOException {
        load();
        Pointer operation = C.create(null, pipeline);
        if (operation == null) {
            throw new IOException("PROJ refuses the pipeline. " + pipeline);
        }
        long stride = (long) dimension * Double.BYTES;
        Memory x = new Memory(stride * Generator.POINTS);
        Pointer y = x.share(Double.BYTES);
        Pointer z = dimension > 2 ? x.share(2L * Double.BYTES) : null;
        return (source, offset, target, count) -> {
            x.write(0, source, offset, dimension * count);
            C.transGeneric(
                    operation,
                    FORWARD,
                    x,
                    stride,
                    count,
                    y,
                    stride,
                    count,
                    z,
                    stride,
                    z == null ? 0 : count,
                    null,
                    0,
                    0);
            x.read(0, target, 0, dimension * count);
        };
    }

    private static String pipeline(Workload workload) throws IOException {
        String ellipsoid = ProjStrings.ellipsoid(workload.site());
        DatumShift shift = DatumShift.best(workload.site());
        PeerGrid grid = shift.grid();
        List<String> steps = new ArrayList<>();
        steps.add("+inv " + ProjStrings.of(workload.source()) + ellipsoid);
        if (grid != null) {
            steps.add((shift.gridInverted() ? "+inv " : "") + "+proj=hgridshift +grids=\"" + grid.published() + "\"");
        }
        if (workload.site() == Site.IE) {
            // PROJ feeds horner only projected coordinates, so this projection stands in for unitconvert.
            steps.add(IN_DEGREES);
            steps.add("+proj=horner +ellps=GRS80 +deg=6 +fwd_origin=-7.7,53.5 +fwd_u=" + horner(true) + " +fwd_v="
                    + horner(false));
            steps.add("+inv " + IN_DEGREES);
        } else if (!shift.helmert().isEmpty()) {
            steps.add("+proj=cart" + ellipsoid);
            steps.add(helmert(workload.site(), shift.helmert()));
            steps.add("+inv +proj=cart +ellps=GRS80");
        }
        steps.add(
                workload.target() == 4326
                        ? "+proj=unitconvert +xy_in=rad +xy_out=deg"
                        : ProjStrings.of(workload.target()));
        return "+proj=pipeline +step " + String.join(" +step ", steps);
    }

    /** GKÚ's service uses the full rotation matrix, not the small-angle one. */
    private static String helmert(Site site, List<Double> values) {
        return "+proj=helmert +convention=coordinate_frame +x=%s +y=%s +z=%s +rx=%s +ry=%s +rz=%s +s=%s%s"
                .formatted(
                        values.get(0),
                        values.get(1),
                        values.get(2),
                        -values.get(3),
                        -values.get(4),
                        -values.get(5),
                        values.get(6),
                        site == Site.SK ? " +exact" : "");
    }

    /** PROJ wants a triangle of coefficients for the whole result, in which the result's own axis runs fastest. */
    private static String horner(boolean longitude) {
        StringJoiner terms = new StringJoiner(",");
        for (int other = 0; other <= 6; other++) {
            for (int own = 0; own + other <= 6; own++) {
                double term = 0;
                if (own < 4 && other < 4) {
                    double seconds = longitude ? IRISH_LONGITUDE[other][own] : IRISH_LATITUDE[own][other];
                    term = seconds / 3600 * Math.pow(0.1, own + other);
                }
                if (other == 0 && own == 0) {
                    term += longitude ? -7.7 : 53.5;
                } else if (other == 0 && own == 1) {
                    term += 1;
                }
                terms.add(Double.toString(term));
            }
        }
        return terms.toString();
    }
}
