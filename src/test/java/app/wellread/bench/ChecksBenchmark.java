package app.wellread.bench;

import app.wellread.analysis.plate.Judgement;
import app.wellread.assay.Plate;
import app.wellread.support.Fixtures;
import app.wellread.support.SimulatedPlate;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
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

/** Every check, 5PL curve and recalculated value of a full plate of 18 analytes. */
@State(Scope.Benchmark)
public class ChecksBenchmark {
  private Plate plate;

  @Setup
  public void simulate() throws IOException {
    plate = Fixtures.plate(new SimulatedPlate(1).eighteenAnalytes().report());
  }

  @Benchmark
  @BenchmarkMode(Mode.AverageTime)
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  @Warmup(iterations = 5, time = 2)
  @Measurement(iterations = 5, time = 2)
  @Fork(1)
  public List<Object> assess() {
    Judgement judged = Fixtures.judge(plate);
    return List.of(judged.reviewItems(), judged.analysed().recalculated());
  }
}
