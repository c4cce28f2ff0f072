package org.trigpoint.fast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Gate;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.chain.Verbatim;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.BoundedMapping.Weighing;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Region;
import org.trigpoint.place.Territory.Cover;

/**
 * Steps with overlays among them, for a block of points in a fade. The smooth steps have tiles, and weights and grids
 * are as they are. As a formula it declines every point that meets no fade, so it shares none with a {@link Branch}.
 */
final class Blend implements Formula {
    private final Part[] parts;

    /** How many parts there are up to the last that has a weight. */
    private final int weighted;

    /** Whether the weight is the least of the bounded steps', as in a territory, and not the greatest of all. */
    private final boolean least;

    /** A place's layers, and where its polynomials are kept. */
    record Setting(Set<Overlay> inReach, Set<Overlay> open, StandIns standIns) {}

    interface Part {
        void move(Block block);
    }

    Blend(List<Step> steps, Setting setting, boolean least) {
        this.least = least;
        List<Part> all = new ArrayList<>();
        int last = 0;
        for (List<Step> run : StandIns.runs(pruned(steps, setting))) {
            Step step = run.get(0);
            if (step.mapping() instanceof Overlay overlay) {
                Fade fade = new Fade(overlay, setting);
                all.add(block -> overlaid(fade, step.inverted(), block));
                last = all.size();
            } else if (step.mapping() instanceof BoundedMapping bounded) {
                Weighing weighing =
                        bounded.inTheMargin(step.inverted()).orElseGet(() -> plainly(bounded, step.inverted()));
                Gate gate = bounded instanceof Gate known ? known : null;
                all.add(block -> bounded(weighing, coverOf(gate, block), block));
                last = all.size();
            } else {
                all.add(plain(run, setting.standIns));
            }
        }
        parts = all.toArray(new Part[0]);
        weighted = last;
    }

    /** Without the layers that are out of reach, so that more steps run together. */
    private static List<Step> pruned(List<Step> steps, Setting setting) {
        List<Step> kept = new ArrayList<>();
        for (Step step : steps) {
            List<Step> instead = List.of();
            boolean replaced = false;
            if (step.mapping() instanceof Verbatim verbatim) {
                instead = verbatim.smooth().get();
                replaced = !instead.isEmpty();
            } else if (step.mapping() instanceof Overlay link && link.isLink() && !setting.inReach.contains(link)) {
                instead = link.beneath();
                replaced = instead.stream().noneMatch(each -> each.mapping() instanceof BoundedMapping);
            }
            kept.addAll(replaced ? pruned(step.inverted() ? Step.reversed(instead) : instead, setting) : List.of(step));
        }
        return kept;
    }

    private static Part plain(List<Step> run, StandIns standIns) {
        if (StandIns.isCurved(run)) {
            Formula tiles = standIns.of(run, true);
            return block -> tiles.applyAll(block.p, block.count);
        }
        Step step = standIns.withTiles(run.get(0));
        return block -> {
            for (int i = 0; i < block.count * STRIDE; i += STRIDE) {
                try {
                    step.apply(block.p, i);
                } catch (StepFailure e) {
                    block.p[i] = Double.NaN;
                }
            }
        };
    }

    private void overlaid(Fade fade, boolean inverted, Block block) {
        Block own = new Block(block.p, block.count);
        if (inverted) {
            fade.moveBack(own);
        } else {
            fade.move(own);
        }
        for (int k = 0; k < block.count; k++) {
            block.faded[k] |= own.faded[k];
            if (!least) {
                block.weights[k] = Math.max(block.weights[k], own.weights[k]);
            }
        }
    }

    private Weighing plainly(BoundedMapping bounded, boolean inverted) {
        return (p, i) -> {
            if (inverted) {
                bounded.inverse(p, i);
            }
            double weight = bounded.weight(p, i);
            if (!inverted && (weight > 0 || !least)) {
                bounded.forward(p, i);
            }
            return weight;
        };
    }

    private void bounded(Weighing weighing, Cover cover, Block block) {
        double[] p = block.p;
        for (int k = 0, i = 0; cover != Cover.ALL && k < block.count; k++, i += STRIDE) {
            if (Double.isNaN(p[i])) {
                block.weights[k] = least ? block.weights[k] : Double.NaN;
                continue;
            }
            double weight = cover == Cover.NONE ? 0 : weighing.move(p, i);
            if (least && weight == 0) {
                p[i] = Double.NaN;
            }
            double before = block.weights[k];
            block.weights[k] = (least ? before < weight : before > weight) || Double.isNaN(before) ? before : weight;
        }
    }

    private static Cover coverOf(@Nullable Gate gate, Block block) {
        Region box = gate == null ? null : Guards.around(block.p, block.count);
        return gate == null || box == null ? Cover.PART : gate.territory().cover(box);
    }

    /** Takes the steps up to the last that has a weight. */
    void weigh(Block block) {
        for (int k = 0; k < block.count; k++) {
            block.weights[k] = least && !Double.isNaN(block.p[k * STRIDE]) ? 1 : 0;
        }
        for (int k = 0; k < weighted && (!least || block.hasWeight()); k++) {
            parts[k].move(block);
        }
    }

    /** Takes the steps that {@link #weigh} leaves. */
    void finish(Block block) {
        for (int k = weighted; k < parts.length; k++) {
            parts[k].move(block);
        }
    }

    void move(Block block) {
        weigh(block);
        finish(block);
    }

    @Override
    public void apply(double[] p, int i) {
        double[] point = Arrays.copyOfRange(p, i, i + STRIDE);
        applyAll(point, 1);
        System.arraycopy(point, 0, p, i, STRIDE);
    }

    @Override
    public void applyAll(double[] p, int count) {
        Block block = new Block(p, count);
        move(block);
        for (int k = 0; k < count; k++) {
            if (!block.faded[k]) {
                p[k * STRIDE] = Double.NaN;
            }
        }
    }
}
