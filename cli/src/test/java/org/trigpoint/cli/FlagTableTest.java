package org.trigpoint.cli;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** If it fails, it leaves the new page in {@code target/flags.md}. */
public class FlagTableTest {
    @Test
    public void theReferenceHasEveryFlag() throws IOException {
        StringBuilder page = new StringBuilder(
                """
                # The command's flags

                Written by `FlagTableTest` from the command's own help. [Convert a file](../command.md) shows how to use them.
                """);
        OutputStream nowhere = OutputStream.nullOutputStream();
        add(Main.commands(new Main(), new Terminal(InputStream.nullInputStream(), nowhere, nowhere, "")), page);
        Files.writeString(Path.of("target/flags.md"), page);
        assertEquals(page.toString(), Files.readString(Path.of("../docs/reference/flags.md")));
    }

    private static void add(CommandLine command, StringBuilder page) {
        CommandSpec spec = command.getCommandSpec();
        page.append("\n## " + spec.qualifiedName() + "\n\n"
                + String.join(" ", spec.usageMessage().description()) + "\n");
        StringBuilder rows = new StringBuilder();
        for (ArgSpec argument : spec.args()) {
            boolean help = argument instanceof OptionSpec option && (option.usageHelp() || option.versionHelp());
            if (!help && !argument.inherited() && !argument.hidden()) {
                String name = argument instanceof OptionSpec option ? String.join(", ", option.names()) + " " : "";
                String value = argument.arity().max() == 0 ? "" : argument.paramLabel();
                String text = String.join(" ", argument.description()) + (argument.required() ? " Required." : "");
                rows.append("| `" + (name + value).strip() + "` | " + text.replace("|", "\\|") + " |\n");
            }
        }
        page.append(rows.isEmpty() ? "" : "\n| Flag | Meaning |\n|---|---|\n" + rows);
        command.getSubcommands().values().forEach(sub -> add(sub, page));
    }
}
