package org.trigpoint.geodesy;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Bounds the memory of many caches together, by emptying those that were begun first. What they hold depends on nothing
 * but its place, so what is built again gives the same bits.
 */
public final class Budget {
    /** Sheets are slow to build, and so never make way for tiles. */
    public static final Budget SHEETS = new Budget(9L << 20);

    public static final Budget TILES = new Budget(4L << 20);

    /** What territories have learnt of their borders. */
    public static final Budget BORDERS = new Budget(12L << 20);

    private final long limit;
    private final Queue<Account> oldestFirst = new ArrayDeque<>();
    private long total;

    public interface Cache {
        /** Called under the budget's lock, so it must take none. */
        void empty();
    }

    public Budget(long limit) {
        this.limit = limit;
    }

    public synchronized long bytesInUse() {
        return total;
    }

    public Account open(Cache cache) {
        return new Account(cache);
    }

    /** What one cache has taken. */
    public final class Account {
        private final WeakReference<Cache> owner;
        private long bytes;

        private Account(Cache cache) {
            owner = new WeakReference<>(cache);
        }

        public void charge(long amount) {
            synchronized (Budget.this) {
                if (bytes == 0) {
                    oldestFirst.add(this);
                }
                bytes += amount;
                total += amount;
                while (total > limit) {
                    oldestFirst.remove().close();
                }
            }
        }

        private void close() {
            total -= bytes;
            bytes = 0;
            Cache cache = owner.get();
            if (cache != null) {
                cache.empty();
            }
        }
    }
}
