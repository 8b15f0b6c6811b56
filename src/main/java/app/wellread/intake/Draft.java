package app.wellread.intake;

import app.wellread.assay.InputFile;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.read.Batch;
import app.wellread.read.ReadException;
import app.wellread.read.files.ReadFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The working state of one run of {@link StudyAssembler}: the study so far, and the failures,
 * warnings, remarks and questions about its files. For use by one thread.
 */
final class Draft {
  private static final int MOST_NAMES = 3;

  private final Study open;
  private final Room room;
  private final Set<InputFile> taken = new LinkedHashSet<>();
  private final List<Assembly.Failure> failures = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<String> remarks = new ArrayList<>();
  private final List<String> passedOver = new ArrayList<>();
  private final List<Question> questions = new ArrayList<>();
  private Study study;

  Draft(Study open, Room room) {
    this.open = open;
    this.room = room;
    study = open;
  }

  /** The study before these files came. */
  Study open() {
    return open;
  }

  Study study() {
    return study;
  }

  /** Whether the plate came with these files. Those that were open keep their names. */
  boolean isNew(Plate plate) {
    return open.plate(plate.name()).isEmpty();
  }

  /** For a change that takes no more room. */
  void set(Study next) {
    study = next;
  }

  /** Takes the study that a file gives, if there is room for it. Returns whether there was. */
  boolean take(InputFile file, Study next) {
    try {
      room.require(next);
    } catch (Batch.Declined e) {
      decline(file, String.valueOf(e.getMessage()));
      return false;
    }
    study = next;
    taken.add(file);
    return true;
  }

  void decline(InputFile file, String why) {
    failures.add(new Assembly.Failure(new IOException(file.name() + ": " + why), null));
  }

  /**
   * A file that cannot be used is a failure where the user would miss it, and is else passed over.
   */
  boolean refuse(ReadFile file, ReadException cause) {
    boolean missed = file.member().isMissed(cause);
    if (missed) {
      failures.add(new Assembly.Failure(cause, file.file()));
    } else {
      passOver(file.member().name());
    }
    return missed;
  }

  boolean hasFailures() {
    return !failures.isEmpty();
  }

  void passOver(String name) {
    passedOver.add(name);
  }

  void remark(String sentence) {
    remarks.add(sentence);
  }

  void warn(String sentence) {
    warnings.add(sentence);
  }

  void ask(Question question) {
    questions.add(question);
  }

  Assembly finish(Map<String, FileUse> uses, List<InputFile> waiting) {
    if (!passedOver.isEmpty()) {
      remarks.add(
          "Passed over "
              + Numbers.count(passedOver.size(), "other file")
              + ": "
              + String.join(", ", passedOver.subList(0, Math.min(MOST_NAMES, passedOver.size())))
              + (passedOver.size() > MOST_NAMES ? " and more." : "."));
    }
    return new Assembly(
        study,
        List.copyOf(taken),
        Map.copyOf(uses),
        waiting,
        List.copyOf(questions),
        List.copyOf(failures),
        List.copyOf(warnings),
        List.copyOf(remarks));
  }
}
