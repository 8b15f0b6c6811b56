package app.wellread.analysis.plate;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Well;
import java.util.List;
import java.util.function.Predicate;

/**
 * One line for people, which stands for all the concerns that have one cause.
 *
 * @param parts a line for each sample, where this one sums up many
 * @param reviewed whether nothing is left to do about it, as for any note
 */
public record ReviewItem(
    String title, List<Concern> concerns, List<ReviewItem> parts, boolean reviewed) {
  private static final int MOST_SENTENCES = 4;

  private Concern first() {
    return concerns.get(0);
  }

  /** The same line with some of its concerns. */
  public ReviewItem only(Predicate<Concern> wanted) {
    return new ReviewItem(title, concerns.stream().filter(wanted).toList(), List.of(), reviewed);
  }

  public Effect effect() {
    return first().effect();
  }

  public String kind() {
    return effect().title();
  }

  public Topic topic() {
    return first().cause().topic();
  }

  /** Whether it is decided for whole analytes, and not value by value. */
  public boolean isAboutWholeRuns() {
    return effect() == Effect.FAIL || effect() == Effect.LOOK || first().cause().isOfStudy();
  }

  public boolean isNote() {
    return first().isNote();
  }

  /** A note on one line: its title, and its sentence or the wells that it is about. */
  public String summary() {
    if (wells().isEmpty()) {
      List<String> details = concerns.stream().map(Concern::detail).distinct().toList();
      return details.size() > MOST_SENTENCES
          ? title + " (" + details.size() + "), listed in the Findings table."
          : String.join(" ", details);
    }
    return title + ": " + Words.list(wells().stream().sorted().map(Well::label).toList(), 8) + ".";
  }

  /** The numbers, where one sentence gives them, and what to do. */
  public String explanation() {
    return (detail() + " " + advice()).strip();
  }

  public Check check() {
    return first().check();
  }

  public String advice() {
    return first().cause().advice();
  }

  /** The sentence with the numbers, if one sentence covers the whole line; else empty. */
  public String detail() {
    List<String> details =
        concerns.stream()
            .filter(concern -> concern.check() == check())
            .map(Concern::detail)
            .distinct()
            .toList();
    return details.size() == 1 ? details.get(0) : "";
  }

  public List<Group> groups() {
    return concerns.stream().flatMap(concern -> concern.groups().stream()).distinct().toList();
  }

  public List<Well> wells() {
    return concerns.stream().flatMap(concern -> concern.wells().stream()).distinct().toList();
  }

  /** In spot order; empty where the cause is about every analyte. */
  public List<Analyte> analytes() {
    return concerns.stream().anyMatch(concern -> concern.analyte() == null)
        ? List.of()
        : concerns.stream()
            .map(concern -> requireNonNull(concern.analyte()))
            .distinct()
            .sorted(comparingInt(Analyte::spot))
            .toList();
  }
}
