package org.trigpoint.geotools;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.referencing.operation.CoordinateOperationFactory;
import org.trigpoint.epsg.Path;
import org.trigpoint.national.VerticalReference;

/** Who transforms a CRS pair, and why. */
sealed interface Verdict {
    String reason();

    record Official(Endpoint source, Endpoint target) implements Verdict {
        @Override
        public String reason() {
            return Stream.of(source, target)
                    .flatMap(end -> Stream.concat(
                            end.national().map(datum -> datum.identity().title()).stream(),
                            end.vertical().map(VerticalReference::title).stream()))
                    .distinct()
                    .collect(Collectors.joining(" and ", "Trigpoint covers ", "."));
        }
    }

    /** This factory transforms the position. We only put right what it cannot do: Krovak's axes, or a height to keep. */
    record Assisted(String reason, Endpoint source, Endpoint target, CoordinateOperationFactory factory)
            implements Verdict {}

    /** We run these operations of EPSG's, which GeoTools would not find. */
    record ByEpsg(String reason, Endpoint source, Endpoint target, Path path) implements Verdict {}

    /** GeoTools does, and would whatever we answered. */
    record NotOurs(String reason) implements Verdict {}

    /** This factory does, with ours kept aside, since the pair's codes alone would lead to an official route. */
    record Shielded(String reason, CoordinateOperationFactory factory) implements Verdict {}

    /** GeoTools takes the CRSs apart, and asks us about the pieces. */
    record InPieces(String reason) implements Verdict {}
}
