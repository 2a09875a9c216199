package popov.fast.benchmark;

import java.util.concurrent.TimeUnit;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import popov.fast.kernel.KernelChoice;
import popov.fast.kernel.Kernels;
import popov.fast.kernel.Ntt;
import popov.fast.kernel.NttPrime;
import popov.fast.kernel.WordModulus;
import popov.fast.testing.Inputs;

/** Nanoseconds for each element, butterfly or term, beside the machine's FMA peak. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class KernelBenchmark {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int CHAINS = 10;
  private static final int PEAK_LANES = 1 << 13;
  private static final Kernels.TileShape SHAPE = new Kernels.TileShape(32, 64, 64, 64);

  private final Kernels kernels = KernelChoice.settle();
  private final NttPrime large = NttPrime.large(0);
  private final WordModulus p = new WordModulus(Inputs.P60);
  private final Ntt ntt = new Ntt(kernels, large, 128, 32);
  private final long[] elements = new long[1024];

  // Zeros take as long as any other residues, and never grow.
  private final double[] x = new double[4200];
  private final double[] y = new double[4200];

  @Benchmark
  @OperationsPerInvocation(1024)
  public void rowOperation() {
    kernels.addMultiple(elements, 0, elements, 0, 1024, 12345, p);
  }

  @Benchmark
  @OperationsPerInvocation(32 * 64 * 7)
  public void butterfly() {
    ntt.forward(x, 128, 128);
  }

  @Benchmark
  @OperationsPerInvocation(32 * 64 * 64)
  public void termModuloSmallPrime() {
    kernels.matrixProduct(x, 0, x, 0, y, 0, SHAPE, NttPrime.small());
  }

  @Benchmark
  @OperationsPerInvocation(32 * 64 * 64)
  public void termModuloLargePrime() {
    kernels.matrixProduct(x, 0, x, 0, y, 0, SHAPE, large);
  }

  /** Independent chains in registers, with no load or store. */
  @Benchmark
  @OperationsPerInvocation(CHAINS * PEAK_LANES)
  public void fmaPeak() {
    DoubleVector c = DoubleVector.fromArray(SPECIES, x, 0);
    DoubleVector s0 = c;
    DoubleVector s1 = c.add(1);
    DoubleVector s2 = c.add(2);
    DoubleVector s3 = c.add(3);
    DoubleVector s4 = c.add(4);
    DoubleVector s5 = c.add(5);
    DoubleVector s6 = c.add(6);
    DoubleVector s7 = c.add(7);
    DoubleVector s8 = c.add(8);
    DoubleVector s9 = c.add(9);
    for (int i = 0; i < PEAK_LANES; i += SPECIES.length()) {
      s0 = c.fma(c, s0);
      s1 = c.fma(c, s1);
      s2 = c.fma(c, s2);
      s3 = c.fma(c, s3);
      s4 = c.fma(c, s4);
      s5 = c.fma(c, s5);
      s6 = c.fma(c, s6);
      s7 = c.fma(c, s7);
      s8 = c.fma(c, s8);
      s9 = c.fma(c, s9);
    }
    s0.add(s1).add(s2).add(s3).add(s4).add(s5).add(s6).add(s7).add(s8).add(s9).intoArray(y, 0);
  }
}
