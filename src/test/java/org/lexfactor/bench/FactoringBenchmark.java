package org.lexfactor.bench;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.lexfactor.cases.CaseForm;
import org.lexfactor.cases.PaperSearch;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A prime group of 20 disjunctions, by halving and by the paper's search. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class FactoringBenchmark {
  private List<List<Integer>> cases;

  /** There are 24 cases, as a prime number of them would be a short cut. */
  @Setup
  public void drawCases() {
    Random random = new Random(1);
    cases = Stream.generate(() -> random.ints(20, 0, 3).boxed().toList()).limit(24).toList();
    if (CaseForm.of(cases).size() != 24 || halving().get(0).size() != 20) {
      throw new IllegalStateException("the group is not prime");
    }
  }

  @Benchmark
  public List<List<Integer>> halving() {
    return CaseForm.of(cases).primes();
  }

  @Benchmark
  public List<List<Integer>> papersSearch() {
    return PaperSearch.primes(cases);
  }
}
