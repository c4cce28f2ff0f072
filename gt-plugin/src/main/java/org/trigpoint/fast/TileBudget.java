package org.trigpoint.fast;

import java.lang.ref.WeakReference;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Bounds the memory of all tiles together, by dropping the oldest tables. A tile depends on nothing but its place, so
 * one that is built again gives the same bits.
 */
final class TileBudget {
    static final long LIMIT_BYTES = 16L << 20;

    private static final AtomicLong TOTAL = new AtomicLong();
    private static final Queue<Account> OLDEST_FIRST = new ConcurrentLinkedQueue<>();

    private TileBudget() {}

    static long bytesInUse() {
        return TOTAL.get();
    }

    /** What one table of tiles takes up. */
    static final class Account {
        private static final long CLOSED = -1;

        private final WeakReference<TileMap> owner;
        private final AtomicLong bytes = new AtomicLong();

        private Account(TileMap owner) {
            this.owner = new WeakReference<>(owner);
        }

        static Account open(TileMap owner) {
            Account account = new Account(owner);
            OLDEST_FIRST.add(account);
            return account;
        }

        boolean isClosed() {
            return bytes.get() == CLOSED;
        }

        void charge(long amount) {
            if (bytes.getAndUpdate(old -> old == CLOSED ? CLOSED : old + amount) == CLOSED) {
                return;
            }
            TOTAL.addAndGet(amount);
            while (TOTAL.get() > LIMIT_BYTES) {
                Account oldest = OLDEST_FIRST.poll();
                if (oldest == null) {
                    return;
                }
                oldest.close();
            }
        }

        private void close() {
            TOTAL.addAndGet(-bytes.getAndSet(CLOSED));
            TileMap map = owner.get();
            if (map != null) {
                map.dropTiles();
            }
        }
    }
}
