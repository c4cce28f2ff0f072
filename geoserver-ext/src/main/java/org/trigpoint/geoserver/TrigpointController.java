package org.trigpoint.geoserver;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.trigpoint.CountryStatus;
import org.trigpoint.Explanation;
import org.trigpoint.GridStatus;
import org.trigpoint.OperationAtPlace;
import org.trigpoint.Trigpoint;
import org.trigpoint.geoserver.Parameters.BadParameterException;

/**
 * The read-only REST routes. GeoServer's own filters guard everything under {@code /rest}. No servlet type appears here,
 * since its package differs between GeoServer 2 and 3, and bodies are bytes, which none of GeoServer's converters claims.
 */
@RestController
class TrigpointController {
    private final SetupWarnings warnings;

    TrigpointController(SetupWarnings warnings) {
        this.warnings = warnings;
    }

    @GetMapping("/rest/trigpoint")
    ResponseEntity<byte[]> status(@RequestParam MultiValueMap<String, String> query) {
        try {
            List<CountryStatus> countries =
                    new Parameters(query).country("country").map(List::of).orElseGet(Trigpoint::status);
            return respond(
                    200,
                    new Json()
                            .with("version", Trigpoint.version())
                            .with("warnings", warnings.list())
                            .with(
                                    "countries",
                                    countries.stream()
                                            .map(TrigpointController::describe)
                                            .toList()));
        } catch (BadParameterException e) {
            return refuse(e);
        }
    }

    @GetMapping("/rest/trigpoint/explain")
    ResponseEntity<byte[]> explain(@RequestParam MultiValueMap<String, String> query) {
        try {
            Parameters parameters = new Parameters(query);
            CoordinateReferenceSystem source = parameters.crs("source");
            CoordinateReferenceSystem target = parameters.crs("target");
            Optional<double[]> point =
                    parameters.point("point", source.getCoordinateSystem().getDimension());
            Explanation explanation = Trigpoint.explain(source, target);
            Json answer = describe(source, target, explanation);
            if (point.isPresent()) {
                answer.with("point", transform(source, target, explanation, point.get()));
            }
            return respond(200, answer);
        } catch (BadParameterException e) {
            return refuse(e);
        }
    }

    private static ResponseEntity<byte[]> refuse(BadParameterException e) {
        return respond(400, new Json().with("parameter", e.parameter).with("error", e.getMessage()));
    }

    private static Json transform(
            CoordinateReferenceSystem source, CoordinateReferenceSystem target, Explanation explanation, double[] point)
            throws BadParameterException {
        try {
            MathTransform transform = CRS.findMathTransform(source, target, true);
            double[] result = new double[transform.getTargetDimensions()];
            transform.transform(point, 0, result, 0, 1);
            return new Json()
                    .with("result", Arrays.stream(result).boxed().toList())
                    .with("accuracy", explanation.accuracyAt(point).orElse(Double.NaN))
                    .with("coverage", explanation.coverageAt(point))
                    .with("heightDatum", explanation.heightDatumAt(point).orElse(null))
                    .with("outsideEveryTerritory", explanation.isOutsideEveryTerritory(point))
                    .with(
                            "operations",
                            explanation.operationsAt(point).stream()
                                    .map(TrigpointController::describe)
                                    .toList());
        } catch (FactoryException | TransformException e) {
            throw new BadParameterException("point", "cannot be transformed", e);
        }
    }

    private static Json describe(
            CoordinateReferenceSystem source, CoordinateReferenceSystem target, Explanation explanation) {
        return new Json()
                .with("source", describe(source))
                .with("target", describe(target))
                .with("official", explanation.official())
                .with("reason", explanation.reason())
                .with("name", explanation.name())
                .with("steps", explanation.steps())
                .with("grids", describe(explanation.grids()))
                .with("missingGrids", describe(explanation.missingGrids()))
                .with("recognition", explanation.sourceRecognition())
                .with("accuracy", explanation.accuracy().orElse(Double.NaN))
                .with("area", explanation.area())
                .with("warnings", explanation.warnings());
    }

    private static Json describe(CoordinateReferenceSystem crs) {
        CoordinateSystem axes = crs.getCoordinateSystem();
        List<String> directions = IntStream.range(0, axes.getDimension())
                .mapToObj(k -> axes.getAxis(k).getDirection().name())
                .toList();
        return new Json().with("name", crs.getName().getCode()).with("axes", directions);
    }

    private static Json describe(OperationAtPlace operation) {
        return new Json()
                .with("name", operation.name())
                .with("codes", operation.codes())
                .with("accuracy", operation.accuracy().orElse(Double.NaN))
                .with("area", operation.area())
                .with("runs", operation.runs())
                .with("metresAway", operation.metresAway())
                .with("objection", operation.objection());
    }

    private static Json describe(CountryStatus country) {
        return new Json()
                .with("code", country.code())
                .with("name", country.name())
                .with("procedure", country.procedure())
                .with("state", country.state())
                .with("selfCheck", country.selfCheck())
                .with("grids", describe(country.grids()));
    }

    private static List<Json> describe(List<GridStatus> grids) {
        return grids.stream()
                .map(grid -> new Json()
                        .with("id", grid.id())
                        .with("title", grid.title())
                        .with("state", grid.state())
                        .with("fileName", grid.fileName())
                        .with("origin", grid.origin())
                        .with("problem", grid.problem()))
                .toList();
    }

    static ResponseEntity<byte[]> respond(int status, Json body) {
        return ResponseEntity.status(status)
                .contentType(MediaType.APPLICATION_JSON)
                .body((body + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
