package org.trigpoint.geoserver;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A costly value that is kept for a while, but never past a reset, when grids and definitions may change. */
final class Kept<T> {
    private final UserProjections grids;
    private final Duration life;
    private final Supplier<T> maker;
    private @Nullable T value;
    private int resets;
    private long made;

    Kept(UserProjections grids, Duration life, Supplier<T> maker) {
        this.grids = grids;
        this.life = life;
        this.maker = maker;
    }

    synchronized T get() {
        int now = grids.resets();
        if (value == null || resets != now || System.nanoTime() - made > life.toNanos()) {
            value = maker.get();
            resets = now;
            made = System.nanoTime();
        }
        return value;
    }
}
