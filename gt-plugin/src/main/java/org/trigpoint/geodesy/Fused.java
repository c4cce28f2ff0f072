package org.trigpoint.geodesy;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * a b + c, in one instruction where the processor has it. Elsewhere Math.fma is a thousand times slower.
 *
 * <p>Until its last compilation, a loop counts each call that it makes, in a nanosecond or two. So the hottest make few.
 */
public final class Fused {
    public static final boolean IN_HARDWARE = isInHardware();

    private Fused() {}

    public static double fma(double a, double b, double c) {
        return IN_HARDWARE ? Math.fma(a, b, c) : a * b + c;
    }

    /** a + b u + c v + d u v. */
    public static double bilinear(double a, double b, double c, double d, double u, double v) {
        return IN_HARDWARE ? Math.fma(Math.fma(d, u, c), v, Math.fma(b, u, a)) : (d * u + c) * v + (b * u + a);
    }

    private static boolean isInHardware() {
        try {
            return Boolean.parseBoolean(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                    .getVMOption("UseFMA")
                    .getValue());
        } catch (RuntimeException | LinkageError notHotSpot) {
            return false;
        }
    }
}
