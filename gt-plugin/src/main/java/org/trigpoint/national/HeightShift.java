package org.trigpoint.national;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.trigpoint.catalogue.Boxes;
import org.trigpoint.catalogue.Link;
import org.trigpoint.chain.Aside;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.RunFormula;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.Surface;
import org.trigpoint.national.agency.Ostn15;

/**
 * From one height to another, by the first of some models that has a value. Those whose area holds the point are tried
 * first. Where none has a value, the position is kept and the height is NaN: heights have no fallback.
 */
public final class HeightShift implements Mapping {
    private static final long QUIET_NANOS = TimeUnit.MINUTES.toNanos(1);

    private static final double OVERHANG_METRES = 1_500_000;

    private final Model[] models;
    private final Confined.Area[] sides;

    /** No model has values outside these, so it need not be opened for a point there. */
    private final Region[] reaches;

    /** Whether there is one model to try, wherever the point is. */
    private final boolean alone;

    private final String warning;
    private final AtomicLong nextWarning;

    /** Its mapping leaves the position alone, and gives a z of NaN where the grid has no value */
    public record Model(Link link, Mapping mapping) {
        /** The steps lead from the position, and for a geoid the ellipsoidal height, to those of the link's grid */
        public static Model of(Link link, Installation installation, List<Step> toAxes) throws DamagedGridException {
            GridSet grid = installation.find(link.grid()).orElseThrow();
            // A geoid's height is taken off, and an offset is added.
            double sign = (link.kind() == Link.Kind.HEIGHT) != link.isReversed() ? -1 : 1;
            Mapping lookUp = new LookUp(grid.surface(), sign);
            if (grid.kind() == GridKind.PROJECTED_HEIGHT) {
                lookUp = new Aside(Ostn15.PROJECTED_ETRS89, lookUp);
            }
            List<Step> steps = new ArrayList<>(toAxes);
            steps.add(Step.exact(lookUp));
            return new Model(link, toAxes.isEmpty() ? lookUp : new HeightOnly(steps));
        }

        /** The same, with its grid opened by the first point that tries it. */
        public static Model whenNeeded(Link link, Installation installation, List<Step> toAxes) {
            AtomicReference<Mapping> opened = new AtomicReference<>();
            Supplier<Mapping> mapping = () -> {
                Mapping known = opened.get();
                try {
                    if (known == null) {
                        known = of(link, installation, toAxes).mapping;
                        opened.set(known);
                    }
                    return known;
                } catch (DamagedGridException e) {
                    throw new UncheckedIOException(e.getMessage(), e);
                }
            };
            return new Model(link, Mapping.of((p, i) -> mapping.get().forward(p, i), (p, i) -> mapping.get()
                    .inverse(p, i)));
        }
    }

    private record LookUp(Surface surface, double sign) implements Mapping {
        @Override
        public void forward(double[] p, int i) {
            p[i + 2] += sign * surface.valueAt(p[i], p[i + 1]);
        }

        @Override
        public void inverse(double[] p, int i) {
            p[i + 2] -= sign * surface.valueAt(p[i], p[i + 1]);
        }
    }

    private HeightShift(List<Model> models, boolean alone, String warning, AtomicLong nextWarning) {
        this.models = models.toArray(new Model[0]);
        this.sides = models.stream().map(model -> Sides.of(model.link)).toArray(Confined.Area[]::new);
        this.reaches = models.stream()
                .map(model -> model.link.box().grownBy(OVERHANG_METRES))
                .toArray(Region[]::new);
        this.alone = alone;
        this.warning = warning;
        this.nextWarning = nextWarning;
    }

    /** The wanted links are the models' own, and any beside them whose grids are missing. */
    public static Step of(List<Model> models, List<Link> wanted, Installation installation) {
        String title = wanted.stream().map(Link::name).limit(3).collect(Collectors.joining(" or "));
        String warning = "A point lies outside the height model " + title
                + ". Its position is transformed, and its height is NaN. This is logged once a minute at most."
                + wanted.stream()
                        .map(Link::grid)
                        .filter(grid -> installation.isEnabled(grid)
                                && !installation.store().has(grid))
                        .map(grid -> ' ' + Installation.notInstalled(grid))
                        .collect(Collectors.joining());
        AtomicLong nextWarning = installation.nextHeightWarning(title);
        Model first = models.get(0);
        boolean alone = models.size() == 1
                && (wanted.size() == 1 || first.link.option(Link.Option.SIDE).isEmpty());
        if (alone && first.mapping instanceof Aside aside) {
            // Outermost, the projection is one that the fast path can share with the position's steps.
            List<Model> projected = List.of(new Model(first.link, aside.height()));
            return Step.aside(aside.projection(), new HeightShift(projected, true, warning, nextWarning));
        }
        return Step.exact(new HeightShift(models, alone, warning, nextWarning));
    }

    @Override
    public void forward(double[] p, int i) {
        shift(p, i, false);
    }

    @Override
    public void inverse(double[] p, int i) {
        shift(p, i, true);
    }

    @Override
    public Formula formula(boolean inverted) {
        if (!alone || !(models[0].mapping instanceof LookUp lookUp)) {
            return Mapping.super.formula(inverted);
        }
        Formula careful = Mapping.super.formula(inverted);
        return new RunFormula() {
            @Override
            public void applyToRun(double[] p, int start, int end, int gap) {
                for (int i = start; i < end; i++) {
                    i = lookUp.surface.addWhileEasy(p, i, end, gap, inverted ? -lookUp.sign : lookUp.sign);
                    if (i < end) {
                        careful.applyAt(p, i, gap);
                    }
                }
            }
        };
    }

    private void shift(double[] p, int i, boolean inverted) {
        double height = p[i + 2];
        if (Double.isNaN(p[i] + p[i + 1] + height)) {
            p[i + 2] = Double.NaN;
        } else if (alone ? !tries(0, p, i, height, inverted) : !triesEach(p, i, height, inverted)) {
            p[i + 2] = Double.NaN;
            warn();
        }
    }

    /** Across a border, a neighbour's model never stands in, though its rectangle reaches there. */
    private boolean triesEach(double[] p, int i, double height, boolean inverted) {
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k < models.length; k++) {
                if (Boxes.holds(models[k].link.box(), p[i], p[i + 1]) == (pass == 0)
                        && Boxes.holds(reaches[k], p[i], p[i + 1])
                        && sides[k].weight(p[i], p[i + 1]) >= 0.5
                        && tries(k, p, i, height, inverted)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean tries(int model, double[] p, int i, double height, boolean inverted) {
        p[i + 2] = height;
        if (inverted) {
            models[model].mapping.inverse(p, i);
        } else {
            models[model].mapping.forward(p, i);
        }
        return !Double.isNaN(p[i + 2]);
    }

    private void warn() {
        long now = System.nanoTime();
        long due = nextWarning.get();
        if (now - due >= 0 && nextWarning.compareAndSet(due, now + QUIET_NANOS)) {
            Installation.LOG.warning(warning);
        }
    }
}
