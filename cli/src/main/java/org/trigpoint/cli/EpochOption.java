package org.trigpoint.cli;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.geotools.api.referencing.FactoryException;
import org.jspecify.annotations.Nullable;
import org.trigpoint.Explanation;
import org.trigpoint.Trigpoint;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.crs.Operation;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.method.Epoch;
import picocli.CommandLine.Option;

/** What chooses a route besides the two CRSs: when the coordinates were observed, and an operation that is named. */
final class EpochOption {
    /** The route is the same at every epoch, so any will do to describe it. No row is converted at this one. */
    private static final double ANY_YEAR = 2020;

    @Option(
            names = "--epoch",
            paramLabel = "WHEN",
            description = "The time of ITRF coordinates: 2025.5, 2025-07-02, or in transform a column that holds it.")
    private @Nullable String when;

    @Option(
            names = "--operation",
            paramLabel = "CODE",
            description = "Take this operation of EPSG's everywhere, such as 1133. 'explain --at' lists them.")
    private @Nullable String named;

    /** 0 if none is named. */
    private int code() {
        if (named != null && !named.matches("(?i)(EPSG:)?[1-9]\\d{0,8}")) {
            throw new InputException("--operation needs the code of one of EPSG's operations, such as 1133");
        }
        return named == null ? 0 : Integer.parseInt(named.substring(named.indexOf(':') + 1));
    }

    /** A name, or a number too small for a year. */
    @Nullable
    String column() {
        return when == null || when.matches("(?!\\d{1,3}$)\\d.*") ? null : when;
    }

    OptionalDouble planned() {
        try {
            return when == null
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(column() == null ? Epoch.parse(when) : ANY_YEAR);
        } catch (IllegalArgumentException e) {
            throw new InputException("--epoch: " + e.getMessage());
        }
    }

    Operation operation(Crs source, Crs target, Consumer<String> warnings) throws FactoryException {
        OptionalDouble epoch = planned();
        Operation operation = Operation.find(source, target, epoch, code());
        if (epoch.isPresent() && !operation.shiftOmitted()) {
            double other = epoch.getAsDouble() + (epoch.getAsDouble() < ANY_YEAR ? 1 : -1);
            if (operation.transform().equals(operation.at(other))) {
                warnings.accept("the epoch makes no difference from " + source.label() + " to " + target.label()
                        + whyNoDifference(source, target));
            }
        }
        return operation;
    }

    private String whyNoDifference(Crs source, Crs target) {
        return explanation(source, target).missingGrids().stream()
                .map(grid -> KnownGrid.of(grid.id()))
                .filter(grid -> grid.kind() == GridKind.DEFORMATION_MODEL || grid.kind() == GridKind.DISPLACEMENT)
                .findFirst()
                .map(grid -> " until " + grid.title() + " is installed")
                .orElse("; it counts only for an ITRF or a named realisation of WGS 84, such as EPSG:9000 or 9755");
    }

    Explanation explanation(Crs source, Crs target) {
        OptionalDouble epoch = planned();
        if (code() != 0) {
            return Trigpoint.explainBy(source.definition(), target.definition(), code(), epoch);
        }
        return epoch.isEmpty()
                ? Trigpoint.explain(source.definition(), target.definition())
                : Trigpoint.explain(source.definition(), target.definition(), epoch.getAsDouble());
    }
}
