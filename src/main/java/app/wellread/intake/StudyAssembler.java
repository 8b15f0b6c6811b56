package app.wellread.intake;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.sheet.AnalyteSheetMerge;
import app.wellread.analysis.sheet.FolderSheets;
import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.Check;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Template;
import app.wellread.read.Contents;
import app.wellread.read.ReadException;
import app.wellread.read.files.ReadFile;
import app.wellread.read.files.ZipTally;
import app.wellread.read.folder.LooseTemplate;
import app.wellread.read.folder.NewReading;
import app.wellread.read.folder.PlateAssembler;
import app.wellread.read.report.FileContent;
import app.wellread.read.report.InputLayout;
import app.wellread.read.report.UserTables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Builds a new study from the open study, the files that were given and the answers so far. Both
 * the page and the commands add files through this class. It does not change its inputs and keeps
 * no state between calls, so the same input always gives the same {@link Assembly}.
 *
 * <p>Plates are added as they are read. Templates, edits and sheets need all the plates, so they
 * are applied afterwards.
 */
public final class StudyAssembler {
  private static final int MOST_WAITING = 50;

  private final Draft draft;
  private final Answers answers;
  private final PlateAssembler plates = new PlateAssembler();
  private final RivalSaves saves;
  private final Map<String, FileUse> uses = new HashMap<>();

  /**
   * Tables are read again when their turn comes, because one can take as much memory as 50 plates.
   */
  private final Map<InputFile, Arrival> editsFiles = new LinkedHashMap<>();

  private final Map<InputFile, Arrival> analyteSheets = new LinkedHashMap<>();

  private final Map<InputFile, Arrival> otherTables = new LinkedHashMap<>();

  /** The folders in which a file that may have been a plate did not open. */
  private final Set<String> foldersWithLosses = new HashSet<>();

  private StudyAssembler(Study open, Answers answers, Room room) {
    this.answers = answers;
    draft = new Draft(open, room);
    saves = new RivalSaves(draft);
    plates.keepNames(open.plates().stream().map(Plate::name).toList());
  }

  /**
   * Adds the files to the open study. A file that cannot be used, or that {@code room} refuses, is
   * listed in {@link Assembly#failures}, and the other files are still added.
   */
  public static Assembly assemble(Study open, GivenFiles files, Answers answers, Room room)
      throws IOException {
    return new StudyAssembler(open, answers, room).assemble(files);
  }

  private Assembly assemble(GivenFiles files) throws IOException {
    files.litter().forEach(draft::passOver);
    ZipTally zips = new ZipTally();
    for (Arrival arrival : files.arrivals()) {
      Arrival.Read read = arrival.read(answers.encoding());
      zips.count(read.file());
      FileUse.of(read.file().content()).ifPresent(use -> uses.put(read.input().sha256(), use));
      sort(arrival, read);
    }
    for (ReadFile zip : zips.withoutPlate()) {
      draft.refuse(zip, ((FileContent.Unreadable) zip.content()).cause());
    }
    saves.settle();
    placeAndApplyDefaults();
    plates.remarks().forEach(draft::remark);
    plates.lookAlikes(draft.study()).stream()
        .filter(pair -> !answers.apart().contains(Set.of(pair.one(), pair.other())))
        .forEach(pair -> draft.ask(new Question.SamePlate(pair)));
    if (!draft.study().plates().isEmpty()) {
      applyAnalytes();
      applyEdits();
    }
    boolean wasPlanned = draft.study().hasList();
    new SheetImport(draft, answers).join(otherTables.values());
    if (draft.study().hasList()) {
      applyToList();
    }
    if (wasPlanned) {
      draft.set(PlannedPlates.check(draft.study(), freshAmong(draft.study()), draft::remark));
    }
    plates.templates().forEach(template -> draft.ask(new Question.WhoseTemplate(template)));
    if (draft.study().finalOptions().samples() != null) {
      Question.OfSheet.in(new StudyAnalysis(draft.study())).forEach(draft::ask);
    }
    return draft.finish(
        uses,
        Stream.concat(
                plates.templates().stream().map(LooseTemplate::file),
                Stream.concat(analyteSheets.keySet().stream(), editsFiles.keySet().stream()))
            .toList());
  }

