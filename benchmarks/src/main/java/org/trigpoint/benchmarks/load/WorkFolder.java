package org.trigpoint.benchmarks.load;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The files that the JVMs of a run share. */
public final class WorkFolder {
    public static final String TARGET_PROPERTY = "benchmarks.target";

    private WorkFolder() {}

    /** The module's build folder. */
    public static Path target() {
        return Path.of(Objects.requireNonNull(System.getProperty(TARGET_PROPERTY), "Start this with benchmarks/run."));
    }

    public static Path path() {
        return target().resolve("work");
    }

    public static double[] read(String name) throws IOException {
        DoubleBuffer buffer = ByteBuffer.wrap(Files.readAllBytes(path().resolve(name + ".bin")))
                .asDoubleBuffer();
        double[] values = new double[buffer.remaining()];
        buffer.get(values);
        return values;
    }

    public static void write(String name, double[] values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
        bytes.asDoubleBuffer().put(values);
        Files.write(path().resolve(name + ".bin"), bytes.array());
    }
}
