package org.hydroeta.engine.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hydroeta.engine.Inputs;
import org.hydroeta.engine.Machines;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.input.Records;
import org.hydroeta.engine.saturation.Saturation;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** The analysis of ten simulated years of minutes that are already in memory. docs/performance.md says how to run it. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 1)
public class AnalysisBenchmark {
    private static final long MINUTE = 60 * Stamps.SECOND;

    private final Machine machine = Machine.of(
            Records.with(Machines.FURNAS, "saturation", Inputs.input(Saturation.class, "s10", 0.18, "s12", 0.45)));
    private final List<Samples> days = days();

    /** It stands still for a fifth of the time, and moves to a new load each hour. */
    private static List<Samples> days() {
        var random = new Random(1);
        var days = Stream.generate(() -> new Samples(1440)).limit(3650).toList();
        double load = 0;
        int on = 0;
        for (int minute = 0; minute < 1440 * days.size(); minute++) {
            on = minute % 360 > 0 ? on : Math.min(1, random.nextInt(5));
            load = minute % 60 > 0 ? load : random.nextDouble(90, 145);
            double mvar = random.nextGaussian(-15, 25);
            days.get(minute / 1440)
                    .add(
                            minute * MINUTE,
                            MINUTE,
                            on * random.nextGaussian(load, 0.5),
                            on * mvar,
                            on * (15 + mvar / 200),
                            Double.NaN);
        }
        return days;
    }

    @Benchmark
    public Performance tenYears() {
        var analyser = new Analyser(machine, Interval.ALWAYS, ZoneOffset.UTC, 0);
        days.forEach(analyser::add);
        return analyser.finish();
    }

    @Test
    void measure() throws RunnerException {
        assertThat(tenYears().hours().total()).isEqualTo(24 * 3650);
        new Runner(new OptionsBuilder()
                        .include(getClass().getName())
                        .shouldFailOnError(true)
                        .build())
                .run();
    }
}