  private void sort(Arrival arrival, Arrival.Read read) {
    InputFile input = read.input();
    FileContent content = read.file().content();
    try {
      if (content instanceof FileContent.Plates found) {
        addPlates(found.study(), input);
      } else if (content instanceof FileContent.Saved saved) {
        addSaved(saved, input);
      } else if (content instanceof FileContent.PlatePlan plan) {
        addTemplate(new LooseTemplate(plan.template(), input));
      } else if (content instanceof FileContent.Tables found) {
        addTables(found.tables(), input, arrival);
      } else {
        throw ((FileContent.Unreadable) content).cause();
      }
    } catch (ReadException e) {
      if (draft.refuse(
          read.file(), content instanceof FileContent.Unreadable ? e : e.in(input.name()))) {
        foldersWithLosses.add(input.folder());
      }
    }
  }

  private boolean isReadAgain(InputFile input) {
    return answers.encoding() != null
        && draft.open().files().anyMatch(file -> file.sha256().equals(input.sha256()));
  }

  private void addPlates(Study found, InputFile input) throws ReadException {
    if (isReadAgain(input)) {
      List<Plate> read = new ArrayList<>();
      for (Plate plate : draft.study().plates()) {
        read.add(new NewReading(input, found.plates()).applyTo(plate));
      }
      draft.set(draft.study().with(read, draft.study().reference()));
    } else if (takePlates(
        input, plates.add(draft.study(), new Contents.Plates(found, false), input))) {
      warnOfDamage(found, input);
    }
  }

  private boolean takePlates(InputFile input, Study grown) {
    boolean taken = draft.take(input, grown);
    if (!taken) {
      foldersWithLosses.add(input.folder());
    }
    return taken;
  }

  /** Among other plates, nothing else on the screen would show it. */
  private void warnOfDamage(Study found, InputFile input) {
    if (!draft.open().plates().isEmpty()) {
      found.plates().stream()
          .flatMap(plate -> plate.source().findings().stream())
          .filter(
              finding ->
                  Set.of(Check.DAMAGED, Check.SALVAGED, Check.NO_REPORT).contains(finding.check()))
          .forEach(finding -> draft.warn(input.name() + ": " + finding.message()));
    }
  }

  private void addSaved(FileContent.Saved saved, InputFile input) throws ReadException {
    Study before = draft.study();
    Study joined = plates.add(before, new Contents.Plates(saved.study(), true), input);
    try {
      if (takePlates(
          input,
          FolderSheets.ofBoth(
              joined, before, saved.study(), () -> new StudyAnalysis(joined).roster()))) {
        saves.add(saved, input);
      }
    } catch (FolderSheets.TooLarge e) {
      draft.decline(
          input, e.getMessage() + " Remove the sheet that is open, and add this file again.");
    }
  }

  private void addTemplate(LooseTemplate template) {
    if (isReadAgain(template.file())) {
      draft.set(
          draft
              .study()
              .map(
                  plate ->
                      template.wasUsedBy(plate)
                          ? plate.with(plate.choices().withTemplate(template.template()))
                          : plate));
    } else if (mayWait(template.file(), plates.templates().size())) {
      plates.add(template);
    }
  }

  private void addTables(UserTables tables, InputFile input, Arrival arrival) {
    InputLayout layout = tables.layout();
    if (layout != InputLayout.EDITS && layout != InputLayout.ANALYTE_SHEET) {
      otherTables.put(input, arrival);
    } else if (tables.isOurWorkbook() && !input.folder().isEmpty()) {
      draft.remark(
          input.path()
              + " is a workbook that Wellread wrote, so its edits were not applied. To apply them,"
              + " give the file on its own.");
    } else if (mayWait(input, editsFiles.size() + analyteSheets.size())) {
      (layout == InputLayout.EDITS ? editsFiles : analyteSheets).put(input, arrival);
    }
  }

