package org.trigpoint.cli;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.function.LongSupplier;

/** Draws a progress bar as its bytes are read, once the work has gone on long enough to need one. */
final class ProgressStream extends FilterInputStream {
    private static final long QUIET_NANOS = 1_000_000_000;
    private static final long REDRAW_NANOS = 200_000_000;
    private static final int WIDTH = 30;

    private final long size;
    private final Terminal terminal;
    private final LongSupplier clock;
    private final long start;
    private long nextDraw;
    private long done;

    /** The size is 0 where it is unknown, as for a pipe. */
    ProgressStream(InputStream in, long size, Terminal terminal, LongSupplier nanoClock) {
        super(in);
        this.size = size;
        this.terminal = terminal;
        clock = nanoClock;
        start = clock.getAsLong();
        nextDraw = QUIET_NANOS;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        done += Math.max(count, 0);
        long elapsed = clock.getAsLong() - start;
        if (count > 0 && elapsed >= nextDraw) {
            nextDraw = elapsed + REDRAW_NANOS;
            terminal.showStatus(describe(elapsed / 1e9));
        }
        return count;
    }

    private String describe(double seconds) {
        if (size < done) {
            return String.format(Locale.ROOT, "%.1f MB read in %.0f s", done / 1e6, seconds);
        }
        int filled = (int) (WIDTH * done / size);
        return String.format(
                Locale.ROOT,
                "[%s%s] %3d%% of %.1f MB, %.0f s left",
                "#".repeat(filled),
                "-".repeat(WIDTH - filled),
                100 * done / size,
                size / 1e6,
                Math.ceil(seconds * (size - done) / done));
    }

    @Override
    public void close() throws IOException {
        terminal.clearStatus();
        super.close();
    }
}
