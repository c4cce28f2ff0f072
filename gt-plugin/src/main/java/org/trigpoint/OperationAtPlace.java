package org.trigpoint;

import java.util.List;
import java.util.OptionalDouble;

/**
 * One way between two datums that holds at a place. The texts are for people, and their wording may change.
 *
 * @param codes of EPSG's operations in it, each of which {@link Trigpoint#transformBy} takes
 * @param accuracy in metres, as its agency or EPSG quotes it
 * @param runs whether it is the one that the pair takes there
 * @param metresAway how far its result is from the pair's
 * @param objection why it runs only when it is named; empty if nothing is held against it
 */
public record OperationAtPlace(
        String name,
        List<Integer> codes,
        OptionalDouble accuracy,
        String area,
        boolean runs,
        double metresAway,
        String objection) {
    public OperationAtPlace {
        codes = List.copyOf(codes);
    }
}
