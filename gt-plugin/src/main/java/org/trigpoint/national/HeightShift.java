package org.trigpoint.national;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.trigpoint.geodesy.Mapping;

/**
 * From the ETRS89 ellipsoidal height to the height above a surface. Where the surface has none, the position is kept and
 * the height is NaN: heights have no fallback.
 */
public final class HeightShift implements Mapping {
    private static final long QUIET_NANOS = TimeUnit.MINUTES.toNanos(1);

    private final Surface surface;
    private final String warning;
    private final AtomicLong nextWarning;

    /** @param nextWarning the {@link System#nanoTime} before which nothing is logged; shared by all uses of a model */
    HeightShift(Surface surface, String warning, AtomicLong nextWarning) {
        this.surface = surface;
        this.warning = warning;
        this.nextWarning = nextWarning;
    }

    @Override
    public void forward(double[] p, int i) {
        p[i + 2] -= surfaceHeight(p, i);
    }

    @Override
    public void inverse(double[] p, int i) {
        p[i + 2] += surfaceHeight(p, i);
    }

    private double surfaceHeight(double[] p, int i) {
        if (Double.isNaN(p[i] + p[i + 1] + p[i + 2])) {
            return Double.NaN;
        }
        double height = surface.heightAt(p, i);
        if (Double.isNaN(height)) {
            long now = System.nanoTime();
            long due = nextWarning.get();
            if (now - due >= 0 && nextWarning.compareAndSet(due, now + QUIET_NANOS)) {
                Installation.LOG.warning(warning);
            }
        }
        return height;
    }
}
