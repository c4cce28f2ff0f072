package org.trigpoint.testing;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.trigpoint.Trigpoint;

/** A program that runs beside the test, in a JVM without the plugin. It writes to the file that is its one argument. */
public final class StockJvm implements AutoCloseable {
    private final Path results = Files.createTempFile("stock", ".txt");
    private final Path log = Files.createTempFile("stock", ".log");
    private final Process process;

    public StockJvm(Class<?> program, String... options) throws Exception {
        Path plugin = Path.of(Trigpoint.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !Path.of(entry).toAbsolutePath().equals(plugin))
                .collect(Collectors.joining(File.pathSeparator));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        List<String> command = new ArrayList<>(List.of(java.toString(), "-ea", "-cp", classPath));
        command.addAll(List.of(options));
        command.addAll(List.of(program.getName(), results.toString()));
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** Waits for the program to end. */
    public List<String> lines() throws Exception {
        assertTrue("The run without the plugin did not end", process.waitFor(5, TimeUnit.MINUTES));
        assertEquals(Files.readString(log), 0, process.exitValue());
        return Files.readAllLines(results);
    }

    @Override
    public void close() throws IOException {
        process.destroy();
        Files.delete(results);
        Files.delete(log);
    }
}
