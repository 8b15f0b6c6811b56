package app.wellread.assay;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a group of wells is there for. */
public enum WellType implements Named {
  STANDARD("Calibrator"),
  NEGATIVE("Negative"),
  SAMPLE("Sample"),
  CONTROL("Control");

  private static final String KIND =
      "(?:low?|mid|med|medium|hi|high|[lmh]|pos|positive|kit|assay|plate|quality|internal)";
  private static final String CONTROL_WORD = "(?:ctrl|ctl|control|qc)";
  private static final Pattern STANDARDS =
      name("(?:i?cal|calib|calibrator|std|standard)(?: curve)?");
  private static final Pattern NEGATIVES =
      name(
          "(?:(?:plate|reagent|buffer|assay) )?(?:blank|blk|neg|negative|background|bkg|nsb)(?: "
              + CONTROL_WORD
              + ")?");
  private static final Pattern CONTROLS =
      name(
          "low$|glow$|high$|hhigh$|(?:"
              + KIND
              + " )?"
              + CONTROL_WORD
              + "(?: "
              + KIND
              + ")?(?: level)?");

  private final String title;

  WellType(String title) {
    this.title = title;
  }

  /**
   * The words, with at most a short number or a letter after them. A space stands for any gap, or
   * none.
   */
  private static Pattern name(String words) {
    return Pattern.compile(
        ("(?i)(?:" + words + ")(?: \\d{1,2}|[-_.#\\s]+[A-H])?").replace(" ", "[-_.#\\s]*"));
  }

  /**
   * Guesses a group's type from its name, for use where neither the database nor a template gives
   * the type. The name must be little more than a word such as "Blank" or "Control", so {@code
   * Healthy control 02} stays a sample.
   */
  public static WellType guess(String sampleId) {
    if (STANDARDS.matcher(sampleId).matches()) {
      return STANDARD;
    } else if (NEGATIVES.matcher(sampleId).matches()) {
      return NEGATIVE;
    }
    return CONTROLS.matcher(sampleId).matches() ? CONTROL : SAMPLE;
  }

  public static Optional<WellType> fromTemplate(String word) {
    return Arrays.stream(values())
        .filter(type -> type.title.equalsIgnoreCase(word) || type.id().equalsIgnoreCase(word))
        .findFirst();
  }

  public String title() {
    return title;
  }

  /** The title for an id in a table. Any other text stays as it is. */
  public static String titleOf(String id) {
    return Named.byId(values(), id).map(WellType::title).orElse(id);
  }

  /** The word that Q-View's templates use. */
  public String templateWord() {
    return title.toLowerCase(Locale.ROOT);
  }
}
