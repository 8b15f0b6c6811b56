package app.wellread.table;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.assay.Check;
import app.wellread.assay.Edit;
import app.wellread.assay.EditFile;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Well;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The record of what the user did, in the form in which it can be applied again. */
public final class EditTables {
  private EditTables() {}

  private record Line(String plate, String plateId, Edit edit) {}

  static Table edits(String name, StudyAnalysis study) {
    return table(
        name,
        () ->
            study.study().plates().stream()
                .flatMap(
                    plate ->
                        plate.edits().list().stream()
                            .map(edit -> new Line(plate.name(), plate.id(), edit))));
  }

  /**
   * The controls' ranges and targets and the hook choices, freed from their plates and tied to
   * their lots.
   */
  public static Table forLots(Study study) {
    return table("lot edits", () -> study.plates().stream().flatMap(EditTables::forLot).distinct());
  }

  private static Stream<Line> forLot(Plate plate) {
    return plate.edits().list().stream()
        .filter(edit -> edit.action().isOfLot())
        .map(
            edit ->
                new Line(
                    "", "", edit.withoutSource().in(List.of()).forLot(plate.lot().orElse(""))));
  }

  private static Table table(String name, Supplier<Stream<Line>> lines) {
    Columns<Line> columns = new Columns<>();
    for (EditFile.Field field : EditFile.Field.values()) {
      columns.text(
          field.id(),
          switch (field) {
            case SAMPLE_ID -> "Sample";
            case PLATE_ID -> "Plate ID";
            default -> Words.capitalised(field.id());
          },
          line -> cell(line, field));
    }
    return columns.whole(name, lines);
  }

  private static String cell(Line line, EditFile.Field field) {
    Edit edit = line.edit();
    return switch (field) {
      case PLATE -> line.plate();
      case PLATE_ID -> line.plateId();
      case LOT -> edit.lot();
      case ACTION -> edit.action().id();
      case WELLS -> Well.join(edit.wells());
      case SAMPLE_ID -> edit.sampleId();
      case ANALYTE -> edit.analyte();
      case VALUE -> edit.value();
      case REASON -> edit.reason();
      case BY -> edit.by();
      case AT -> edit.at();
      case CHECKS -> edit.checks().stream().map(Check::id).collect(joining(", "));
    };
  }
}