  /** In a folder of many plates, each may bring a file that waits until the last is in. */
  private boolean mayWait(InputFile file, int waiting) {
    if (waiting - draft.study().plates().size() >= MOST_WAITING) {
      draft.decline(file, "It was not taken, because too many files are waiting for a plate.");
      return false;
    }
    return draft.take(file, draft.study());
  }

  private void placeAndApplyDefaults() throws IOException {
    List<LooseTemplate> all = List.copyOf(plates.templates());
    Study placed = draft.study();
    if (!placed.plates().isEmpty()) {
      placed = plates.finish(placed);
      LooseTemplate lone = plates.loneTemplate(placed).orElse(null);
      // With a list, a template that comes later may as well be the layout of the next plates.
      if (lone != null && (!placed.hasList() || draft.isNew(placed.plates().get(0)))) {
        plates.templates().remove(lone);
        placed = placed.map(lone::applyTo);
      }
    }

    draft.set(
        answers
            .defaults()
            .applyTo(
                new Answers.Placed(
                    placed, freshAmong(placed), all, List.copyOf(plates.templates()))));
  }

  /** The names of the new plates, apart from those that came with their user's own choices. */
  private Set<String> freshAmong(Study study) {
    return study.plates().stream()
        .filter(plate -> draft.isNew(plate) && !saves.hasSaveOf(plate))
        .map(Plate::name)
        .collect(toSet());
  }

  /** Without a plate, a template can only be the layout of the plates that are planned. */
  private void applyToList() throws IOException {
    applyAnalytes();
    FinalOptions options = draft.study().finalOptions();
    if (draft.study().plates().isEmpty() && plates.templates().size() == 1) {
      Template layout = plates.templates().remove(0).template();
      draft.set(
          draft
              .study()
              .with(options.withPlan(requireNonNull(options.plan()).withLayout(layout, null))));
    }
  }

  /** The analyte sheets go before the edits, which may use the names that they give. */
  private void applyAnalytes() throws IOException {
    for (Arrival arrival : analyteSheets.values()) {
      Arrival.Read read = arrival.read(answers.encoding());
      try {
        applyAnalytes(read.tables().tables().analytes().orElseThrow(), read.input());
      } catch (ReadException e) {
        draft.refuse(read.file(), e.in(read.input().name()));
      }
    }
    analyteSheets.clear();
  }

  private void applyEdits() throws IOException {
    for (Arrival arrival : editsFiles.values()) {
      Arrival.Read read = arrival.read(answers.encoding());
      try {
        draft.take(
            read.input(),
            EditsImport.apply(
                draft.study(),
                read.tables().tables().edits().orElseThrow(),
                read.input(),
                lostItsPlate(read.input())));
      } catch (ReadException e) {
        draft.refuse(read.file(), e.in(read.input().name()));
      }
    }
    editsFiles.clear();
  }

  /** Whether it lay beside a plate that did not open, and beside no other. */
  private boolean lostItsPlate(InputFile file) {
    return !file.folder().isEmpty()
        && foldersWithLosses.stream().anyMatch(folder -> folder.startsWith(file.folder()))
        && !file.hasPlateInItsFolder(draft.study().plates());
  }

  /** A sheet that merely lay in a folder never displaces the study's own. */
  private void applyAnalytes(AnalyteSheet sheet, InputFile file) {
    FinalOptions options = draft.study().finalOptions();
    if (file.folder().isEmpty() || options.analytes().isEmpty()) {
      AnalyteSheetMerge merged =
          options.analytes().isEmpty()
              ? new AnalyteSheetMerge(sheet, "")
              : AnalyteSheetMerge.of(new StudyAnalysis(draft.study()).finalSheet(), sheet);
      draft.set(draft.study().with(options.with(merged.sheet())));
      if (!merged.sentence().isEmpty()) {
        draft.remark(merged.sentence());
      }
    } else if (!options.analytes().rows().equals(sheet.rows())) {
      draft.remark(
          file.path()
              + " was not used, because the study has an analyte sheet. To add it to that, give the"
              + " file on its own.");
    }
  }
}
