package org.trigpoint.benchmarks.probe;

import java.lang.management.ManagementFactory;

/** The wall clock; or for a busy machine, with -D{@value #PROPERTY}=true, the time that this thread has run. */
public final class Clock {
    public static final String PROPERTY = "benchmarks.threadTime";

    static final boolean THREAD_TIME = Boolean.getBoolean(PROPERTY);

    private Clock() {}

    static long nanos() {
        return THREAD_TIME ? ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() : System.nanoTime();
    }
}
