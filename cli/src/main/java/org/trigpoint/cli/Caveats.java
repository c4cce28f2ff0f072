package org.trigpoint.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.trigpoint.Explanation;
import org.trigpoint.cli.crs.Operation;

/** What a user should know about an operation before trusting its results. */
final class Caveats {
    private Caveats() {}

    static List<String> of(Operation operation, Explanation explanation) {
        List<String> caveats = new ArrayList<>();
        if (operation.shiftOmitted()) {
            caveats.add(operation.omissionWarning());
        } else if (!explanation.official() && explanation.accuracy().orElse(Double.MAX_VALUE) > 0) {
            caveats.add("this is " + (explanation.steps().isEmpty() ? "GeoTools' own" : "EPSG's general")
                    + " transformation, not an official route; its accuracy is "
                    + (explanation.accuracy().isEmpty()
                            ? "not stated everywhere"
                            : accuracy(explanation.accuracy()) + " at worst")
                    + ", and 'trigpoint explain --at' gives a point's"
                    + (explanation.missingGrids().isEmpty() ? "" : " and names a grid that would make it better"));
            caveats.addAll(explanation.warnings());
        } else {
            // The plugin has logged its missing grids already.
            explanation.warnings().stream()
                    .filter(warning -> explanation.grids().stream()
                            .noneMatch(grid -> !grid.problem().isEmpty() && warning.endsWith(grid.problem())))
                    .forEach(caveats::add);
        }
        return caveats;
    }

    static String accuracy(OptionalDouble metres) {
        return metres.isEmpty()
                ? "not stated"
                : new BigDecimal(metres.getAsDouble(), new MathContext(3))
                                .stripTrailingZeros()
                                .toPlainString() + " m";
    }
}
