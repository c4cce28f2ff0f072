package org.trigpoint.fast;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Region;

/** One link of a transformation: its rigorous form, and the lanes to try in its place, likeliest first. */
public record Part(Step rigorous, List<Lane> lanes) {
    public Part {
        lanes = List.copyOf(lanes);
    }

    /** A link that never branches. */
    public static Part of(Step step, @Nullable Region region) {
        return new Part(step, List.of(new Lane(region, List.of(step))));
    }

    /** The parts that undo these. */
    public static List<Part> reversed(List<Part> parts) {
        List<Part> reversed = new ArrayList<>();
        for (Part part : parts) {
            List<Lane> lanes = part.lanes.stream().map(Lane::reversed).toList();
            reversed.add(0, new Part(part.rigorous.reversed(), lanes));
        }
        return reversed;
    }
}
