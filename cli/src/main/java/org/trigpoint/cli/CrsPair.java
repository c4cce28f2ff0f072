package org.trigpoint.cli;

import java.io.IOException;
import java.util.function.Consumer;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.cli.crs.Crs;
import picocli.CommandLine.Option;

/** The two options that most commands share. */
final class CrsPair {
    @Option(
            names = "--from",
            required = true,
            paramLabel = "CRS",
            description =
                    "The source: a code (EPSG:27700, EPSG:5514+8357), WKT, PROJJSON, a PROJ string, or a file of one.")
    private String from = "";

    @Option(names = "--to", required = true, paramLabel = "CRS", description = "The target, likewise.")
    private String to = "";

    Crs source() throws IOException, FactoryException {
        return Crs.parse(from);
    }

    Crs target() throws IOException, FactoryException {
        return Crs.parse(to);
    }

    /** The target, less a vertical part that came with its text and that the source has no heights for. */
    Crs targetFor(Crs source, Consumer<String> warnings) throws IOException, FactoryException {
        Crs target = target();
        if (source.dimension() == 3 || !target.heightsOptional()) {
            return target;
        }
        warnings.accept(target.label() + " has a vertical CRS, but heights are not converted, since " + source.label()
                + " has none; a 3D source, such as EPSG:4937 for ETRS89, converts them");
        return target.flattened();
    }
}
