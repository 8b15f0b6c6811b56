package app.wellread.web;

import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.support.BrowserTab;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.Settings;
import app.wellread.table.TableName;
import app.wellread.web.resources.ServerResources;
import app.wellread.web.session.Visitor;
import app.wellread.web.state.StudyCommands;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Whatever the user does, an edit stays on its plate and group, and Undo leads back to the start.
 */
class RandomStepsTest {
  private static final int PLATES = 4;
  private static final int STEPS = 40;

  @TempDir Path uploads;
  private Random random;
  private Visitor visitor;
  private BrowserTab tab;

  /** The state before each step that Undo can take back, the latest first, and then the start. */
  private final Deque<List<String>> past = new ArrayDeque<>();

  private final Deque<List<String>> future = new ArrayDeque<>();
  private int editsMade;

  private interface Action {
    void take() throws IOException;
  }

  /**
   * All have the same names in the same wells, and only their first number tells which is which.
   */
  private static byte[] report(int plate) {
    return MadeUpPlate.clean()
        .group("S", "1" + plate, "9")
        .group("T", "2" + plate, "9")
        .group("U", "3" + plate, "9")
        .text()
        .getBytes(UTF_8);
  }

  private static String mark(Group group, Plate plate) {
    return group.replicates().get(0).concentration(plate.analytes().get(0)).raw();
  }

  private static int numberOf(PlateAnalysis plate) {
    return Integer.parseInt(
            mark(plate.edited().groupAt(new Well(1, 3)).orElseThrow(), plate.plate()))
        % 10;
  }

  private static List<String> state(BrowserTab open) {
    StudyAnalysis study = open.analysis();
    return Stream.of(
            rows(study, TableName.EDITS),
            rows(study, TableName.PLATES),
            rows(study, TableName.FINAL_RESULTS))
        .flatMap(List::stream)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void noEditMovesAndUndoLeadsBack(int seed) throws IOException {
    random = new Random(seed);
    try (ServerResources resources = Settings.resources(uploads)) {
      visitor = new Visitor(resources);
      tab = new BrowserTab(visitor);
      dropPlate(tab, random.nextInt(PLATES));
      for (int i = 0; i < STEPS; i++) {
        takeAnyStep();
        assertEditsAreHome(tab);
      }
      while (!past.isEmpty()) {
        undo();
      }
      assertThat(tab.open().history().nextUndo()).isEmpty();
      assertThat(tab.open().isUnsaved()).isFalse();
    }
  }

  private void takeAnyStep() throws IOException {
    List<PlateAnalysis> plates = tab.analysis().plates();
    PlateAnalysis plate = plates.get(random.nextInt(plates.size()));
    String name = plate.plate().name();
    switch (random.nextInt(12)) {
      case 0, 1 -> step(() -> dropPlate(tab, random.nextInt(PLATES)));
      case 2, 3, 4 -> step(() -> edit(plate));
      case 5 ->
          step(
              () -> {
                if (plates.size() > 1) {
                  tab.apply(StudyCommands.remove(name));
                }
              });
      case 6 -> step(() -> tab.apply(StudyCommands.setReference(name, random.nextBoolean())));
      case 7, 8 -> undo();
      case 9 -> redo();
      case 10 -> saveAndReopen();
      default -> replayUnderOtherNames();
    }
  }

  private void step(Action action) throws IOException {
    List<String> before = state(tab);
    action.take();
    if (!state(tab).equals(before)) {
      past.push(before);
      future.clear();
    }
  }

  private void undo() {
    if (!past.isEmpty()) {
      future.push(state(tab));
      tab.apply(StudyCommands.undo());
      assertThat(state(tab)).isEqualTo(past.pop());
    }
  }

  private void redo() {
    if (!future.isEmpty()) {
      past.push(state(tab));
      tab.apply(StudyCommands.redo());
      assertThat(state(tab)).isEqualTo(future.pop());
    }
  }

  /** Two file names serve all the plates, so most have a namesake. */
  private void dropPlate(BrowserTab into, int plate) throws IOException {
    into.drop("P" + random.nextInt(2) + ".csv", report(plate));
  }

  /** The reason says which group the edit was made on. Renaming swaps the names about. */
  private void edit(PlateAnalysis plate) {
    Group group = plate.edited().groupAt(new Well(1 + random.nextInt(3), 3)).orElseThrow();
    Edit edit =
        switch (random.nextInt(3)) {
          case 0 ->
              group.edit(new Instruction.Rename(List.of("S", "T", "U").get(random.nextInt(3))), "");
          case 1 -> group.edit(new Instruction.SetDilution(10), "");
          default -> group.edit(Instruction.EXCLUDE, "").in(group.wells().subList(1, 2));
        };
    tab.apply(
        StudyCommands.addEdits(
            Map.of(
                plate.plate().name(),
                List.of(edit.signed(mark(group, plate.plate()), "no. " + ++editsMade, "")))));
  }

  private static void assertEditsAreHome(BrowserTab open) {
    for (PlateAnalysis plate : open.analysis().plates()) {
      assertThat(plate.edited().misfits()).isEmpty();
      Arrays.stream(Edit.Action.values())
          .flatMap(action -> plate.edited().applied(action).stream())
          .forEach(
              applied ->
                  assertThat(plate.edited().groups())
                      .filteredOn(group -> applied.isAbout(group, plate.plate().analytes().get(0)))
                      .extracting(group -> mark(group, plate.plate()))
                      .containsExactly(applied.edit().reason()));
    }
  }

  private void saveAndReopen() throws IOException {
    BrowserTab reopened = new BrowserTab(visitor);
    reopened.drop("saved.json", bytes(Format.JSON.of(tab.analysis(), Csv.FILE)));
    assertThat(state(reopened)).isEqualTo(state(tab));
    tab = reopened;
    past.clear();
    future.clear();
  }

  /** The same plates, under other file names and in another order, with the edits table. */
  private void replayUnderOtherNames() throws IOException {
    List<PlateAnalysis> plates = new ArrayList<>(tab.analysis().plates());
    Collections.shuffle(plates, random);
    BrowserTab again = new BrowserTab(visitor);
    for (PlateAnalysis plate : plates) {
      dropPlate(again, numberOf(plate));
    }
    again.drop("edits.csv", bytes(out -> Csv.FILE.write(TableName.EDITS.of(tab.analysis()), out)));
    assertEditsAreHome(again);
    assertThat(rows(again.analysis(), TableName.EDITS, "plate_id", "by"))
        .containsExactlyInAnyOrderElementsOf(
            rows(tab.analysis(), TableName.EDITS, "plate_id", "by"));
  }
}
