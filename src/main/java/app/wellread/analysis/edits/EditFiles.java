package app.wellread.analysis.edits;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import app.wellread.assay.Check;
import app.wellread.assay.Edit;
import app.wellread.assay.EditFile;
import app.wellread.assay.Finding;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Gives the rows of an edits file to the plates that they fit. */
public final class EditFiles {
  private final EditFile file;
  private final InputFile origin;
  private final Addressees addressees;
  private final Set<EditFile.Row> placed = new HashSet<>();
  private final Map<EditFile.Row, String> misfits = new HashMap<>();

  private final BiFunction<Plate, Edit, Edit> inOwnTerms;

  private EditFiles(
      Study study,
      EditFile file,
      InputFile origin,
      boolean lostItsPlate,
      BiFunction<Plate, Edit, Edit> inOwnTerms) {
    this.inOwnTerms = inOwnTerms;
    this.file = file;
    this.origin = origin;
    addressees = new Addressees(study, file, origin, lostItsPlate);
  }

  /**
   * Adds the file's edits to the plates that they fit. A row that fits no plate, or is not a valid
   * edit, becomes a finding on the first plate that the file belongs to.
   *
   * @param lostItsPlate whether the plate in the file's folder failed to open
   * @param inOwnTerms rewrites an edit to use a plate's own name for its analyte
   */
  public static Study apply(
      Study study,
      EditFile file,
      InputFile origin,
      boolean lostItsPlate,
      BiFunction<Plate, Edit, Edit> inOwnTerms) {
    EditFiles giver = new EditFiles(study, file, origin, lostItsPlate, inOwnTerms);
    Study edited = giver.giveToStudy(study.map(giver::give));
    List<Finding> findings = new ArrayList<>(file.findings());
    file.rows().stream()
        .filter(row -> !giver.placed.contains(row))
        .map(giver::fitsNothing)
        .forEach(findings::add);
    giver
        .addressees
        .conflicts()
        .forEach(sentence -> findings.add(Finding.warning(Check.EDIT, sentence)));
    if (findings.isEmpty() || edited.plates().isEmpty()) {
      return edited;
    }
    Plate first = origin.owners(edited.plates()).get(0);
    return edited.map(
        plate -> plate.equals(first) ? first.with(first.edits().withFindings(findings)) : plate);
  }

  /** Whether the row is a decision for the study, and so for no one plate. */
  private static boolean isForStudy(EditFile.Row row) {
    return row.edit().action().isOfStudy()
        || (row.edit().acceptsLotShift() && !row.edit().lot().isEmpty() && !namesAPlate(row));
  }

  private static boolean namesAPlate(EditFile.Row row) {
    return !row.plate().isEmpty() || !row.plateId().isEmpty();
  }

  /**
   * A row that the study has already is not added again, unless a later decision may have overruled
   * it.
   */
  private Study giveToStudy(Study study) {
    List<Edit> added = new ArrayList<>();
    List<EditFile.Row> rows = file.rows().stream().filter(EditFiles::isForStudy).toList();
    Set<Edit> known =
        inForce(study.editsOf(Study.WHOLE), rows.stream().map(EditFile.Row::edit).collect(toSet()));
    for (EditFile.Row row : rows) {
      Optional<String> misfit = misfitInStudy(row, study);
      misfit.ifPresentOrElse(why -> misfits.put(row, why), () -> placed.add(row));
      if (misfit.isEmpty() && !known.contains(row.edit())) {
        added.add(row.edit().from(origin.name()));
      }
    }
    return added.isEmpty() ? study : study.plus(Map.of(Study.WHOLE, added));
  }

  private Optional<String> misfitInStudy(EditFile.Row row, Study study) {
    Edit edit = row.edit();
    List<Plate> ofLot =
        study.plates().stream().filter(plate -> EditReplay.isOfThisLot(edit, plate)).toList();
    if (namesAPlate(row)) {
      return Optional.of(
          "it is a decision for the whole study, so its plate and plate_id must be empty");
    }
    if (ofLot.isEmpty()) {
      return Optional.of("no open plate is of the lot " + edit.lot());
    }
    return ofLot.stream()
            .anyMatch(
                plate -> plate.analytes().stream().anyMatch(inOwnTerms.apply(plate, edit)::isAbout))
        ? Optional.empty()
        : Optional.of("no open plate has an analyte " + edit.analyte());
  }

  private Finding fitsNothing(EditFile.Row row) {
    String place =
        "Line " + row.line() + " of " + file.fileName() + " (" + row.edit().action().id() + ")";
    String why = misfits.getOrDefault(row, addressees.of(row).problem());
    return Finding.warning(Check.EDIT, place + " fits nothing: " + why + ".");
  }

  /**
   * Adds the rows that fit this plate, and ignores the others. It is for a file that covers all of
   * a lab's lots, where most rows are meant for other plates.
   */
  public static Plate applyWhatFits(Plate plate, EditFile file, InputFile origin) {
    return new EditFiles(Study.of(plate), file, origin, false, (same, edit) -> edit).give(plate);
  }

  private Plate give(Plate plate) {
    List<EditFile.Row> own =
        file.rows().stream()
            .filter(row -> !isForStudy(row) && addressees.of(row).plates().contains(plate))
            .toList();
    Map<EditFile.Row, Edit> edits = new HashMap<>();
    own.forEach(row -> edits.put(row, inOwnTerms.apply(plate, row.edit())));
    Function<EditFile.Row, Edit> editOf = row -> requireNonNull(edits.get(row));
    Set<Edit> known = inForce(plate.edits().list(), Set.copyOf(edits.values()));
    // A file that is dropped twice changes nothing the second time.
    own.stream().filter(row -> known.contains(editOf.apply(row))).forEach(placed::add);
    List<EditFile.Row> rows =
        own.stream().filter(row -> !known.contains(editOf.apply(row))).toList();
    Map<Integer, String> reasons =
        new EditReplay(plate.with(plate.edits().plus(rows.stream().map(editOf).toList())), false)
            .misfits();
    List<Edit> fitting = new ArrayList<>();
    Set<String> missingControls = new LinkedHashSet<>();
    for (int i = 0; i < rows.size(); i++) {
      String reason = reasons.get(plate.edits().list().size() + i);
      if (reason == null) {
        placed.add(rows.get(i));
        fitting.add(editOf.apply(rows.get(i)).from(origin.name()));
      } else if (lacksItsControl(editOf.apply(rows.get(i)), plate)) {
        placed.add(rows.get(i));
        missingControls.add(rows.get(i).edit().sampleId());
      } else {
        misfits.putIfAbsent(rows.get(i), reason);
      }
    }
    if (fitting.isEmpty() && missingControls.isEmpty()) {
      return plate;
    }
    // The file is recorded without its origin, which must not draw the plate into that folder.
    List<Finding> warnings = missingControls.stream().map(this::missingControl).toList();
    return plate
        .with(plate.edits().plus(fitting).withFindings(warnings))
        .withFiles(List.of(new InputFile(origin.path(), origin.sha256())));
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
  private static Set<Edit> inForce(List<Edit> edits, Set<Edit> inFile) {
    Set<Edit> inForce = new HashSet<>();
    for (Edit edit : edits.stream().map(Edit::withoutSource).toList()) {
      boolean overrules =
          edit.action().isOfGroup()
              || edit.action().isOfControl()
              || edit.action().isOfStudy()
              || edit.action() == Edit.Action.USE_CURVE;
      if (inFile.contains(edit)) {
        inForce.add(edit);
      } else if (overrules) {
        inForce.removeIf(earlier -> earlier.action() == edit.action());
      }
    }
    return inForce;
  }
}
