package app.wellread.web.session;

import app.wellread.analysis.Assessment;
import app.wellread.analysis.Judgement;
import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Choices;
import app.wellread.assay.Plate;
import app.wellread.assay.Source;
import app.wellread.assay.Study;
import app.wellread.assay.Template;
import app.wellread.assay.Thresholds;
import app.wellread.read.Contents;
import app.wellread.read.PlateReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What one browser tab has open. Uploads and the screen use it from different threads. */
public final class Workspace {
  /** About what one plate of 18 analytes takes in memory, as readings and as text. */
  private static final int CELLS_PER_PLATE = 10_000;

  private static final int CHARS_PER_PLATE = 1_000_000;
  private static final int MAX_MESSAGES = 50;

  /** Word on a file that was not opened. It has diagnostics if the file could not be read. */
  public record Message(String text, boolean error, @Nullable String diagnostics) {}

  private final String id = UUID.randomUUID().toString();
  private final Visitor visitor;
  private final Map<String, Path> projects = new HashMap<>();
  private final Deque<Template> templates = new ArrayDeque<>();
  private final List<Message> messages = new ArrayList<>();
  private final Selection selection = new Selection();
  private StudyAnalysis analysis = StudyAnalysis.EMPTY;
  private Thresholds thresholds;
  private String current = "";
  private long charged;
  private boolean closed;
  private @Nullable Consumer<Workspace> onLoss;

  Workspace(Visitor visitor) {
    this.visitor = visitor;
    thresholds = visitor.services().thresholds();
  }

  /**
   * Gives the workspace to one page, and tells the page that had it. Two pages on one workspace
   * would each change the plate under the other's heading.
   */
  public void claim(@Nullable Consumer<Workspace> lost) {
    Consumer<Workspace> before;
    synchronized (this) {
      before = onLoss;
      onLoss = lost;
    }
    if (before != null && !before.equals(lost)) {
      before.accept(this);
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

  public synchronized StudyAnalysis analysis() {
    return analysis;
  }

  public boolean hasPlate() {
    return !analysis().plates().isEmpty();
  }

  /** The plate that the tabs show. */
  public synchronized Assessment assessed() {
    return analysis.plate(current).orElseGet(() -> analysis.plates().get(0));
  }

  public Plate plate() {
    return assessed().plate();
  }

  public synchronized Judgement judged() {
    return analysis.judge(assessed());
  }

  /** The current plate on its own. */
  public synchronized StudyAnalysis alone() {
    return analysis.only(assessed());
  }

  public synchronized void show(String plate) {
    current = plate;
  }

  /** The uploaded project behind the current plate, if it came from one. */
  public synchronized Optional<Path> project() {
    return Optional.ofNullable(projects.get(plate().name()));
  }

  /** Returns whether the plate now owns {@code file}, for its images and database. */
  synchronized boolean add(Contents.Plates found, Path file) throws Refusal {
    visitor.checkOpen();
    if (closed) {
      return false;
    }
    Study.Joined joined =
        analysis
            .study()
            .join(
                found.saved()
                    ? found.study()
                    : found
                        .study()
                        .map(plate -> plate.with(plate.choices().withThresholds(thresholds))));
    List<Plate> added =
        joined.study().plates().subList(analysis.plates().size(), joined.study().plates().size());
    admit(joined.study());
    joined.repeats().forEach(repeat -> tell(new Message(repeat, false, null)));
    boolean keep =
        !added.isEmpty()
            && !found.saved()
            && added.get(0).source().method() != Source.Method.EXPORT;
    if (keep) {
      projects.put(added.get(0).name(), file);
    }
    return keep;
  }

  /** Opens another report of the current plate, which may be larger than the one that is open. */
  public synchronized void chooseReport(int number) throws IOException {
    Plate other = PlateReader.withReport(plate(), number);
    admit(analysis.study().map(plate -> plate.name().equals(other.name()) ? other : plate));
  }

  public synchronized void choose(Collection<String> plates, UnaryOperator<Choices> change) {
    set(
        analysis
            .study()
            .map(
                plate ->
                    plates.contains(plate.name())
                        ? plate.with(change.apply(plate.choices()))
                        : plate));
  }

  public synchronized void choose(UnaryOperator<Choices> change) {
    choose(Set.of(plate().name()), change);
  }

  /** For every plate that is open, and those that are added later. */
  public synchronized void setThresholds(Thresholds changed) {
    thresholds = changed;
    set(analysis.study().map(plate -> plate.with(plate.choices().withThresholds(changed))));
  }

  public synchronized void setReference(String plate, boolean isReference) {
    Set<String> names = new HashSet<>(analysis.study().reference());
    if (isReference ? names.add(plate) : names.remove(plate)) {
      set(new Study(analysis.study().plates(), names));
    }
  }

  public synchronized void remove(String plate) {
    Optional.ofNullable(projects.remove(plate)).ifPresent(visitor::discard);
    set(analysis.study().without(plate));
  }

  /** For good: an upload that is still under way adds nothing. */
  public synchronized void close() {
    closed = true;
    analysis.study().plates().forEach(plate -> remove(plate.name()));
    templates.clear();
    messages.clear();
  }

  private void admit(Study study) throws Refusal {
    long more = Math.max(0, weight(study) - charged);
    visitor.plates.take(more);
    charged += more;
    set(study);
  }

  private void set(Study study) {
    analysis = analysis.update(study);
    visitor.plates.giveBack(charged - weight(study));
    charged = weight(study);
    visitor.track(this, hasPlate());
  }

  private static long weight(Study study) {
    return study.plates().stream()
        .mapToLong(
            plate ->
                1
                    + plate.report().cells() / CELLS_PER_PLATE
                    + plate.source().reports().stream()
                            .mapToLong(report -> report.text().length())
                            .sum()
                        / CHARS_PER_PLATE)
        .sum();
  }

  /** Holds a template until there is a plate for it, and the user has said which. */
  synchronized void offer(Template template) {
    if (templates.size() >= MAX_MESSAGES) {
      tell(
          new Message(
              template.fileName()
                  + " was not taken, as too many templates are waiting for a plate.",
              true,
              null));
    } else {
      templates.add(template);
    }
  }

  public synchronized List<Template> waitingTemplates() {
    return List.copyOf(templates);
  }

  public synchronized void drop(Template template) {
    templates.remove(template);
  }

  public synchronized void tell(Message message) {
    if (messages.size() == MAX_MESSAGES) {
      messages.add(
          new Message(
              "More files had problems than can be listed here. Check the list of plates against"
                  + " your files.",
              true,
              null));
    } else if (messages.size() < MAX_MESSAGES) {
      messages.add(message);
    }
  }

  public synchronized List<Message> messages() {
    return List.copyOf(messages);
  }

  public synchronized void dismiss(Message message) {
    messages.remove(message);
  }
}
