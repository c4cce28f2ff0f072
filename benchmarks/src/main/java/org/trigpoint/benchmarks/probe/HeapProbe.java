package org.trigpoint.benchmarks.probe;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.trigpoint.Trigpoint;
import org.trigpoint.benchmarks.load.Epsg;
import org.trigpoint.benchmarks.load.Workload;
import org.trigpoint.benchmarks.peer.Library;
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.grid.store.KnownGrid;

/** Answers with the live heap, in bytes, once the workloads named after the library have each been asked for. */
public final class HeapProbe {
    public static final String LOADED = "loaded";
    public static final String GRIDS = "grids";
    public static final String MISSING = "missing";
    public static final String FULL = "full";

    /** Partners for the British grid, whose tiles are the most. More than enough to fill the cache. */
    private static final int[] FILLERS = {
        4326, 3857, 4258, 25829, 25830, 25831, 32629, 32630, 32631, 3035, 3034, 3395, 2157, 2154, 3041, 3042, 3043,
        4087, 3413, 3995
    };

    /** Keeps the transforms and their tiles alive. */
    private static final List<MathTransform> HELD = new ArrayList<>();

    private HeapProbe() {}

    public static void main(String[] args) throws Exception {
        for (int i = 1; i < args.length; i++) {
            Workload workload = Workload.parse(args[i]);
            MathTransform transform = Epsg.find(workload.source(), workload.target());
            Epsg.apply(transform, Arrays.copyOf(workload.points(), 2));
            HELD.add(transform);
        }
        if (Library.valueOf(args[0]) == Library.BARE) {
            Answer.give(LOADED, liveBytes());
        } else {
            loadEveryGrid();
            Answer.give(LOADED, liveBytes());
            fillTileCache();
            Answer.give(FULL, liveBytes());
        }
    }

    private static void loadEveryGrid() throws IOException {
        Trigpoint.status();
        List<String> missing = new ArrayList<>();
        for (KnownGrid grid : KnownGrid.core()) {
            if (GridStore.current().find(grid).isEmpty()) {
                missing.add(grid.title());
            }
        }
        Answer.give(GRIDS, KnownGrid.core().size() - missing.size());
        Answer.give(MISSING, String.join(", ", missing));
    }

    /** Stops just short of the limit, where the cache would drop a table. Its gauge is not public. */
    private static void fillTileCache() throws ReflectiveOperationException, FactoryException, TransformException {
        Class<?> budget = Class.forName("org.trigpoint.fast.TileBudget");
        Method inUse = budget.getDeclaredMethod("bytesInUse");
        Field limit = budget.getDeclaredField("LIMIT_BYTES");
        inUse.setAccessible(true);
        limit.setAccessible(true);
        double[] row = new double[2 * 140];
        for (int code : FILLERS) {
            MathTransform there = Epsg.find(27700, code);
            MathTransform back = Epsg.find(code, 27700);
            HELD.addAll(List.of(there, back));
            for (int northing = 2500; northing < 1_250_000; northing += 5000) {
                for (int i = 0; i < row.length; i += 2) {
                    row[i] = 2500 + 2500.0 * i;
                    row[i + 1] = northing;
                }
                Epsg.apply(back, Epsg.apply(there, row));
                if ((Long) inUse.invoke(null) > 0.98 * limit.getLong(null)) {
                    return;
                }
            }
        }
        throw new IllegalStateException("The tile cache did not fill: " + inUse.invoke(null) + " bytes");
    }

    private static long liveBytes() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        for (int i = 0; i < 5; i++) {
            memory.gc();
        }
        return memory.getHeapMemoryUsage().getUsed();
    }
}
