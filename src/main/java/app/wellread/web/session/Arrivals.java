package app.wellread.web.session;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.EditFiles;
import app.wellread.assay.EditFile;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Thresholds;
import app.wellread.read.Contents;
import app.wellread.read.folder.LooseTemplate;
import app.wellread.read.folder.PlateAssembler;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts the files of one drop into a workspace, and holds those that still wait for a plate or an
 * answer.
 */
public final class Arrivals {
  private static final int MOST_WAITING = 50;

  private final Workspace workspace;
  private final PlateAssembler assembler = new PlateAssembler();
  private final Map<InputFile, EditFile> editFiles = new LinkedHashMap<>();
  private final SampleSheets sheets;

  /** The files of the drop that is under way. */
  private final Set<InputFile> fresh = new HashSet<>();

  /** The first file of each plate that was open before this drop. */
  private final Set<InputFile> known = new HashSet<>();

  /** The messages from before this drop, which go if it works. Null between drops. */
  private @Nullable List<Notices.Notice> earlier;

  Arrivals(Workspace workspace) {
    this.workspace = workspace;
    sheets = new SampleSheets(workspace);
  }

  /** A change to the workspace, which may be refused. */
  private interface Change {
    void make() throws IOException;
  }

  /** Does nothing once the workspace has been closed. */
  private void ifOpen(Change change) throws IOException {
    workspace.visitor().checkOpen();
    synchronized (workspace) {
      if (workspace.arrivals().equals(this)) {
        change.make();
      }
    }
  }

  void begin() {
    synchronized (workspace) {
      if (earlier == null) {
        earlier = workspace.notices().all();
        assembler.keepNames(workspace.plateNames());
        known.clear();
        workspace.study().plates().forEach(plate -> known.add(plate.files().get(0)));
      }
    }
  }

  /** Whether a drop has begun and not ended, as after a reload in the middle of one. */
  public boolean isUnfinished() {
    synchronized (workspace) {
      return earlier != null;
    }
  }

  private void replaceExample(boolean example) {
    if (workspace.example && !example) {
      workspace.removals().closeExample();
      assembler.keepNames(List.of());
    }
  }

  void add(Contents.Plates found, InputFile file, boolean example) throws IOException {
    ifOpen(
        () -> {
          replaceExample(example);
          Thresholds thresholds = workspace.thresholds();
          Study plates =
              found.saved()
                  ? found.study()
                  : found
                      .study()
                      .map(plate -> plate.with(plate.choices().withThresholds(thresholds)));
          admit(
              "Added " + file.name(),
              assembler.add(workspace.study(), new Contents.Plates(plates, found.saved()), file),
              file);
          workspace.example = example;
        });
  }

  void add(LooseTemplate template, boolean example) throws IOException {
    ifOpen(
        () -> {
          replaceExample(example);
          // In a folder of many plates, each template waits until the last file is in.
          requireRoom(assembler.templates().size() - workspace.plateNames().size());
          assembler.add(template);
          fresh.add(template.file());
        });
  }

  void add(EditFile edits, InputFile file) throws IOException {
    ifOpen(
        () -> {
          replaceExample(false);
          requireRoom(editFiles.size());
          editFiles.put(file, edits);
          fresh.add(file);
        });
  }

  void add(SampleSheets.Candidate table) throws IOException {
    ifOpen(() -> sheets.add(table));
  }

  private static void requireRoom(int waiting) throws Refusal {
    if (waiting >= MOST_WAITING) {
      throw new Refusal("It was not taken, because too many files are waiting for a plate.");
    }
  }

  void passOver(String name) {
    synchronized (workspace) {
      assembler.passOver(name);
    }
  }

  /**
   * What a file brings is not unsaved work, and what it changes on a plate that was open can be
   * undone.
   */
  private void admit(String title, Study study, InputFile... files) throws Refusal {
    Editor editor = workspace.editor();
    boolean wasSaved = !editor.hasUnsavedWork();
    List<Plate> older =
        workspace.study().plates().stream().filter(plate -> !isFresh(plate)).toList();
    List<InputFile> unsaved =
        workspace.study().plates().stream()
            .filter(editor::hasUnsavedWork)
            .map(plate -> plate.files().get(0))
            .toList();
    workspace.admit(study);
    fresh.addAll(List.of(files));
    editor.history.record(title, older, study);
    if (wasSaved) {
      editor.saved.markAll(study);
    } else {
      study.plates().stream()
          .filter(plate -> Collections.disjoint(plate.files(), unsaved))
          .forEach(editor.saved::mark);
    }
  }

