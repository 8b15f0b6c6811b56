package app.wellread.web.session;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Thresholds;
import app.wellread.intake.FileUse;
import app.wellread.library.Studies;
import app.wellread.read.PlateReader;
import app.wellread.web.history.Outline;
import app.wellread.web.history.Snapshot;
import app.wellread.web.resources.Refusal;
import app.wellread.web.view.Notices;
import app.wellread.web.view.Selection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one browser tab has open. Uploads and the screen use it from different threads, so its lock
 * also guards its {@link Editor} and {@link Removals}. It holds one {@link Snapshot}, which each
 * step replaces.
 */
public final class Workspace {
  private final String id = UUID.randomUUID().toString();
  private final Visitor visitor;
  private final Notices notices = new Notices();
  private final Editor editor = new Editor(this);
  private final Removals removals = new Removals(this);
  private final KeptFiles files;
  private volatile Selection selection = new Selection();
  private Arrivals arrivals = new Arrivals();
  private Snapshot snapshot = Snapshot.EMPTY;

  /** What the page shows, and so what the user acts on; null without a page. */
  private @Nullable Outline drawn;

  private final Charge charge;
  private volatile @Nullable Consumer<Workspace> onLoss;
  private volatile @Nullable OpenStudy kept;

  Workspace(Visitor visitor) {
    this.visitor = visitor;
    files = new KeptFiles(visitor);
    charge = new Charge(visitor.plates);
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
      drawn = null;
      if (!hasPlate()) {
        startAfresh();
      }
    }
  }

  public String id() {
    return id;
  }

  /** What names it in an address: the ID of its kept study, or else its own. */
  public String key() {
    return kept().map(open -> open.stored().id()).orElse(id);
  }

  /** Empty unless its study is kept in the library. */
  public Optional<OpenStudy> kept() {
    return Optional.ofNullable(kept);
  }

  boolean hasPage() {
    return onLoss != null;
  }

  /** From now on, each step is saved to this study. With null, none is. */
  synchronized void tie(@Nullable OpenStudy open) {
    kept().ifPresent(old -> old.desk().leave(old));
    kept = open;
  }

  /** Puts a study from the library in the place of what is open. */
  synchronized void replace(Snapshot next, OpenStudy open, Map<String, Studies.Original> originals)
      throws Refusal {
    take(next);
    removals.endSingle();
    open.attach(originals);
    arrivals = new Arrivals();
    notices.clear();
    tidy();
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

  public KeptFiles files() {
    return files;
  }

  public synchronized Snapshot snapshot() {
    return snapshot;
  }

  /** Nothing changes while the page is drawn, so it shows one snapshot throughout. */
  public synchronized void draw(Runnable drawing) {
    drawn = snapshot.outline();
    kept().ifPresent(OpenStudy::drawn);
    drawing.run();
  }

  /** What the user sees, which an upload may have overtaken. */
  public synchronized Outline drawn() {
    return drawn == null ? snapshot.outline() : drawn;
  }

  public StudyAnalysis analysis() {
    return snapshot().analysis();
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
    return analysis().plate(selection.plate()).orElseGet(() -> analysis().plates().get(0));
  }

  public Plate plate() {
    return analysed().plate();
  }

  public synchronized Judgement judged() {
    return analysis().judge(analysed());
  }

  /** The current plate on its own. */
  public synchronized StudyAnalysis alone() {
    return analysis().only(analysed());
  }

  /** The uploaded project behind the current plate, if it came from one. */
  public Optional<Path> project() {
    Plate plate = plate();
    return plate.files().stream()
        .filter(file -> files.has(file, FileUse.PROJECT))
        .max(Comparator.comparing(file -> file.name().equals(plate.source().fileName())))
        .flatMap(files::path);
  }

  /** Opens another report of the current plate, which may be larger than the one that is open. */
  public synchronized void chooseReport(int number) throws IOException {
    Plate other = PlateReader.withReport(plate(), number);
    admitStep(
        "Opened report " + number + " of " + other.name(),
        study().map(plate -> plate.name().equals(other.name()) ? other : plate));
  }

  /** Those that all open plates share, and else the server's. A new plate gets them. */
  public Thresholds thresholds() {
    List<Thresholds> used =
        study().plates().stream().map(plate -> plate.choices().thresholds()).distinct().toList();
    return used.size() == 1 ? used.get(0) : visitor.resources().thresholds();
  }

  /**
   * Sets a snapshot that may be larger, if the caps allow it. Its steps go where they are all that
   * is in the way.
   */
  synchronized void admit(Snapshot next) throws Refusal {
    Optional<String> refusal =
        kept().flatMap(OpenStudy::refusal).filter(any -> !next.study().equals(study()));
    if (refusal.isPresent()) {
      throw new Refusal(refusal.get());
    }
    try {
      take(next);
    } catch (Refusal e) {
      if (weigh(next.withoutSteps()) == weigh(next) || !removals.all().isEmpty()) {
        throw e;
      }
      take(next.withoutSteps());
    }
  }

  /** One step that may make the study larger. */
  public synchronized void admitStep(String title, Study study) throws Refusal {
    admit(snapshot.after(title, study));
    kept().ifPresent(open -> open.save(title));
  }

  private void take(Snapshot next) throws Refusal {
    charge.raiseTo(weigh(next));
    set(next);
  }

  private long weigh(Snapshot open) {
    return Weights.of(
        Stream.concat(open.studies(), removals.studies()), arrivals.importer().templates());
  }

  /** For a step of the user's own, which the page shows next. */
  synchronized void step(String title, Snapshot next) {
    if (drawn != null && drawn.shows(snapshot)) {
      drawn = next.outline();
    }
    set(next);
    kept().ifPresent(open -> open.save(title));
  }

  synchronized void step(String title, Study study) {
    step(title, snapshot.after(title, study));
  }

  synchronized void set(Snapshot next) {
    snapshot = next;
    if (!next.hasPlate()) {
      tie(null);
    }

    long weight = weigh(next);
    charge.settleAt(weight);
    visitor.track(this, weight > 0 || !files.isEmpty());
  }

  /** Deletes the uploads that nothing needs any more, and gives back what they took. */
  public synchronized void tidy() {
    Stream<InputFile> used =
        Stream.concat(Stream.of(study()), removals.studies()).flatMap(Study::files);
    files.keepOnly(Stream.concat(used, arrivals.needed()), kept == null);
    set(snapshot);
  }

  /** Takes an upload over, unless it is there already. */
  public synchronized boolean keep(InputFile input, Path file, FileUse use) {
    boolean taken = files.keep(input, file, use);
    set(snapshot);
    return taken;
  }

  /** Forgets all but the plates. An upload that is still under way adds nothing. */
  synchronized void startAfresh() {
    arrivals = new Arrivals();
    selection = new Selection();
    notices.clear();
    tidy();
  }

  /** Closes everything for good, as at the end of the session. */
  synchronized void discard() {
    set(Snapshot.EMPTY);
    removals.endAll(true);
    startAfresh();
  }
}
