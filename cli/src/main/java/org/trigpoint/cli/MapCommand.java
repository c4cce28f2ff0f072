package org.trigpoint.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import javax.imageio.ImageIO;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.cli.crs.Area;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.map.OffsetMap;
import org.trigpoint.cli.map.Offsets;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.WholeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "map", description = "Draw how far stock GeoTools is from the official result, as a PNG.")
final class MapCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private final CrsPair pair = new CrsPair();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: ${DEFAULT-VALUE}.")
    private Path file = Path.of("trigpoint-map.png");

    MapCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, FactoryException {
        Crs source = pair.source();
        Crs target = pair.target();
        Offsets offsets = new Offsets(source, target);
        try (WholeFile whole = new WholeFile(file)) {
            OffsetMap map;
            BufferedImage image;
            try {
                map = new OffsetMap(offsets, Area.degrees(source, target));
                image = map.draw(source.title() + " to " + target.title());
            } catch (UnsatisfiedLinkError | InternalError e) {
                throw new InputException("this Java cannot draw; install fontconfig, FreeType and a font: " + e);
            }
            ImageIO.write(image, "png", whole.stream());
            whole.commit();
            terminal.err().println("Wrote " + file + ". " + map.summary() + ".");
        }
        return Main.SUCCESS;
    }
}
