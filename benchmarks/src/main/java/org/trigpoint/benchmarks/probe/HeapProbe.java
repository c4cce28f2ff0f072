package org.trigpoint.benchmarks.probe;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.lang.reflect.AccessibleObject;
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
            fill("SHEETS", 200_000, 9e6);
            fill("TILES", 5000, 0);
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

    /** Stops just short of a budget's limit, where it would drop a cache. Its gauge is not public. */
    private static void fill(String name, double spacing, double beyond)
            throws ReflectiveOperationException, FactoryException, TransformException {
        Class<?> type = Class.forName("org.trigpoint.geodesy.Budget");
        Field budget = type.getDeclaredField(name);
        Field limit = type.getDeclaredField("limit");
        Method inUse = type.getDeclaredMethod("bytesInUse");
        AccessibleObject.setAccessible(new AccessibleObject[] {budget, limit, inUse}, true);
        for (int code : FILLERS) {
            MathTransform there = Epsg.find(27700, code);
            MathTransform back = Epsg.find(code, 27700);
            HELD.addAll(List.of(there, back));
            for (double northing = -beyond; northing < 1_250_000 + beyond / 3; northing += spacing) {
                for (double easting = -beyond / 2; easting < 700_000 + beyond / 2; easting += spacing) {
                    Epsg.apply(back, Epsg.apply(there, new double[] {easting + 1, northing + 1}));
                }
                if ((Long) inUse.invoke(budget.get(null)) > 0.97 * limit.getLong(budget.get(null))) {
                    return;
                }
            }
        }
        throw new IllegalStateException("The cache did not fill: " + inUse.invoke(budget.get(null)) + " bytes");
    }

    private static long liveBytes() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        for (int i = 0; i < 5; i++) {
            memory.gc();
        }
        return memory.getHeapMemoryUsage().getUsed();
    }
}
