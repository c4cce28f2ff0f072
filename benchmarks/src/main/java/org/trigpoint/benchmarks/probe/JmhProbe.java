package org.trigpoint.benchmarks.probe;

import java.util.StringJoiner;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs JMH, and answers with each benchmark's median iteration, under its method's name and its parameters. */
public final class JmhProbe {
    private JmhProbe() {}

    public static void main(String[] args) throws CommandLineOptionException, RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder().parent(new CommandLineOptions(args));
        if (Clock.THREAD_TIME) {
            options.addProfiler(ThreadTime.class);
        }
        for (RunResult result : new Runner(options.build()).run()) {
            BenchmarkParams params = result.getParams();
            StringJoiner key = new StringJoiner(" ").add(params.getBenchmark().replaceFirst(".*\\.", ""));
            params.getParamsKeys().stream()
                    .filter(name -> !name.equals("others"))
                    .forEach(name -> key.add(params.getParam(name)));
            Result<?> time = result.getSecondaryResults().getOrDefault(ThreadTime.LABEL, result.getPrimaryResult());
            Answer.give(key.toString(), time.getStatistics().getPercentile(50));
        }
    }
}
