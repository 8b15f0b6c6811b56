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

  private static final Pattern STANDARDS = words("cal|ical|calibrator|std|standard");
  private static final Pattern NEGATIVES = words("blank|neg|negative");
  private static final Pattern CONTROLS = words("^(?:low|glow|high|hhigh)$|ctrl|control|qc");

  private final String title;

  WellType(String title) {
    this.title = title;
  }

  /** A number may follow a word directly, as in {@code Cal1}; a letter may not. */
  private static Pattern words(String choices) {
    return Pattern.compile("(?i)(?<![\\p{L}\\d])(?:" + choices + ")(?!\\p{L})");
  }

  /** The last resort, where neither the database nor a template gives the type. */
  public static WellType guess(String sampleId) {
    if (STANDARDS.matcher(sampleId).find()) {
      return STANDARD;
    } else if (NEGATIVES.matcher(sampleId).find()) {
      return NEGATIVE;
    }
    return CONTROLS.matcher(sampleId).find() ? CONTROL : SAMPLE;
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
