package org.trigpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.Test;

/** The list was recorded from the model that picocli makes of 1.0.0's command. */
public class ReleasedFlagsTest {
    @Test
    public void everyCommandAndFlagOfTheFirstReleaseIsStillThere() throws IOException {
        List<String> released;
        try (InputStream in = getClass().getResourceAsStream("/released/1.0.0.txt")) {
            released = new String(in.readAllBytes(), UTF_8).lines().toList();
        }
        assertEquals(9, released.size());
        for (String line : released) {
            String command = line.substring(0, line.indexOf(':'));
            String help = Run.of("", (command + " --help").substring("trigpoint ".length()))
                    .quietly()
                    .prints("Usage: " + command + " ")
                    .out();
            // Only the column of names counts: a description may mention a flag that has gone.
            List<String> flags = help.lines()
                    .filter(row -> row.matches(" {2,6}-.*"))
                    .flatMap(row -> List.of(row.strip().split("=|(?<!,) ")[0].split(", ")).stream())
                    .toList();
            for (String flag : line.substring(command.length() + 2).split(" ")) {
                assertTrue(command + " " + flag + " is not among " + flags, flags.contains(flag));
            }
        }
    }
}
