package app.wellread.table;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Check;
import app.wellread.assay.Edit;
import app.wellread.assay.EditFile;
import app.wellread.assay.InstructionText;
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
            Stream.concat(
                study.study().plates().stream()
                    .flatMap(
                        plate ->
                            plate.edits().list().stream()
                                .map(edit -> new Line(plate.name(), plate.id(), edit))),
                study.study().editsOf(Study.WHOLE).stream().map(edit -> new Line("", "", edit))));
  }

  /**
   * A table of the edits that hold for a whole lot: the ranges and targets of controls, and hooks
   * that were ruled out. Each row names the lot and not the plate, so it applies to other plates.
   */
  public static Table forLots(StudyAnalysis study) {
    return table(
        "lot edits",
        () ->
            study.plates().stream()
                .map(PlateAnalysis::edited)
                .flatMap(EditTables::forLot)
                .distinct());
  }

  private static Stream<Line> forLot(EditedPlate plate) {
    return plate.plate().edits().list().stream()
        .filter(edit -> edit.action().isOfLot())
        .flatMap(
            edit ->
                controls(plate, edit)
                    .map(
                        control ->
                            Edit.of(edit.instruction(), List.of(), control, edit.analyte())
                                .signed(edit.reason(), edit.by(), edit.at())))
        .map(edit -> new Line("", "", edit.forLot(plate.plate().lot().orElse(""))));
  }

  /**
   * An edit that names wells gets their controls' names, or it would reach every control once the
   * wells are gone.
   */
  private static Stream<String> controls(EditedPlate plate, Edit edit) {
    return edit.wells().isEmpty() || !edit.action().isOfControl()
        ? Stream.of(edit.sampleId())
        : edit.wells().stream()
            .flatMap(well -> plate.groupAt(well).stream())
            .map(plate::controlName);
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
      case VALUE -> InstructionText.of(edit.instruction());
      case REASON -> edit.reason();
      case BY -> edit.by();
      case AT -> edit.at();
      case CHECKS -> edit.checks().stream().map(Check::id).collect(joining(", "));
    };
  }
}
