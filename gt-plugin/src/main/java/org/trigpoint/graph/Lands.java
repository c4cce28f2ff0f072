package org.trigpoint.graph;

import java.util.Set;

/** Sets of countries, states and provinces, by codes such as US and US-AK. An empty set stands for any place. */
public final class Lands {
    private Lands() {}

    public static boolean cover(Set<String> whole, Set<String> part) {
        return whole.isEmpty() || (!part.isEmpty() && part.stream().allMatch(unit -> holds(whole, unit)));
    }

    public static boolean meet(Set<String> one, Set<String> other) {
        return one.isEmpty()
                || other.isEmpty()
                || one.stream().anyMatch(unit -> holds(other, unit))
                || other.stream().anyMatch(unit -> holds(one, unit));
    }

    public static long countries(Set<String> units) {
        return units.stream().map(unit -> unit.substring(0, 2)).distinct().count();
    }

    private static boolean holds(Set<String> units, String unit) {
        return units.contains(unit) || units.contains(unit.substring(0, 2));
    }
}
