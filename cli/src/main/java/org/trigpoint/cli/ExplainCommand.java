package org.trigpoint.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.TransformException;
import org.jspecify.annotations.Nullable;
import org.trigpoint.Explanation;
import org.trigpoint.GridStatus;
import org.trigpoint.OperationAtPlace;
import org.trigpoint.Trigpoint;
import org.trigpoint.cli.convert.PointConverter;
import org.trigpoint.cli.crs.Area;
import org.trigpoint.cli.crs.Axis;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.crs.Middle;
import org.trigpoint.cli.crs.Operation;
import org.trigpoint.cli.crs.Ruler;
import org.trigpoint.cli.notation.Angles;
import org.trigpoint.cli.notation.Decimals;
import org.trigpoint.cli.notation.LetteredGrid;
import org.trigpoint.cli.notation.Numbers;
import org.trigpoint.cli.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "explain", description = "Show the route between two CRSs, and how far stock GeoTools is from it.")
final class ExplainCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private final CrsPair pair = new CrsPair();

    @Option(
            names = "--at",
            paramLabel = "X,Y[,H]",
            description = "A point in the source CRS's axis order. Default: the middle of the area.")
    private @Nullable String at;

    @Mixin
    private final EpochOption epoch = new EpochOption();

    ExplainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, FactoryException, TransformException {
        Crs source = pair.source();
        Crs target = pair.targetFor(source, terminal::warn);
        double[] given = at == null ? null : parsePoint(at, source);
        if (epoch.column() != null) {
            throw new InputException("--epoch needs a year such as 2025.5, or a date such as 2025-07-02");
        }
        Explanation explanation = epoch.explanation(source, target);
        Report report = describe(source, target, explanation, given);
        List<GridStatus> missing = given == null ? explanation.missingGrids() : explanation.missingGridsAt(given);
        report.add("Better with", new BetterGrids(missing, source.label(), target.label()).lines());
        try {
            Operation operation = epoch.operation(source, target, terminal::warn);
            if (operation.shiftOmitted()) {
                report.add("Warning", operation.omissionWarning() + ": " + operation.omissionRemedy());
            }
            double[] point = given != null ? given : Middle.of(operation, explanation);
            if (point != null) {
                compareAt(point, operation, explanation, report);
            }
            return Main.SUCCESS;
        } catch (InputException e) {
            report.add("Fault", String.valueOf(e.getMessage()));
            return Main.FAULT;
        } finally {
            report.print(terminal.out());
        }
    }

    private static Report describe(Crs source, Crs target, Explanation explanation, double @Nullable [] given)
            throws TransformException {
        List<String> steps = given == null ? explanation.steps() : explanation.stepsAt(given);
        return new Report()
                .add("From", source.title() + ": " + source.axisNames())
                .add("", source.definition().getIdentifiers().isEmpty() ? explanation.sourceRecognition() : "")
                .add("To", target.title() + ": " + target.axisNames())
                .add("Official", (explanation.official() ? "yes. " : "no. ") + explanation.reason())
                .add("Operation", explanation.name())
                .add(
                        "Steps",
                        IntStream.range(0, steps.size())
                                .mapToObj(i -> (i + 1) + ". " + steps.get(i))
                                .toList())
                .add(
                        "Grids",
                        explanation.grids().stream().map(CheckCommand::describe).toList())
                .add(
                        "Accuracy",
                        Caveats.accuracy(given == null ? explanation.accuracy() : explanation.accuracyAt(given)))
                .add("Area", steps.equals(explanation.steps()) ? explanation.area() : "")
                .add("Warning", explanation.warnings());
    }

    private static double[] parsePoint(String text, Crs source) {
        double[] point = new double[source.dimension()];
        LetteredGrid grid = source.letteredGrid();
        if (grid != null && grid.isReference(text)) {
            grid.parse(text, point, source.indexOf(Axis.Role.EAST), source.indexOf(Axis.Role.NORTH));
            return point;
        }
        String[] parts = text.split(text.contains(";") ? ";" : ",", -1);
        if (parts.length < (source.isGeocentric() ? 3 : 2) || parts.length > point.length) {
            throw new InputException("--at needs " + source.axisNames() + ", parted by commas");
        }
        for (int i = 0; i < parts.length; i++) {
            Axis axis = source.axes().get(i);
            try {
                point[i] = axis.inDegrees()
                        ? Angles.parse(parts[i], axis.role() == Axis.Role.NORTH)
                        : Numbers.declared(parts[i].contains(",") ? ',' : '.').parse(parts[i], axis.inMetres());
            } catch (InputException e) {
                throw new InputException("--at: the " + axis.name() + " " + e.getMessage());
            }
        }
        return point;
    }

    private void compareAt(double[] point, Operation operation, Explanation explanation, Report report)
            throws FactoryException, TransformException {
        Crs source = operation.source();
        Crs target = operation.target();
        report.row("").add("At", format(point, source) + (at == null ? " (the middle of the area)" : ""));
        Area area = Area.of(source, target);
        if (!area.contains(point[0], point[1])) {
            String remedy = area.remedy(point[0], point[1]);
            report.add("Warning", "outside the area" + (remedy == null ? "" : ", but it would be inside if " + remedy));
        }
        double[] result = new double[target.dimension()];
        operation.transform().transform(point, 0, result, 0, 1);
        report.add("Result", format(result, target))
                .add("Route", PointConverter.routeName(explanation.coverageAt(point)))
                .add("Height datum", explanation.heightDatumAt(point).orElse(""));
        if (Double.isNaN(result[result.length - 1]) && !Double.isNaN(point[point.length - 1])) {
            report.add("Warning", "no installed height model or offset reaches this point, so its height is NaN");
        }
        List<OperationAtPlace> operations = explanation.operationsAt(point);
        report.add(
                "Operations", operations.stream().map(ExplainCommand::describe).toList());
        if (explanation.isOutsideEveryTerritory(point)) {
            report.add("Warning", "no operation is made for this place, so no accuracy is claimed for the result");
        }
        report.add("PROJ pipeline", PipelineOption.describe(operation.transform(), point));
        double[] stock = new double[target.dimension()];
        try {
            Trigpoint.stockTransform(source.definition(), target.definition()).transform(point, 0, stock, 0, 1);
        } catch (FactoryException | TransformException e) {
            report.add("Stock GeoTools", "fails: " + e.getMessage());
            return;
        }
        String difference = Decimals.format(new Ruler(target).metres(result, stock), 3, '.') + " m";
        if (target.dimension() == 3 && !target.isGeocentric()) {
            double height =
                    Math.abs(result[2] - stock[2]) * target.axes().get(2).unitSize();
            difference += ", and " + Decimals.format(height, 3, '.') + " m in height";
        }
        report.add("Stock GeoTools", format(stock, target)).add("Difference", difference);
    }

    private static String describe(OperationAtPlace operation) {
        return operation.name() + (operation.area().isEmpty() ? "" : "; " + operation.area())
                + "; accuracy " + Caveats.accuracy(operation.accuracy())
                + (operation.runs()
                        ? "; runs here"
                        : "; " + Decimals.format(operation.metresAway(), 2, '.') + " m away")
                + (operation.objection().isEmpty() ? "" : ". " + operation.objection());
    }

    private static String format(double[] point, Crs crs) {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < point.length; i++) {
            Axis axis = crs.axes().get(i);
            parts.add(axis.name() + " " + Decimals.format(point[i], axis.decimals(), '.'));
        }
        return String.join(", ", parts);
    }
}
