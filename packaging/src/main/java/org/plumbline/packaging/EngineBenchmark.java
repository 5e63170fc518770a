package org.plumbline.packaging;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.definition.BuiltIns;
import org.plumbline.model.Progress;
import org.plumbline.model.formula.Calculator;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Market;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.WorkingText;

/** The calculation, warm and in memory, on a workspace that holds the large market. */
@org.openjdk.jmh.annotations.State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 9, time = 1)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xmx1g", "-Xms1g", "-XX:+UseParallelGC", "-XX:+UseTransparentHugePages"})
public class EngineBenchmark {
    private static final String AS_THE_WINDOW_RUNS = "-XX:TieredStopAtLevel=1";

    private final Workspace workspace = Workspace.open(Path.of(System.getProperty("plumbline.workspace", "large")));
    private final State state = workspace.state();
    private final List<Calculator.Job> core = BuiltIns.IDS.stream()
            .filter(id -> state.catalog().lineage(id).contains("CORE"))
            .map(id -> new Calculator.Job(state.definition(id, Map.of()), state.rulings(id)))
            .toList();
    private final Run largest = state.run("SFWDMUN", Map.of(), null);
    private final Random random = new Random(1);

    /** A new market each time, so that nothing derived from the data is carried over. */
    @Benchmark
    public List<Run> allCoreIndices() {
        return Calculator.run(core, new Market(state.data()), null, Progress.NONE);
    }

    @Benchmark
    @Fork(
            value = 1,
            jvmArgsAppend = {"-Xmx1g", "-XX:+UseParallelGC", "-XX:+UseTransparentHugePages", AS_THE_WINDOW_RUNS})
    public Day stepToADay() {
        return largest.day(random.nextInt(largest.size()));
    }

    @Benchmark
    public List<Run> largestIndex() {
        return Calculator.run(List.of(state.job("SFWDMUN", Map.of())), new Market(state.data()), null, Progress.NONE);
    }

    @Benchmark
    public List<Run> largestIndexCapped() {
        return Calculator.run(
                List.of(state.job("SFWDMUN", Map.of("weights.cap", "0.002"))),
                new Market(state.data()),
                null,
                Progress.NONE);
    }

    /** The whole working as text, down to every close's file and row. */
    @Benchmark
    @Fork(
            value = 1,
            jvmArgsAppend = {"-Xmx1g", "-XX:+UseParallelGC", "-XX:+UseTransparentHugePages", AS_THE_WINDOW_RUNS})
    public String explainADay() {
        return new WorkingText().day(stepToADay()).finish();
    }

    @TearDown
    public void close() {
        workspace.close();
    }
}
