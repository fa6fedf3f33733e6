package gaudin.bench;

import gaudin.numerics.lanes.LaneLu;
import gaudin.numerics.lanes.Lanes;
import gaudin.numerics.lanes.Lanes.Row;
import gaudin.numerics.linear.DenseLu;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_ZDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The two kernels that are written by hand, against EJML. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@State(Scope.Thread)
public class KernelBenchmark {
  static final int LANES = 192;
  static final int WIDTH = 8;
  private static final int LARGE = 600;

  private final Random random = new Random(1);
  private final ZMatrixRMaj small = randomMatrix(WIDTH, WIDTH);
  private final ZMatrixRMaj large = randomMatrix(LARGE, LARGE);
  private final LaneLu lu = new LaneLu(WIDTH, LANES, false);
  private final LinearSolverDense<ZMatrixRMaj> ejmlSmall = LinearSolverFactory_ZDRM.lu(WIDTH);

  private ZMatrixRMaj randomMatrix(int height, int width) {
    ZMatrixRMaj matrix = new ZMatrixRMaj(height, width);
    Arrays.setAll(matrix.data, i -> random.nextGaussian());
    return matrix;
  }

  @Benchmark
  public LaneLu laneLu() {
    for (int r = 0; r < WIDTH; r++) {
      for (int c = 0; c < WIDTH; c++) {
        Arrays.fill(lu.entry(r, c).re(), small.getReal(r, c));
        Arrays.fill(lu.entry(r, c).im(), small.getImag(r, c));
      }
    }
    lu.factor(LANES);
    return lu;
  }

  @Benchmark
  public boolean ejmlSmallLu() {
    boolean factored = true;
    for (int lane = 0; lane < LANES; lane++) {
      factored &= ejmlSmall.setA(small);
    }
    return factored;
  }

  @Benchmark
  public DenseLu denseLu() {
    Row[] rows = Lanes.rows(LARGE, LARGE);
    for (int r = 0; r < LARGE; r++) {
      for (int c = 0; c < LARGE; c++) {
        rows[r].set(c, large.getReal(r, c), large.getImag(r, c));
      }
    }
    return DenseLu.factor(rows);
  }

  @Benchmark
  public boolean ejmlLu() {
    return LinearSolverFactory_ZDRM.lu(LARGE).setA(large);
  }
}
