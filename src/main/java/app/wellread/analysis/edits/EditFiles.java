package app.wellread.analysis.edits;

import app.wellread.assay.Check;
import app.wellread.assay.Edit;
import app.wellread.assay.EditFile;
import app.wellread.assay.Finding;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Study;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives the rows of an edits file to the plates that they fit. */
public final class EditFiles {
  private final EditFile file;
  private final Set<EditFile.Row> placed = new HashSet<>();
  private final Map<EditFile.Row, String> misfits = new HashMap<>();

  private EditFiles(EditFile file) {
    this.file = file;
  }

  /** A row that fits no plate, or is no edit, becomes a finding of the first plate. */
  public static Study apply(Study study, EditFile file, InputFile origin) {
    EditFiles giver = new EditFiles(file);
    Study edited = study.map(plate -> giver.give(plate, origin));
    List<Finding> findings = new ArrayList<>(file.findings());
    file.rows().stream()
        .filter(row -> !giver.placed.contains(row))
        .map(giver::fitsNothing)
        .forEach(findings::add);
    if (findings.isEmpty() || edited.plates().isEmpty()) {
      return edited;
    }
    Plate first = edited.plates().get(0);
    return edited.map(
        plate -> plate.equals(first) ? first.with(first.edits().withFindings(findings)) : plate);
  }

  private Finding fitsNothing(EditFile.Row row) {
    String place =
        "Line " + row.line() + " of " + file.fileName() + " (" + row.edit().action().id() + ")";
    String why = misfits.getOrDefault(row, "no open plate is named " + row.plate());
    return Finding.warning(Check.EDIT, place + " fits nothing: " + why + ".");
  }

  /**
   * For a file that stands for all of a lab's lots, where most rows are not meant for this plate.
   */
  public static Plate applyWhatFits(Plate plate, EditFile file, InputFile origin) {
    return new EditFiles(file).give(plate, origin);
  }

  private Plate give(Plate plate, InputFile origin) {
    List<EditFile.Row> own = file.rows().stream().filter(row -> isFor(row, plate)).toList();
    Set<Edit> known = inForce(plate.edits().list(), own);
    // A file that is dropped twice changes nothing the second time.
    own.stream().filter(row -> known.contains(row.edit())).forEach(placed::add);
    List<EditFile.Row> rows = own.stream().filter(row -> !known.contains(row.edit())).toList();

    Map<Integer, String> reasons =
        new EditReplay(
                plate.with(plate.edits().plus(rows.stream().map(EditFile.Row::edit).toList())),
                false)
            .misfits();
    List<Edit> fitting = new ArrayList<>();
    Set<String> missingControls = new LinkedHashSet<>();
    for (int i = 0; i < rows.size(); i++) {
      String reason = reasons.get(plate.edits().list().size() + i);
      if (reason == null) {
        placed.add(rows.get(i));
        fitting.add(rows.get(i).edit());
      } else if (lacksItsControl(rows.get(i).edit(), plate)) {
        placed.add(rows.get(i));
        missingControls.add(rows.get(i).edit().sampleId());
      } else {
        misfits.putIfAbsent(rows.get(i), reason);
      }
    }
    if (fitting.isEmpty() && missingControls.isEmpty()) {
      return plate;
    }
    List<Finding> warnings = missingControls.stream().map(this::missingControl).toList();
    return plate
        .with(plate.edits().plus(fitting).withFindings(warnings))
        .withFiles(List.of(origin));
  }

  /**
   * For an edit that does not fit: whether it is meant for this plate's lot and panel all the same.
   */
  private static boolean lacksItsControl(Edit edit, Plate plate) {
    return edit.action().isOfControl()
        && !edit.sampleId().isEmpty()
        && edit.wells().isEmpty()
        && EditReplay.isOfThisLot(edit, plate)
        && plate.analytes().stream().anyMatch(edit::isAbout);
  }

  private Finding missingControl(String name) {
    return Finding.warning(
        Check.EDIT,
        file.fileName()
            + " says what the control "
            + name
            + " should read, but this plate has no control of that name. If it has another name"
            + " here, rename it and apply the file again.");
  }

  /**
   * The plate's edits, without those that a later one from elsewhere may have overruled. Those
   * count again.
   */
  private static Set<Edit> inForce(List<Edit> edits, List<EditFile.Row> rows) {
    Set<Edit> inFile = rows.stream().map(EditFile.Row::edit).collect(Collectors.toSet());
    Set<Edit> inForce = new HashSet<>();
    for (Edit edit : edits) {
      boolean overrules = edit.action().isOfGroup() || edit.action().isOfControl();
      if (inFile.contains(edit)) {
        inForce.add(edit);
      } else if (overrules) {
        inForce.removeIf(earlier -> earlier.action() == edit.action());
      }
    }
    return inForce;
  }

  private static boolean isFor(EditFile.Row row, Plate plate) {
    return row.plate().isEmpty()
        || SampleNames.key(row.plate()).equals(SampleNames.key(plate.name()));
  }
}
