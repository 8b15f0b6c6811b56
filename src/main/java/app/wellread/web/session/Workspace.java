package app.wellread.web.session;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Thresholds;
import app.wellread.read.PlateReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one browser tab has open. Uploads and the screen use it from different threads, so its lock
 * also guards its {@link Arrivals}, {@link Editor} and {@link Removals}.
 */
public final class Workspace {
  private final String id = UUID.randomUUID().toString();
  private final Visitor visitor;
  private final Notices notices = new Notices();
  private final Editor editor = new Editor(this);
  private final Removals removals = new Removals(this);
  final KeptFiles files;
  private volatile Selection selection = new Selection();
  private Arrivals arrivals = new Arrivals(this);
  private StudyAnalysis analysis = StudyAnalysis.EMPTY;
  private long charged;
  private @Nullable Consumer<Workspace> onLoss;

  /** Whether the open plates are an example, which the first real file replaces. */
  boolean example;

  Workspace(Visitor visitor) {
    this.visitor = visitor;
    files = new KeptFiles(visitor);
  }

  /**
   * Gives the workspace to one page, and tells the page that had it. Two pages on one workspace
   * would each change the plate under the other's heading.
   */
  public void claim(Consumer<Workspace> lost) {
    Consumer<Workspace> before;
    synchronized (this) {
      before = onLoss;
      onLoss = lost;
    }
    if (before != null && !before.equals(lost)) {
      before.accept(this);
    }
  }

  /** Lets go of a page that has been closed, so that its views can be collected. */
  public synchronized void release(Consumer<Workspace> lost) {
    if (lost.equals(onLoss)) {
      onLoss = null;
      if (!hasPlate()) {
        startAfresh();
      }
    }
  }

  public String id() {
    return id;
  }

  public Visitor visitor() {
    return visitor;
  }

  public Selection selection() {
    return selection;
  }

  public Notices notices() {
    return notices;
  }

  public Editor editor() {
    return editor;
  }

  public Removals removals() {
    return removals;
  }

  public synchronized Arrivals arrivals() {
    return arrivals;
  }

  public synchronized StudyAnalysis analysis() {
    return analysis;
  }

  public Study study() {
    return analysis().study();
  }

  public List<String> plateNames() {
    return study().plates().stream().map(Plate::name).toList();
  }

  public boolean hasPlate() {
    return !study().plates().isEmpty();
  }

  /** The plate that the tabs show. */
  public synchronized PlateAnalysis analysed() {
    return analysis.plate(selection.plate()).orElseGet(() -> analysis.plates().get(0));
  }

  public Plate plate() {
    return analysed().plate();
  }

  public synchronized Judgement judged() {
    return analysis.judge(analysed());
  }

  /** The current plate on its own. */
  public synchronized StudyAnalysis alone() {
    return analysis.only(analysed());
  }

  /** The uploaded project behind the current plate, if it came from one. */
  public Optional<Path> project() {
    Plate plate = plate();
    return plate.files().stream()
        .filter(file -> files.has(file, KeptFiles.Use.PROJECT))
        .max(Comparator.comparing(file -> file.name().equals(plate.source().fileName())))
        .flatMap(files::path);
  }

  /** Opens another report of the current plate, which may be larger than the one that is open. */
  public synchronized void chooseReport(int number) throws IOException {
    Plate other = PlateReader.withReport(plate(), number);
    admit(study().map(plate -> plate.name().equals(other.name()) ? other : plate));
  }

  /** Those that all open plates share, and else the server's. A new plate gets them. */
  Thresholds thresholds() {
    List<Thresholds> used =
        study().plates().stream().map(plate -> plate.choices().thresholds()).distinct().toList();
    return used.size() == 1 ? used.get(0) : visitor.resources().thresholds();
  }

  /** Sets a study that may be larger, if the caps allow it. */
  synchronized void admit(Study study) throws Refusal {
    long more = Math.max(0, Weights.of(study) + removals.weight() - charged);
    visitor.plates.take(more);
    charged += more;
    set(study);
  }

  synchronized void set(Study study) {
    analysis = analysis.update(study);
    editor.forgetClosedPlates();
    long weight = Weights.of(study) + removals.weight();
    visitor.plates.giveBack(charged - weight);
    charged = weight;
    visitor.track(this, weight > 0 || !files.isEmpty());
  }

  /** Deletes the uploads that nothing needs any more, and gives back what they took. */
  synchronized void tidy() {
    Stream<InputFile> used =
        Stream.concat(Stream.of(study()), removals.all().stream().map(removal -> removal.plates))
            .flatMap(Workspace::filesOf);
    files.keepOnly(Stream.concat(used, arrivals.waitingFiles()));
    set(study());
  }

  static Stream<InputFile> filesOf(Study study) {
    return Stream.concat(
        Stream.ofNullable(study.finalOptions().samplesFile()),
        study.plates().stream().flatMap(plate -> plate.files().stream()));
  }

  /** Forgets all but the plates. An upload that is still under way adds nothing. */
  synchronized void startAfresh() {
    arrivals = new Arrivals(this);
    selection = new Selection();
    notices.clear();
    tidy();
  }

  /** Closes everything for good, as at the end of the session. */
  synchronized void discard() {
    set(Study.EMPTY);
    removals.endAll(true);
    startAfresh();
  }
}
