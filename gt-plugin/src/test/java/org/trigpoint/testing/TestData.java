package org.trigpoint.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.AssumptionViolatedException;

/** Finds what is not in the repository. A test that lacks it says so and skips, or fails where data is required. */
public final class TestData {
    private TestData() {}

    /** A file in the folder given as {@code -Dgrids.dir}. */
    public static Path grid(String name) {
        return find("grids.dir", name);
    }

    /** A file under the folder given as {@code -Dtestdata.dir}, such as {@code vectors/os.csv}. */
    public static Path file(String name) {
        return find("testdata.dir", name);
    }

    /** A program on the PATH, such as PROJ's {@code cct}. */
    public static Path program(String name) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> lacking("the program " + name));
    }

    private static Path find(String property, String name) {
        String folder = System.getProperty(property, "");
        Path path = Path.of(System.getProperty("build.invoked.in", ""))
                .resolve(folder)
                .resolve(name);
        if (folder.isEmpty() || !Files.exists(path)) {
            throw lacking(name + " (-D" + property + ")");
        }
        return path;
    }

    public static RuntimeException lacking(String what) {
        String test = StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> frame.getClassName().matches("org\\.trigpoint\\..*(Test|IT)"))
                        .reduce((inner, outer) -> outer))
                .map(frame -> frame.getClassName().replaceAll(".*\\.", "") + "." + frame.getMethodName())
                .orElse("A test");
        String message = test + " lacks " + what;
        if (Boolean.getBoolean("testdata.required")) {
            return new IllegalStateException(message);
        }
        System.out.println("SKIPPED: " + message);
        return new AssumptionViolatedException(message);
    }
}
