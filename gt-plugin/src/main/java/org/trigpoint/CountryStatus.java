package org.trigpoint;

import java.util.List;
import org.trigpoint.catalogue.Country;

/** Whether a country's official procedure is in force. */
public final class CountryStatus {
    public enum State {
        /** Positions are official. A height model may still be missing: see the grids. */
        ACTIVE,
        /** The grid for positions is missing. */
        FALLBACK,
        /** Switched off, or replaced by your own definition. */
        DISABLED,
        /** A grid is damaged, or the self-check failed. */
        FAULTY
    }

    private final Country country;
    private final State state;
    private final List<GridStatus> grids;
    private final String selfCheck;

    CountryStatus(Country country, State state, List<GridStatus> grids, String selfCheck) {
        this.country = country;
        this.state = state;
        this.grids = List.copyOf(grids);
        this.selfCheck = selfCheck;
    }

    /** As in {@code -Dtrigpoint.disable}, such as gb or fr. */
    public String code() {
        return country.code();
    }

    public String name() {
        return country.title();
    }

    public String procedure() {
        return country.procedure();
    }

    public State state() {
        return state;
    }

    public List<GridStatus> grids() {
        return grids;
    }

    /** The example that was transformed and how far off it came out, or why it was not. */
    public String selfCheck() {
        return selfCheck;
    }

    @Override
    public String toString() {
        return name() + ": " + state + ". " + selfCheck;
    }
}
