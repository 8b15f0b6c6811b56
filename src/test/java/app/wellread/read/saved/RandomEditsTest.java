package app.wellread.read.saved;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.judge;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.withEdits;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Check;
import app.wellread.assay.Edit;
import app.wellread.assay.Edits;
import app.wellread.assay.Instruction;
import app.wellread.assay.InstructionText;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.WellType;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.export.Xlsx;
import app.wellread.support.SimulatedPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever is edited, the report stays, undoing gives the start, and both records give the same
 * values again.
 */
@Tag("slow")
class RandomEditsTest {
  private static final List<String> TEXTS =
      List.of("=1+1", "007", "a; \"b\", c", "-5", "Müller", "SIM-101", "two\nlines");

  private static <T> T any(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  private static Edit anyEdit(Plate plate, Random random) {
    Group group = any(judge(plate).edited().groups(), random);
    Edit.Action action =
        any(List.copyOf(EnumSet.range(Edit.Action.EXCLUDE, Edit.Action.CONTROL_TARGET)), random);
    String value =
        switch (action) {
          case RENAME -> any(TEXTS, random);
          case SET_TYPE -> any(List.of(WellType.values()), random).id();
          case SET_DILUTION -> any(List.of("1", "2.5", "1.125", "1000"), random);
          case CONTROL_RANGE -> any(List.of("1..20", "..0.5", "100.."), random);
          case CONTROL_TARGET -> any(List.of("100 sd 8", "0.5 sd 0.125"), random);
          default -> "";
        };
    Instruction instruction = InstructionText.parse(action, value);
    assertThat(InstructionText.of(instruction)).isEqualTo(value);
    Edit edit =
        group.edit(instruction, random.nextBoolean() ? "" : any(plate.analytes(), random).name());
    return switch (random.nextInt(3)) {
      case 0 ->
          edit.in(List.of(any(group.wells(), random)))
              .signed(any(TEXTS, random), "AB", "2026-03-02T13:05:00Z");
      case 1 -> Edit.of(instruction, List.of(), group.sampleId(), edit.analyte());
      default ->
          action == Edit.Action.ACCEPT
              ? edit.despite(List.of(Check.CONCENTRATION_CV, Check.OUTSIDE_RANGE))
              : edit;
    };
  }

  private static List<List<String>> tables(Plate plate, Predicate<TableName> wanted) {
    return Arrays.stream(TableName.values())
        .filter(wanted)
        .map(table -> rows(plate, table))
        .toList();
  }

  static IntStream seeds() {
    return IntStream.range(0, 25);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void holds(int seed) throws IOException {
    Random random = new Random(seed * 7919L);
    Plate start =
        plate(
            new SimulatedPlate(1)
                .analytes(List.of("A (u)", "B (u)"))
                .samples(4, List.of())
                .intensity("C3", 1, "9000")
                .report());
    Plate plate = start;
    for (int count = 1 + random.nextInt(14); count > 0; count--) {
      plate = plate.with(plate.edits().plus(List.of(anyEdit(plate, random))));
    }
    StudyAnalysis study = analysis(plate);
    Predicate<TableName> reported = table -> table.layer() == TableName.Layer.REPORTED;
    assertThat(tables(plate, reported)).isEqualTo(tables(start, reported));

    byte[] table =
        bytes(out -> any(List.of(Csv.values()), random).write(TableName.EDITS.of(study), out));
    byte[] workbook = bytes(out -> Xlsx.write(List.of(TableName.EDITS.of(study)), out));
    for (byte[] record : List.of(table, workbook)) {
      assertThat(rows(withEdits(Study.of(start), record).plates().get(0), TableName.VALUES))
          .isEqualTo(rows(plate, TableName.VALUES));
    }
    assertThat(tables(plate(bytes(Format.JSON.of(study, Csv.FILE))), any -> true))
        .isEqualTo(tables(plate, any -> true));

    while (!plate.edits().list().isEmpty()) {
      List<Edit> kept = new ArrayList<>(plate.edits().list());
      kept.remove(random.nextInt(kept.size()));
      plate = plate.with(new Edits(kept, plate.edits().findings()));
    }
    assertThat(tables(plate, any -> true)).isEqualTo(tables(start, any -> true));
  }
}
