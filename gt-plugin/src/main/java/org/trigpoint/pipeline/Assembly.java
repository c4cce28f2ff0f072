package org.trigpoint.pipeline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.geotools.Definition;
import org.trigpoint.pipeline.Operator.Height;
import org.trigpoint.pipeline.Operator.Ordinates;

/**
 * Joins operators into the steps of a chain. Where PROJ has radians, the chain has degrees, unless an operator works on
 * bare numbers. So the usual conversions between the two cost nothing, and angles come and go in degrees, as with cct.
 */
final class Assembly {
    /** Some steps, and whether degrees stand for radians before and after them. */
    private record Piece(
            List<Step> steps, Height height, boolean smooth, boolean stacked, boolean before, boolean after) {}

    /** A value that was pushed: where it lies after the point's own ordinates, and what x and y then were. */
    private record Saved(int slot, boolean degrees, Ordinates ordinates) {}

    private final List<Piece> pieces = new ArrayList<>();
    private final List<Deque<Saved>> stacks = List.of(new ArrayDeque<>(), new ArrayDeque<>(), new ArrayDeque<>());
    private int length = Formula.STRIDE;
    private final Ordinates first;
    private Ordinates current;
    private boolean degrees;

    /** The first operator that knows what x and y are tells whether they come in as angles. */
    Assembly(List<Operator> all) {
        first = all.stream()
                .map(Operator::in)
                .filter(Ordinates::isKnown)
                .findFirst()
                .orElse(Ordinates.SAME);
        current = first;
        degrees = first == Ordinates.RADIANS;
    }

    void add(Operator operator, Settings step) throws FactoryException {
        if (operator.in().isKnown() && current.isKnown() && !operator.in().noun.equals(current.noun)) {
            throw step.error("it takes " + operator.in().noun + ", but the step before it gives " + current.noun);
        }
        if (operator.in() != Ordinates.UNTOUCHED) {
            hold(operator.in() == Ordinates.RADIANS);
        }
        boolean before = degrees;
        degrees = operator.out() == Ordinates.UNTOUCHED ? degrees : operator.out() == Ordinates.RADIANS;
        if (operator.out().isKnown() || operator.in().isKnown()) {
            current = operator.out();
        }
        pieces.add(new Piece(operator.steps(), operator.height(), operator.smooth(), false, before, degrees));
    }

    private void hold(boolean wanted) {
        if (wanted != degrees) {
            List<Step> scale = Affine.scale(wanted ? Math.toDegrees(1) : Math.toRadians(1), 1)
                    .steps();
            pieces.add(new Piece(scale, Height.UNUSED, true, false, degrees, wanted));
            degrees = wanted;
        }
    }

    void push(int axis) {
        stacks.get(axis).push(new Saved(length, degrees, current));
        copy(axis, length++);
    }

    void pop(int axis, Settings step) throws FactoryException {
        Saved saved = stacks.get(axis).poll();
        if (saved == null) {
            throw step.error("it pops v_" + (axis + 1) + ", which no step has pushed");
        }
        if (axis < 2) {
            hold(saved.degrees);
            current = saved.ordinates;
        }
        copy(saved.slot, axis);
    }

    private void copy(int from, int to) {
        Mapping copy = Mapping.of((p, i) -> p[i + to] = p[i + from], (p, i) -> p[i + from] = p[i + to]);
        pieces.add(new Piece(List.of(Step.opaque(copy)), Height.UNUSED, true, true, degrees, degrees));
    }

    /** Ends the assembly. */
    void close(Settings whole) throws FactoryException {
        for (int axis = 0; axis < stacks.size(); axis++) {
            if (!stacks.get(axis).isEmpty()) {
                throw whole.error("it pushes v_" + (axis + 1) + ", which no step pops");
            }
        }
        hold(current == Ordinates.RADIANS);
    }

    /** Such as "angles to lengths", with "anything" for an end that no step tells of. */
    String kinds() {
        return kind(first) + " to " + kind(current);
    }

    private static String kind(Ordinates ordinates) {
        return !ordinates.isKnown() ? "anything" : isAngular(ordinates) ? "angles" : "lengths";
    }

    boolean isGeocentricAtAnEnd() {
        return first == Ordinates.GEOCENTRIC || current == Ordinates.GEOCENTRIC;
    }

    boolean meansHeights() {
        return pieces.stream().anyMatch(piece -> piece.height == Height.MEANT);
    }

    Definition.Ends ends(int dimension) {
        return new Definition.Ends(dimension, isAngular(first), dimension, isAngular(current));
    }

    private static boolean isAngular(Ordinates ordinates) {
        return ordinates == Ordinates.RADIANS || ordinates == Ordinates.OTHER_ANGLES;
    }

    /** Those that need more than the point, a stack or a height of 0, become one step. */
    List<Step> steps(boolean planar) {
        int from = pieces.size();
        int to = 0;
        for (int k = 0; k < pieces.size(); k++) {
            Piece piece = pieces.get(k);
            if (piece.stacked || (planar && piece.height != Height.UNUSED && !piece.steps.isEmpty())) {
                from = Math.min(from, k);
                to = k + 1;
            }
        }
        if (to == 0) {
            return stepsOf(pieces);
        }
        List<Piece> inner = pieces.subList(from, to);
        boolean angular = inner.get(0).before && inner.get(inner.size() - 1).after;
        Mapping mapping = Mapping.of(
                onACopy(stepsOf(inner), planar, angular), onACopy(Step.reversed(stepsOf(inner)), planar, angular));
        List<Step> steps = stepsOf(pieces.subList(0, from));
        steps.add(
                planar && angular && inner.stream().allMatch(Piece::smooth)
                        ? Step.smooth(mapping)
                        : Step.opaque(mapping));
        steps.addAll(stepsOf(pieces.subList(to, pieces.size())));
        return steps;
    }

    private static List<Step> stepsOf(List<Piece> pieces) {
        List<Step> steps = new ArrayList<>();
        pieces.forEach(piece -> steps.addAll(piece.steps));
        return steps;
    }

    /** A point with no height moves as if at 0, and keeps its z. A longitude stays on its side of the antimeridian. */
    private Formula onACopy(List<Step> steps, boolean planar, boolean angular) {
        Formula all = Step.sequence(steps);
        int size = length;
        return (p, i) -> {
            boolean flat = planar || Double.isNaN(p[i + 2]);
            double[] q = new double[size];
            System.arraycopy(p, i, q, 0, flat ? 2 : Formula.STRIDE);
            all.apply(q, 0);
            p[i] = angular ? Angles.onSideOf(p[i], q[0], q[1]) : q[0];
            p[i + 1] = q[1];
            p[i + 2] = flat ? p[i + 2] : q[2];
        };
    }
}
