package org.trigpoint.fast;

import static org.trigpoint.geodesy.Formula.STRIDE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Gate;
import org.trigpoint.chain.Overlay;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Region;
import org.trigpoint.place.Territory.Cover;

/** Guards that ask territories. The points of a line lie close together, so one look at the box round them mostly does. */
final class Guards implements Formula {
    /** A look at a box costs as much as asking this many points. */
    private static final int FEWEST = 6;

    /** In degrees. Points that are further apart are scattered, and each is asked. */
    private static final double WIDEST = 0.5;

    private final Territorial[] guards;

    interface Territorial extends Branches.Guard {
        /** Which points of a box it lets pass. */
        Cover passes(Region box);
    }

    /** Declines a point unless a gate is wide open there. */
    record Within(Gate gate) implements Territorial {
        @Override
        public void forward(double[] p, int i) {
            if (gate.weight(p, i) != 1) {
                p[i] = Double.NaN;
            }
        }

        @Override
        public Cover passes(Region box) {
            return gate.territory().cover(box);
        }
    }

    /** Declines a point at which a territory's top has any weight. */
    record Outside(Layer layer) implements Territorial {
        @Override
        public void forward(double[] p, int i) {
            if (!Double.isNaN(p[i]) && layer.weight(p, i) > 0) {
                p[i] = Double.NaN;
            }
        }

        @Override
        public Cover passes(Region box) {
            Cover cover = layer.cover(box);
            return cover == Cover.PART ? cover : cover == Cover.ALL ? Cover.NONE : Cover.ALL;
        }
    }

    /** Declines a point unless, of the layers that have any weight there, the first is wholly a stand-in for stock's. */
    record NoneOfOurs(List<Layer> layers) implements Territorial {
        @Override
        public void forward(double[] p, int i) {
            for (int k = 0; k < layers.size() && !Double.isNaN(p[i]); k++) {
                double weight = layers.get(k).weight(p, i);
                if (weight > 0 && !layers.get(k).gate.isStocks()) {
                    p[i] = Double.NaN;
                } else if (weight == 1) {
                    return;
                }
            }
        }

        @Override
        public Cover passes(Region box) {
            boolean sure = true;
            for (Layer layer : layers) {
                Cover cover = layer.cover(box);
                if (cover != Cover.NONE && !layer.gate.isStocks()) {
                    return sure && cover == Cover.ALL ? Cover.NONE : Cover.PART;
                }
                if (cover == Cover.ALL) {
                    break;
                }
                sure &= cover == Cover.NONE;
            }
            return Cover.ALL;
        }
    }

    /** An overlay that keeps to a territory. */
    record Layer(Overlay overlay, Gate gate, boolean hasGrid) {
        double weight(double[] p, int i) {
            return hasGrid ? overlay.weightAt(p, i) : gate.weight(p, i);
        }

        Cover cover(Region box) {
            Cover cover = gate.territory().cover(box);
            return cover == Cover.ALL && hasGrid ? Cover.PART : cover;
        }
    }

    Guards(List<Territorial> guards) {
        this.guards = guards.toArray(new Territorial[0]);
    }

    /** The box round those of a block's points that are not declined; null if it is not worth a look. */
    static @Nullable Region around(double[] p, int count) {
        if (count < FEWEST) {
            return null;
        }
        double west = Double.POSITIVE_INFINITY;
        double south = west;
        double east = -west;
        double north = -west;
        for (int i = 0; i < count * STRIDE; i += STRIDE) {
            if (!Double.isNaN(p[i] + p[i + 1])) {
                west = Math.min(west, p[i]);
                east = Math.max(east, p[i]);
                south = Math.min(south, p[i + 1]);
                north = Math.max(north, p[i + 1]);
            }
        }
        return west <= east && east - west < WIDEST && north - south < WIDEST
                ? new Region(west, south, east, north)
                : null;
    }

    @Override
    public void apply(double[] p, int i) {
        for (Territorial guard : guards) {
            guard.forward(p, i);
        }
    }

    @Override
    public void applyAll(double[] p, int count) {
        Region box = around(p, count);
        for (Territorial guard : guards) {
            Cover passes = box == null ? Cover.PART : guard.passes(box);
            for (int i = 0; passes != Cover.ALL && i < count * STRIDE; i += STRIDE) {
                if (passes == Cover.NONE) {
                    p[i] = Double.NaN;
                } else {
                    guard.forward(p, i);
                }
            }
            if (passes == Cover.NONE) {
                return;
            }
        }
    }
}
