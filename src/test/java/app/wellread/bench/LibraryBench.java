package app.wellread.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Stats;
import app.wellread.assay.Study;
import app.wellread.library.Change;
import app.wellread.library.KeptStudy;
import app.wellread.library.Library;
import app.wellread.library.Person;
import app.wellread.library.Studies;
import app.wellread.support.Fixtures;
import app.wellread.support.SimulatedPlate;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A library of 5,000 simulated plates in 250 studies, of which one has 200. Run it on a 512 MB
 * heap.
 */
final class LibraryBench {
  private static final int STUDIES = 250;
  private static final int PLATES = 5000;
  private static final int LARGEST = 200;
  private static final int ROUNDS = 11;

  private LibraryBench() {}

  private interface Work {
    Object run(int round) throws IOException;
  }

  static void run(Path folder) throws IOException {
    try (Library library = Library.create(folder, Library.USUAL_CAP)) {
      Studies studies = library.of(new Person("provider 1", "Owner"));
      KeptStudy largest = add(studies, 0, LARGEST);
      KeptStudy usual = largest;
      for (int i = 0; i < STUDIES - 1; i++) {
        usual =
            add(
                studies,
                LARGEST + i * (PLATES - LARGEST) / (STUDIES - 1),
                LARGEST + (i + 1) * (PLATES - LARGEST) / (STUDIES - 1));
      }
      System.out.printf(
          "%d plates in %d studies take %d MB; the heap is %d MB%n",
          studies.list().stream().mapToInt(study -> study.step().plates()).sum(),
          studies.list().size(),
          library.size() >> 20,
          Runtime.getRuntime().maxMemory() >> 20);
      time("The list", round -> studies.list());
      time(
          "A search for one sample",
          round -> studies.plates().search("SIM-" + (400_001 + 100 * round)));
      time("A search that every plate fits", round -> studies.plates().search("SIM"));
      time(
          "200 plates read and judged",
          round -> new StudyAnalysis(studies.read(largest)).headline());
      saves(studies, usual);
      saves(studies, largest);
    }
  }

  private static KeptStudy add(Studies studies, int from, int to) throws IOException {
    Study study = Study.EMPTY;
    for (int number = from + 1; number <= to; number++) {
      study =
          study.add(Fixtures.plate(new SimulatedPlate(number).report()).named("plate-" + number));
    }
    return studies
        .writer()
        .add(
            "Study " + from,
            false,
            new Change(
                "Kept", Study.EMPTY, new StudyAnalysis(study), studies.library().originals()));
  }

  /**
   * The page judges each step whether or not it is kept, so that is done before the clock starts.
   */
  private static void saves(Studies studies, KeptStudy start) throws IOException {
    StudyAnalysis last = new StudyAnalysis(studies.read(start));
    List<Double> times = new ArrayList<>();
    long before = studies.library().size();
    KeptStudy kept = start;
    for (int round = 0; round < ROUNDS; round++) {
      StudyAnalysis next =
          last.update(
              Fixtures.withEdits(
                  last.study(),
                  ("action,plate,wells\nexclude,"
                          + last.study().plates().get(round).name()
                          + ",C3\n")
                      .getBytes(UTF_8)));
      assertThat(next.headline()).isNotEmpty();
      long clock = System.nanoTime();
      kept =
          studies
              .writer()
              .save(
                  kept, new Change("Excluded", last.study(), next, studies.library().originals()));
      times.add((System.nanoTime() - clock) / 1e6);
      last = next;
    }
    assertThat(kept.step().number()).isEqualTo(1 + ROUNDS);
    print("A save in a study of " + start.step().plates() + " plates", times);
    System.out.printf("  Each adds %d bytes%n", (studies.library().size() - before) / ROUNDS);
  }

  private static void time(String what, Work work) throws IOException {
    List<Double> times = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      long clock = System.nanoTime();
      assertThat(work.run(round)).isNotEqualTo(List.of());
      times.add((System.nanoTime() - clock) / 1e6);
    }
    print(what, times);
  }

  private static void print(String what, List<Double> times) {
    System.out.printf(
        "%s: %.0f ms at first, then %.0f ms%n",
        what, times.get(0), new Stats(times.subList(1, ROUNDS)).median());
  }
}
