package org.trigpoint.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.TransformException;
import org.trigpoint.Trigpoint;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.grid.store.KnownGrid;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: it wires the commands, and turns what goes wrong into one line and an exit code. */
@Command(
        name = "trigpoint",
        description = "Transform coordinates by the national mapping agencies' official procedures.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100)
public final class Main {
    static final int SUCCESS = 0;
    /** The command ran, and found bad rows or a fault. */
    static final int FAULT = 1;
    /** The command could not run. */
    static final int REFUSED = 2;
    /** What a shell reports for a program whose reader has gone. */
    private static final int BROKEN_PIPE = 141;

    @Option(
            names = "--grids",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            order = 100,
            description = "Look for grid files in this folder too.")
    private List<Path> gridFolders = new ArrayList<>();

    Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        // The plugin's messages advise such settings, so they must work here as they do on a Java command line.
        List<String> rest = new ArrayList<>();
        for (String argument : arguments) {
            int equals = argument.indexOf('=');
            if (argument.startsWith("-Dtrigpoint.") && equals > 0) {
                System.setProperty(argument.substring("-D".length(), equals), argument.substring(equals + 1));
            } else {
                rest.add(argument);
            }
        }
        System.exit(run(Terminal.system(), rest.toArray(String[]::new)));
    }

    static int run(Terminal terminal, String... arguments) {
        Main main = new Main();
        PlainLog log = PlainLog.open(terminal);
        CommandLine commands = commands(main, terminal)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(KnownGrid.class, KnownGrid::of)
                .setParameterExceptionHandler((e, unused) -> misused(e, terminal))
                .setExecutionExceptionHandler((e, command, parsed) -> failed(e, terminal))
                .setExecutionStrategy(parsed -> {
                    main.addGridFolders(parsed.commandSpec().commandLine());
                    return new CommandLine.RunLast().execute(parsed);
                });
        try {
            if (arguments.length == 0) {
                commands.usage(terminal.err());
                return REFUSED;
            }
            return commands.execute(arguments);
        } finally {
            main.gridFolders.forEach(Trigpoint::removeGridFolder);
            log.close();
        }
    }

    static CommandLine commands(Main main, Terminal terminal) {
        return new CommandLine(main)
                .addSubcommand(new TransformCommand(terminal))
                .addSubcommand(new ExplainCommand(terminal))
                .addSubcommand(new CrsCommand(terminal))
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(new CommandLine(new GridsCommand(terminal)).addSubcommand(new DownloadCommand(terminal)))
                .addSubcommand(new MapCommand(terminal));
    }

    private void addGridFolders(CommandLine command) {
        for (Path folder : gridFolders) {
            if (!Files.isDirectory(folder)) {
                throw new ParameterException(command, "--grids: there is no folder " + folder);
            }
            Trigpoint.addGridFolder(folder);
        }
    }

    private static int misused(ParameterException e, Terminal terminal) {
        // The message repeats what was mistyped, which may be a mirror's address with its password.
        terminal.error(String.valueOf(e.getMessage()).replaceAll("://\\S*@", "://***@"));
        UnmatchedArgumentException.printSuggestions(e, terminal.err());
        terminal.err().println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return REFUSED;
    }

    private static int failed(Exception thrown, Terminal terminal) {
        Exception e = thrown instanceof UncheckedIOException unchecked ? unchecked.getCause() : thrown;
        if (e instanceof IOException && "Broken pipe".equals(e.getMessage())) {
            return BROKEN_PIPE;
        }
        if (e instanceof NoSuchFileException) {
            terminal.error("there is no file " + e.getMessage());
        } else if (e instanceof AccessDeniedException) {
            terminal.error("permission denied: " + e.getMessage());
        } else if (e instanceof InputException
                || e instanceof IOException
                || e instanceof FactoryException
                || e instanceof TransformException) {
            terminal.error(e.getMessage() == null ? e.toString() : e.getMessage());
        } else {
            thrown.printStackTrace(terminal.err());
        }
        return REFUSED;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"trigpoint " + Trigpoint.version()};
        }
    }
}