  private boolean isFresh(Plate plate) {
    return earlier != null && !known.contains(plate.files().get(0));
  }

  /**
   * A plate from a saved file stays as its user left it. That file is the only kind that is not
   * kept.
   */
  private boolean takesLabEdits(Plate plate) {
    return !workspace.example
        && isFresh(plate)
        && plate.files().stream().allMatch(file -> workspace.files.path(file).isPresent());
  }

  /**
   * Once the last file of a drop is in: gives the templates, edits and sample sheets to their
   * plates.
   */
  void finish() throws IOException {
    try {
      ifOpen(this::placeFiles);
      // The tables are read without the workspace's lock, which the screen may need meanwhile.
      FinalOptions joined = sheets.choose(this::passOver).orElse(null);
      if (joined != null) {
        ifOpen(() -> addSampleSheet(joined));
      }
    } finally {
      ifOpen(this::endDrop);
    }
  }

  private void addSampleSheet(FinalOptions joined) throws Refusal {
    InputFile file = requireNonNull(joined.samplesFile());
    Study study = workspace.study();
    admit(
        "Added " + file.name(),
        study.with(study.finalOptions().withSamples(joined.samples(), file)),
        file);
  }

  private void endDrop() {
    assembler.takeRemarks().forEach(workspace.notices()::remark);
    if (!fresh.isEmpty() && earlier != null) {
      earlier.forEach(workspace.notices()::dismiss);
    }
    earlier = null;
    fresh.clear();
    sheets.clear();
    workspace.tidy();
  }

  private void placeFiles() throws IOException {
    if (workspace.hasPlate()) {
      Study study = withLoneTemplate(assembler.finish(workspace.study()));
      study =
          LabEdits.apply(study, this::takesLabEdits, workspace.visitor().resources().settings());
      for (Map.Entry<InputFile, EditFile> file : editFiles.entrySet()) {
        study = EditFiles.apply(study, file.getValue(), file.getKey());
      }
      editFiles.clear();
      admit("Added " + Words.list(fresh.stream().map(InputFile::name).sorted().toList(), 2), study);
    }
  }

  private Study withLoneTemplate(Study study) {
    Optional<LooseTemplate> lone = assembler.loneTemplate(study);
    lone.ifPresent(assembler.templates()::remove);
    return lone.map(template -> study.map(template::applyTo)).orElse(study);
  }

  Stream<InputFile> waitingFiles() {
    return Stream.of(
            fresh.stream(), sheets.files(), assembler.templates().stream().map(LooseTemplate::file))
        .flatMap(files -> files);
  }

  /** The templates and edits files that have no plate yet. */
  public List<InputFile> waiting() {
    synchronized (workspace) {
      return Stream.concat(
              templates().stream().map(LooseTemplate::file), editFiles.keySet().stream())
          .toList();
    }
  }

  public List<LooseTemplate> templates() {
    synchronized (workspace) {
      return List.copyOf(assembler.templates());
    }
  }

  public void drop(InputFile file) {
    synchronized (workspace) {
      assembler.templates().removeIf(template -> template.file().equals(file));
      editFiles.remove(file);
      workspace.tidy();
    }
  }

  /** Pairs of plates that may be one. */
  public List<PlateAssembler.LookAlikes> lookAlikes() {
    synchronized (workspace) {
      return assembler.lookAlikes(workspace.study());
    }
  }

  public void keepApart(PlateAssembler.LookAlikes pair) {
    synchronized (workspace) {
      assembler.keepApart(pair);
    }
  }

  public void merge(PlateAssembler.LookAlikes pair) {
    try {
      ifOpen(
          () -> {
            if (lookAlikes().contains(pair)) {
              admit(
                  "Merged " + pair.other(),
                  PlateAssembler.merge(workspace.study(), pair.one(), pair.other()));
            }
          });
    } catch (IOException e) {
      workspace.notices().error(pair.other() + ": " + e.getMessage());
    }
  }
}
