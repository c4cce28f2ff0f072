package org.trigpoint.pipeline;

import java.util.List;
import org.geotools.api.referencing.operation.TransformException;
import org.trigpoint.chain.Step;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.geodesy.Mapping;

/**
 * What one step of a pipeline does. Where PROJ has radians at an end, the steps have degrees.
 *
 * @param smooth whether a polynomial can stand in for it, once z is fixed
 */
record Operator(Ordinates in, Ordinates out, List<Step> steps, Height height, boolean smooth) {
    /** What x and y are at one end. */
    enum Ordinates {
        RADIANS("radians"),
        OTHER_ANGLES("degrees or grads"),
        PROJECTED("lengths"),
        GEOCENTRIC("lengths"),
        /** Whatever they were, as PROJ's own numbers. */
        SAME(""),
        /** Whatever they were, in any unit. */
        UNTOUCHED("");

        final String noun;

        Ordinates(String noun) {
            this.noun = noun;
        }

        boolean isKnown() {
            return !noun.isEmpty();
        }
    }

    enum Height {
        /** It neither reads nor changes z. */
        UNUSED,
        /** It does, as a datum shift of positions alone must. */
        USED,
        /** Its purpose is z, so the pipeline has three dimensions. */
        MEANT
    }

    static final Operator NOTHING = of(Ordinates.UNTOUCHED, List.of(), Height.UNUSED);

    static Operator of(Ordinates ends, List<Step> steps, Height height) {
        return new Operator(ends, ends, steps, height, true);
    }

    /** One that is never approximated: a grid, or anything else with an edge. */
    static Operator rough(Ordinates ends, Mapping mapping, Height height) {
        return new Operator(ends, ends, List.of(Step.opaque(mapping)), height, false);
    }

    Operator reversed() {
        return new Operator(out, in, Step.reversed(steps), height, smooth);
    }

    /** For a point that an operator cannot take. The others in its array are still transformed. */
    static StepFailure refusal(String reason) {
        return new StepFailure(new TransformException(reason));
    }
}
