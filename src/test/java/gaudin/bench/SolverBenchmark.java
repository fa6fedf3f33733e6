package gaudin.bench;

import gaudin.analysis.ExceptionalPoints;
import gaudin.model.ExceptionalPoint;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.solver.Solver;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** Times in a warm JVM, on the picket fence. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 4, time = 2)
public class SolverBenchmark {
  @Benchmark
  public Spectrum spectrum() {
    return new Solver().spectrum(Model.of(Levels.picket(8), 1));
  }

  @Benchmark
  public Spectrum oneThread() {
    return new Solver().withThreads(1).spectrum(Model.of(Levels.picket(9), 1));
  }

  @Benchmark
  public Spectrum twoThreads() {
    return new Solver().withThreads(2).spectrum(Model.of(Levels.picket(9), 1));
  }

  @Benchmark
  public List<ExceptionalPoint> exceptionalPoints() {
    return ExceptionalPoints.upTo(Model.of(Levels.picket(8), 10));
  }
}
