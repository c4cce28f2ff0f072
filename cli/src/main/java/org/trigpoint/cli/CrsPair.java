package org.trigpoint.cli;

import java.io.IOException;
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
}
