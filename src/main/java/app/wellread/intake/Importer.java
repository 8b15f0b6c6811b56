package app.wellread.intake;

import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.sheet.FolderSheets;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.read.Batch;
import app.wellread.read.Contents;
import app.wellread.read.PlateReader;
import app.wellread.read.ReadException;
import app.wellread.read.folder.LooseTemplate;
import app.wellread.read.folder.PlateAssembler;
import app.wellread.read.report.UserTables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes files into its host's study. Plates go in as they come. Templates, edits and sample sheets
 * wait until {@link #placePlates} and {@link #finish}, and beyond that if they have no plate yet.
 * Several threads may use it, and it holds no lock while it calls the host.
 */
public final class Importer {
  private static final int MOST_WAITING = 50;

  /** The study, and what its files leave open. */
  public record Result(Study study, List<Question> questions) {}

  private final PlateAssembler assembler = new PlateAssembler();

  /** The edits files and analyte sheets. */
  private final Set<InputFile> waitingFiles = new LinkedHashSet<>();

  private final Map<InputFile, ReadException> tables = new LinkedHashMap<>();

  /** The folders in which a file that may have been a plate did not open. */
  private final Set<String> withLosses = new HashSet<>();

  private List<InputFile> applying = List.of();
  private Question.@Nullable WhichColumn whichColumn;

  /** The plates that were open before these files came, by name. */
  private Set<String> earlier = Set.of();

  /** Call it before the first of a set of files. The plates that are open keep their names. */
  public synchronized void begin(Study open) {
    earlier = open.plates().stream().map(Plate::name).collect(toSet());
    assembler.keepNames(earlier);
  }

  /** Whether the plate came with this set of files. */
  public synchronized boolean isNew(Plate plate) {
    return !earlier.contains(plate.name());
  }

  /**
   * Reads a file, a folder or a zip. {@code path} is its name behind the folders that it came in.
   */
  public void read(Path file, String path, Host host) throws IOException {
    PlateReader.readAll(file, path, new Sorter(this, host));
  }

  synchronized void lose(String path) {
    withLosses.add(new InputFile(path, "").folder());
  }

  /** Whether it lay beside a plate that did not open, and beside no other. */
  private synchronized boolean lostItsPlate(InputFile file, Study study) {
    return !file.folder().isEmpty()
        && withLosses.stream().anyMatch(folder -> folder.startsWith(file.folder()))
        && !file.hasPlateInItsFolder(study.plates());
  }

  public synchronized void passOver(String name) {
    assembler.passOver(name);
  }

  synchronized Study add(Study study, Contents.Plates found, InputFile file) throws ReadException {
    return withSheets(assembler.add(study, found, file), study, found.study());
  }

  /** Adds plates that were open before, with their work and their sample sheet. */
  public static Study restore(Study open, Study closed) throws ReadException {
    return withSheets(
        new PlateAssembler().add(open, new Contents.Plates(closed, true)), open, closed);
  }

  private static Study withSheets(Study joined, Study one, Study other) throws ReadException {
    try {
      return FolderSheets.ofBoth(joined, one, other, () -> new StudyAnalysis(joined).samples());
    } catch (FolderSheets.TooLarge e) {
      throw new ReadException(
          ReadException.Kind.TOO_LARGE,
          "sample sheet",
          e.getMessage() + " Remove the sheet that is open, and add this file again.");
    }
  }

  synchronized Study add(Study study, LooseTemplate template) throws Batch.Declined {
    requireRoom(assembler.templates(), study);
    assembler.add(template);
    return study;
  }

  synchronized Study addWaiting(Study study, InputFile file) throws Batch.Declined {
    requireRoom(waitingFiles, study);
    waitingFiles.add(file);
    return study;
  }

  /** In a folder of many plates, each may bring a file that waits until the last is in. */
  private static void requireRoom(Collection<?> waiting, Study study) throws Batch.Declined {
    if (waiting.size() - study.plates().size() >= MOST_WAITING) {
      throw new Batch.Declined("It was not taken, because too many files are waiting for a plate.");
    }
  }

  /** {@code notAPlate} is what to say of the table if it is no sample sheet either. */
  synchronized void addTable(InputFile file, ReadException notAPlate) {
    tables.put(file, notAPlate);
  }

  /** After the last file: gives the grids and the templates to their plates. */
  public void placePlates(Host host) throws IOException {
    host.change(this::placed);
  }

  private synchronized Study placed(Study study) throws ReadException {
    if (study.plates().isEmpty()) {
      return study;
    }
    Study placed = assembler.finish(study);
    Optional<LooseTemplate> lone = assembler.loneTemplate(placed);
    lone.ifPresent(assembler.templates()::remove);
    return lone.map(template -> placed.map(template::applyTo)).orElse(placed);
  }

  /**
   * After {@link #placePlates} and the host's own choices: applies the edits and joins the sample
   * sheets.
   */
  public Result finish(Host host) throws IOException {
    try {
      for (InputFile file : takeWaitingFiles(host.study())) {
        Optional<Path> path = host.held(file);
        if (path.isPresent()) {
          apply(path.get(), file, host);
        }
      }
      Optional<Question.WhichColumn> question = new SheetImport(this, host).join(waitingTables());
      synchronized (this) {
        whichColumn = question.orElse(whichColumn);
      }
    } finally {
      endOfFiles().forEach(host::remark);
    }
    Study study = host.study();
    return new Result(study, questions(study));
  }

  private void apply(Path path, InputFile file, Host host) throws IOException {
    UserTables tables = PlateReader.readTables(path, file.name(), host.encoding());
    if (tables.edits().isPresent()) {
      EditsImport.apply(path, file, lostItsPlate(file, host.study()), host);
    } else {
      AnalyteImport.apply(tables.analytes().orElseThrow(), file, host);
    }
  }

  private synchronized List<InputFile> takeWaitingFiles(Study study) {
    applying = study.plates().isEmpty() ? List.of() : List.copyOf(waitingFiles);
    applying.forEach(waitingFiles::remove);
    return applying;
  }

  private synchronized Map<InputFile, ReadException> waitingTables() {
    return new LinkedHashMap<>(tables);
  }

  private synchronized List<String> endOfFiles() {
    tables.clear();
    if (waitingFiles.isEmpty()) {
      withLosses.clear();
    }
    applying = List.of();
    return assembler.takeRemarks();
  }

  /** Those that are still about this study, and have not been settled. */
  public synchronized List<Question> questions(Study study) {
    List<Question> open = new ArrayList<>();
    assembler.lookAlikes(study).forEach(pair -> open.add(new Question.SamePlate(pair)));
    assembler.templates().forEach(template -> open.add(new Question.WhoseTemplate(template)));
    if (whichColumn != null && whichColumn.sheet().equals(study.finalOptions().samples())) {
      open.add(whichColumn);
    }
    return open;
  }

  /** It will not be asked again. */
  public synchronized void settle(Question question) {
    if (question instanceof Question.SamePlate same) {
      assembler.keepApart(same.pair());
    } else if (question instanceof Question.WhoseTemplate whose) {
      forget(whose.template().file());
    } else {
      whichColumn = null;
    }
  }

  /** The templates that have no plate yet. */
  public synchronized List<LooseTemplate> templates() {
    return List.copyOf(assembler.templates());
  }

  /** The templates, edits files and analyte sheets that have no plate yet. */
  public synchronized List<InputFile> waiting() {
    return Stream.concat(
            assembler.templates().stream().map(LooseTemplate::file), waitingFiles.stream())
        .toList();
  }

  /** The files that it may still read. */
  public synchronized List<InputFile> needed() {
    return Stream.of(waiting(), applying, tables.keySet()).flatMap(Collection::stream).toList();
  }

  /** Gives up a file that is waiting. */
  public synchronized void forget(InputFile file) {
    assembler.templates().removeIf(template -> template.file().equals(file));
    waitingFiles.remove(file);
  }
}
