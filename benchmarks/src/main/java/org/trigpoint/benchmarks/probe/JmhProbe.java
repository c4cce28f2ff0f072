package org.trigpoint.benchmarks.probe;

import java.util.StringJoiner;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;

/** Runs JMH, and answers with each benchmark's median iteration, under its method's name and its parameters. */
public final class JmhProbe {
    private JmhProbe() {}

    public static void main(String[] args) throws CommandLineOptionException, RunnerException {
        for (RunResult result : new Runner(new CommandLineOptions(args)).run()) {
            BenchmarkParams params = result.getParams();
            StringJoiner key = new StringJoiner(" ").add(params.getBenchmark().replaceFirst(".*\\.", ""));
            params.getParamsKeys().stream()
                    .filter(name -> !name.equals("others"))
                    .forEach(name -> key.add(params.getParam(name)));
            Answer.give(
                    key.toString(), result.getPrimaryResult().getStatistics().getPercentile(50));
        }
    }
}
