package org.trigpoint.benchmarks.probe;

/** How a probe's JVM tells the report what it found, among whatever else is printed. */
public final class Answer {
    public static final String PREFIX = "answer\t";

    private Answer() {}

    static void give(String key, Object value) {
        System.out.println(PREFIX + key + "\t" + value.toString().replaceAll("\\s+", " "));
    }
}
