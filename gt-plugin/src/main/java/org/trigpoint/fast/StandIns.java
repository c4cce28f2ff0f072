package org.trigpoint.fast;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Aside;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.chain.Tileable;
import org.trigpoint.chain.Verbatim;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Budget;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Mapping;

/** The stand-ins for one chain's runs of smooth steps. Programs that have a run in common share its polynomials. */
final class StandIns {
    private final Map<Run, StandIn> runs = new ConcurrentHashMap<>();
    private final Map<Formula, Formula> sides = new ConcurrentHashMap<>();

    private final Map<BoundedMapping, Mapping> insides = new ConcurrentHashMap<>();

    private final Map<Verbatim, List<Step>> smoothed = new ConcurrentHashMap<>();

    private record Run(List<Step> steps, boolean near) {
        // Written out for a JVM's first transform, as in Region.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Run that && near == that.near && steps.equals(that.steps);
        }

        @Override
        public int hashCode() {
            return steps.hashCode();
        }
    }

    static boolean isSmooth(Step step) {
        return step.kind() != Step.Kind.EXACT
                && step.kind() != Step.Kind.OPAQUE
                && !(step.mapping() instanceof BoundedMapping);
    }

    /** The steps, cut into runs of smooth ones that are worth a stand-in, and single others. */
    static List<List<Step>> runs(List<Step> steps) {
        List<List<Step>> runs = new ArrayList<>();
        int start = 0;
        while (start < steps.size()) {
            int end = start + 1;
            while (end < steps.size() && isSmooth(steps.get(start)) && isSmooth(steps.get(end))) {
                end++;
            }
            List<Step> run = List.copyOf(steps.subList(start, end));
            if (isCurved(run)) {
                runs.add(run);
            } else {
                run.forEach(step -> runs.add(List.of(step)));
            }
            start = end;
        }
        return runs;
    }

    /** No stream here or in a program's making: this code runs too seldom to be compiled, and a new pair waits for it. */
    static boolean isCurved(List<Step> run) {
        for (Step step : run) {
            if (isSmooth(step) && step.kind() != Step.Kind.LINEAR) {
                return true;
            }
        }
        return false;
    }

    StandIn of(List<Step> run, boolean near) {
        return runs.computeIfAbsent(new Run(run, near), key -> of(Step.sequence(run), Units.of(run), near));
    }

    private static StandIn of(Formula exact, Units units, boolean near) {
        return near
                ? new TileMap(exact, units, square -> false, Budget.SHEETS, Budget.TILES)
                : new SheetMap(exact, units);
    }

    /** One for each, so that runs with it are equal. */
    Mapping inside(BoundedMapping bounded) {
        return insides.computeIfAbsent(bounded, BoundedMapping::inside);
    }

    /** With steps that can have tiles in the place of those whose very bits are wanted. */
    List<Step> smooth(List<Step> steps) {
        List<Step> smooth = new ArrayList<>();
        for (Step step : steps) {
            List<Step> instead = step.mapping() instanceof Verbatim verbatim
                    ? smoothed.computeIfAbsent(verbatim, key -> key.smooth().get())
                    : List.of();
            smooth.addAll(instead.isEmpty() ? List.of(step) : step.inverted() ? Step.reversed(instead) : instead);
        }
        return smooth;
    }

    /** A step that is not smooth, with tiles for what it works out on the side. */
    Step withTiles(Step step) {
        Mapping mapping = step.mapping();
        if (mapping instanceof Overlay overlay) {
            mapping = overlay.with(withTiles(overlay.top()), withTiles(overlay.beneath()));
        } else if (mapping instanceof Aside aside) {
            mapping = new Aside(tilesOrElse(List.of(Step.projection(aside.projection()))), aside.height());
        } else if (mapping instanceof Tileable tileable) {
            mapping = tileable.withTiles(side -> sides.computeIfAbsent(
                    side, key -> of(side, Units.DEGREES, true).orElse(side)));
        }
        return new Step(mapping, step.inverted(), step.kind());
    }

    /** The same steps, overlays and all, with tiles wherever they can be had. They decline no point. */
    List<Step> withTiles(List<Step> steps) {
        return runs(steps).stream()
                .map(run -> isCurved(run) ? Step.opaque(tilesOrElse(run)) : withTiles(run.get(0)))
                .toList();
    }

    private Mapping tilesOrElse(List<Step> run) {
        return Mapping.of(new WhenNeeded(run), new WhenNeeded(Step.reversed(run)));
    }

    /** A stack has dozens of runs, each in two directions, and most never see a point. */
    private final class WhenNeeded implements Formula {
        private final List<Step> run;
        private volatile @Nullable Formula made;

        WhenNeeded(List<Step> run) {
            this.run = run;
        }

        @Override
        public void apply(double[] p, int i) {
            Formula known = made;
            if (known == null) {
                known = of(run, true).orElse(Step.sequence(run));
                made = known;
            }
            known.apply(p, i);
        }
    }
}
