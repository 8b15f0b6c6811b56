package app.wellread.web.session;

import static app.wellread.support.BrowserTab.comment;
import static app.wellread.support.BrowserTab.comments;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.support.BrowserTab;
import app.wellread.web.state.Command;
import app.wellread.web.state.LibraryCommands;
import app.wellread.web.state.Outcome;
import app.wellread.web.state.StudyCommands;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Two people work on one study at random, and get in each other's way. Each comment and each plate
 * has a name of its own, called its mark, by which it is looked for in the library.
 */
class TwoEditorsTest extends WithKeptStudy {
  private static final int STEPS = 70;

  /** What a command did to a page: it added a mark, or took it away. */
  private record Effect(String mark, boolean added) {}

  private final Map<BrowserTab, List<Effect>> notSaved = new HashMap<>();
  private final Map<String, BrowserTab> authors = new HashMap<>();

  /** For each mark of which a page has said "Saved": whether the library must have it. */
  private final Map<String, Boolean> confirmed = new HashMap<>(Map.of("p0", true));

  /**
   * One person took these away while the other could still be working on them, which keeps them.
   */
  private final Set<String> contested = new HashSet<>();

  private Random random;
  private int marksMade;

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("seeds", 8));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyConfirmedCommandIsInTheStudyExactlyOnce(int seed) throws Exception {
    random = new Random(seed);
    for (int step = 0; step < STEPS; step++) {
      act(random.nextBoolean() ? first : second);
      checkLibrary();
    }
    setSavesFailing(false);
    for (BrowserTab tab : List.of(first, second)) {
      assertThat(tab.library().takeOver()).isEqualTo(Outcome.APPLIED);
      checkLibrary();
      assertThat(tab.open().isInLibrary()).isTrue();
    }
    assertThat(marks(second.open().study())).isEqualTo(marks(stored())).hasSizeGreaterThan(1);
  }

  private void act(BrowserTab tab) throws Exception {
    switch (random.nextInt(20)) {
      case 0, 1, 2, 3, 4 -> addComment(tab);
      case 5 -> addCommentsFasterThanTheDisk(tab);
      case 6, 7 -> dropPlate(tab);
      case 8, 9 -> undoOrRedo(tab, StudyCommands.undo());
      case 10 -> undoOrRedo(tab, StudyCommands.redo());
      case 11, 12, 13, 14 -> assertThat(tab.library().takeOver()).isEqualTo(Outcome.APPLIED);
      case 15 -> tab.library().hearNews();
      case 16 -> tab.apply(LibraryCommands.saveAgain());
      case 17, 18 -> setSavesFailing(random.nextInt(3) == 0);
      default -> {
        setSavesFailing(false);
        notSaved.clear();
        restart();
      }
    }
  }

  private void addComment(BrowserTab tab) {
    List<String> plates = tab.open().plateNames();
    String plate = plates.get(random.nextInt(plates.size()));
    String mark = plate + " comment " + ++marksMade;
    noteAdded(tab, mark, tab.run(comment(plate, mark)));
  }

  private void addCommentsFasterThanTheDisk(BrowserTab tab) {
    CountDownLatch writes = holdWrites();
    IntStream.range(0, 3).forEach(i -> addComment(tab));
    writes.countDown();
  }

  private void dropPlate(BrowserTab tab) throws IOException {
    String mark = "p" + ++marksMade;
    noteAdded(tab, mark, tab.send(mark + ".csv", report(marksMade)).endDrop());
  }

  private void noteAdded(BrowserTab tab, String mark, Outcome outcome) {
    assertThat(marks(tab.open().study()).contains(mark)).isEqualTo(outcome.isApplied());
    if (outcome.isApplied()) {
      authors.put(mark, tab);
      effectsOf(tab).add(new Effect(mark, true));
    }
  }

  private void undoOrRedo(BrowserTab tab, Command command) {
    List<String> before = marks(tab.open().study());
    tab.run(command);
    List<String> after = marks(tab.open().study());
    for (String mark : Stream.concat(before.stream(), after.stream()).distinct().toList()) {
      if (before.contains(mark) != after.contains(mark)) {
        effectsOf(tab).add(new Effect(mark, after.contains(mark)));
        if (!contested.contains(plateOf(mark))) {
          assertThat(authors.get(mark)).as("who made %s", mark).isSameAs(tab);
        }
        if (mark.equals(plateOf(mark))
            && (tab.equals(first) ? second : first).open().plateNames().contains(mark)) {
          contested.add(mark);
        }
      }
    }
  }

  private List<Effect> effectsOf(BrowserTab tab) {
    return notSaved.computeIfAbsent(tab, any -> new ArrayList<>());
  }

  private void checkLibrary() throws IOException {
    for (BrowserTab tab : List.of(first, second)) {
      tab.library().awaitSaving();
      if (tab.open().isInLibrary()) {
        effectsOf(tab).forEach(effect -> confirmed.put(effect.mark(), effect.added()));
        effectsOf(tab).clear();
      }
    }
    List<String> found = marks(stored());
    assertThat(found).doesNotHaveDuplicates();
    assertThat(confirmed.keySet()).containsAll(found);
    confirmed.forEach(
        (mark, present) -> {
          if (present || !contested.contains(plateOf(mark))) {
            assertThat(found.contains(mark)).as("the library has %s", mark).isEqualTo(present);
          }
        });
  }

  private static String plateOf(String mark) {
    return mark.replaceFirst(" .*", "");
  }

  private static List<String> marks(Study study) {
    return Stream.concat(study.plates().stream().map(Plate::name), comments(study).stream())
        .toList();
  }
}
