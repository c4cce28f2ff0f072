package org.trigpoint.pipeline;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalDouble;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.method.Epoch;

/** Stands in for PROJ's fourth ordinate, which here is one decimal year for all the points. */
final class Clock {
    private final Deque<OptionalDouble> pushed = new ArrayDeque<>();
    private OptionalDouble time;
    private OptionalDouble fromJvm = OptionalDouble.empty();

    Clock(OptionalDouble given) {
        time = given;
    }

    double epoch(Settings step) throws FactoryException {
        if (step.has("t_obs")) {
            return step.number("t_obs");
        }
        if (time.isEmpty()) {
            fromJvm = Epoch.setting();
            time = fromJvm;
        }
        return time.orElseThrow(
                () -> step.error("it depends on time. Give it +t_obs, or give the epoch as the parameter"
                        + " \"epoch\", as --epoch or as -D" + Epoch.PROPERTY));
    }

    void set(double year) {
        time = OptionalDouble.of(year);
    }

    void stack(boolean pushes) {
        if (pushes) {
            pushed.push(time);
        } else if (!pushed.isEmpty()) {
            time = pushed.pop();
        }
    }

    /** The JVM's epoch, if a step took it. */
    OptionalDouble fromJvm() {
        return fromJvm;
    }

    /** Whether a grid applies. With {@code +t_epoch} and {@code +t_final}, it is an event, such as an earthquake. */
    boolean spansEvent(Settings step) throws FactoryException {
        if (!step.has("t_epoch") || !step.has("t_final")) {
            step.text("t_epoch");
            step.text("t_final");
            return true;
        }
        double event = step.number("t_epoch");
        double end = step.required("t_final").equals("now")
                ? Epoch.parse(LocalDate.now(ZoneOffset.UTC).toString())
                : step.number("t_final");
        return epoch(step) < event && end > event;
    }
}
