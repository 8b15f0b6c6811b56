package app.wellread.assay;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the user did to a plate. Text that does not apply is empty.
 *
 * @param lot the only lot that it holds for, or empty for any
 * @param wells those that it is about; empty for all of the sample's, or of the plate's
 * @param sampleId the sample that it is about, by its name in the report or at the time of the edit
 * @param analyte empty for all
 * @param value as {@link Action} describes it
 * @param at when it was made, as written
 * @param checks the kinds of doubt that an acceptance is given for; empty for all that are there
 *     when it is made
 * @param source the name of the file that it came from; empty if it was made on the page
 */
@Internal
public record Edit(
    String lot,
    Action action,
    List<Well> wells,
    String sampleId,
    String analyte,
    String value,
    String reason,
    String by,
    String at,
    List<Check> checks,
    String source) {
  /** As the value of an acceptance, it limits that to what needs a look. */
  public static final String LOOK = "look";

  /** As the value of an acceptance, it limits that to what changes no verdict. */
  public static final String WARNING = "warning";

  /** In the value of an acceptance, it comes before the other runs that the user saw. */
  private static final String AGAINST = " against ";

  private static final String NUMBER = "-?\\d{1,15}(?:\\.\\d{1,20})?";
  private static final Pattern RANGE = Pattern.compile("(" + NUMBER + ")?\\.\\.(" + NUMBER + ")?");

  private static final Pattern TARGET = Pattern.compile("(" + NUMBER + ") sd (" + NUMBER + ")");

  /** What a control usually reads, and one standard deviation of that. */
  public record Target(double centre, double sd) {
    /** As the value of an edit. */
    public String asTyped() {
      return Numbers.plain(centre) + " sd " + Numbers.plain(sd);
    }
  }

  /** What an edit does. The ids are those of the {@code action} column. */
  public enum Action implements Named {
    EXCLUDE,
    /** The value is the new name. */
    RENAME,
    /** The value is the id of a {@link WellType}. */
    SET_TYPE,
    /** The value is the factor. */
    SET_DILUTION,
    USE_RECALCULATED,
    /** The value is a range such as {@code 80..120}, of which one end may be left out. */
    CONTROL_RANGE,
    NO_HOOK,
    /**
     * A value is the number that was accepted, {@link Edit#LOOK} or {@link Edit#WARNING}. The edit
     * then holds for that only.
     */
    ACCEPT,
    /** A value may be the id of a {@link Check}, whose findings are then marked as looked at. */
    COMMENT,
    /** The values are not to be used, and their samples are to be run again. */
    REJECT,
    /** The value is a centre and an SD, such as {@code 100 sd 8}. */
    CONTROL_TARGET;

    /** Whether it changes a whole group, and so must name one. */
    public boolean isOfGroup() {
      return this == RENAME || this == SET_TYPE || this == SET_DILUTION;
    }

    /** Whether it holds for other plates of the same lot. */
    public boolean isOfLot() {
      return isOfControl() || this == NO_HOOK;
    }

    /** Whether it says what a control should read. */
    public boolean isOfControl() {
      return this == CONTROL_RANGE || this == CONTROL_TARGET;
    }
  }

  /** The message of a refusal is a sentence for the user. */
  public Edit {
    wells = List.copyOf(wells);
    checks = checks.stream().distinct().sorted().toList();
    require(
        !action.isOfGroup() || !wells.isEmpty() || !sampleId.isEmpty(),
        "It needs wells or a sample_id.");
    switch (action) {
      case RENAME -> require(!value.isBlank(), "It needs the new name as its value.");
      case SET_TYPE ->
          require(
              Named.byId(WellType.values(), value).isPresent(),
              "Its value must be standard, negative, sample or control.");
      case SET_DILUTION ->
          require(
              value.matches(NUMBER) && Double.parseDouble(value) > 1e-9,
              "Its value must be a dilution factor above 0, such as 20.");
      case CONTROL_RANGE ->
          require(isRange(value), "Its value must be a range from low to high, such as 80..120.");
      case CONTROL_TARGET ->
          require(
              target(value).isPresent(),
              "Its value must be a centre and an SD above 0, such as 100 sd 8.");
      default -> {}
    }
  }

  private static void require(boolean sound, String problem) {
    if (!sound) {
      throw new IllegalArgumentException(problem);
    }
  }

  private static boolean isRange(String text) {
    Double low = end(text, 1);
    Double high = end(text, 2);
    if (low == null || high == null) {
      return low != null || high != null;
    }
    return low <= high;
  }

  private static @Nullable Double end(String range, int which) {
    Matcher ends = RANGE.matcher(range);
    return ends.matches() && ends.group(which) != null ? Double.valueOf(ends.group(which)) : null;
  }

  private static Optional<Target> target(String text) {
    Matcher parts = TARGET.matcher(text);
    return !parts.matches()
        ? Optional.empty()
        : Optional.of(
                new Target(Double.parseDouble(parts.group(1)), Double.parseDouble(parts.group(2))))
            .filter(target -> target.centre() > 0 && target.sd() > 0);
  }

  /** The value of a {@code control_target}. */
  public Target target() {
    return target(value).orElseThrow();
  }

  /** An edit with no reason, author or time yet. */
  public static Edit of(
      Action action, List<Well> wells, String sampleId, String analyte, String value) {
    return new Edit("", action, wells, sampleId, analyte, value, "", "", "", List.of(), "");
  }

  public Edit signed(String why, String who, String when) {
    return new Edit(lot, action, wells, sampleId, analyte, value, why, who, when, checks, source);
  }

  public Edit in(List<Well> other) {
    return new Edit(lot, action, other, sampleId, analyte, value, reason, by, at, checks, source);
  }

  public Edit forLot(String other) {
    return new Edit(other, action, wells, sampleId, analyte, value, reason, by, at, checks, source);
  }

  public Edit despite(List<Check> doubts) {
    return new Edit(lot, action, wells, sampleId, analyte, value, reason, by, at, doubts, source);
  }

  public Edit from(String file) {
    return new Edit(lot, action, wells, sampleId, analyte, value, reason, by, at, checks, file);
  }

  /** Equal for one edit that came by two ways. */
  public Edit withoutSource() {
    return from("");
  }

  /** Who made it, and the file that it came from. */
  public String author() {
    return source.isEmpty() ? by : by.isEmpty() ? "From " + source : by + ", from " + source;
  }

  public @Nullable Double low() {
    return end(value, 1);
  }

  public @Nullable Double high() {
    return end(value, 2);
  }

  public boolean isAbout(Analyte other) {
    return analyte.isEmpty() || SampleNames.key(analyte).equals(SampleNames.key(other.name()));
  }

  /** Whether it names wells or a sample, and so is not about the whole plate. */
  public boolean hasPlace() {
    return !wells.isEmpty() || !sampleId.isEmpty();
  }

  public boolean isForLook() {
    return value.equalsIgnoreCase(LOOK);
  }

  public boolean isForWarning() {
    return value.equalsIgnoreCase(WARNING);
  }

  /** The value of an acceptance of this number, which these other runs contradict. */
  public static String acceptedAt(String number, List<String> rivals) {
    return rivals.isEmpty() ? number : number + AGAINST + String.join(" and ", rivals);
  }

  /** The number that an acceptance is for; empty if it holds for any. */
  public String acceptedNumber() {
    return isForLook() || isForWarning() ? "" : value.split(AGAINST, 2)[0];
  }

  /** The other runs that an acceptance was given against; empty if it names none. */
  public List<String> acceptedRivals() {
    String[] parts = value.split(AGAINST, 2);
    return parts.length < 2 ? List.of() : List.of(parts[1].split(" and ", -1));
  }

  /** The check whose findings a comment marks as looked at. */
  public Optional<Check> reviewedCheck() {
    return action == Action.COMMENT ? Named.byId(Check.values(), value) : Optional.empty();
  }

  /** What was done, in lab words and without the reason: "Excluded B3 of S1 for IL-6". */
  public String describe() {
    String place =
        wells.isEmpty()
            ? sampleId
            : sampleId.isEmpty() ? Well.join(wells) : sampleId + " (" + Well.join(wells) + ")";
    String scope =
        place.isEmpty()
            ? (analyte.isEmpty() ? "the whole plate" : analyte)
            : place + (analyte.isEmpty() ? "" : " for " + analyte);
    String analytes = analyte.isEmpty() ? "every analyte" : analyte;
    String controls = (place.isEmpty() ? "the controls" : place) + " for " + analytes;
    return switch (action) {
      case EXCLUDE ->
          "Excluded "
              + (wells.isEmpty() || sampleId.isEmpty()
                  ? scope
                  : Well.join(wells)
                      + " of "
                      + sampleId
                      + (analyte.isEmpty() ? "" : " for " + analyte));
      case RENAME -> "Renamed " + place + " to " + value;
      case SET_TYPE -> "Made " + place + " a " + WellType.titleOf(value).toLowerCase(Locale.ROOT);
      case SET_DILUTION -> "Set the dilution of " + place + " to 1:" + value;
      case USE_RECALCULATED -> "Used Wellread's curve for " + analytes;
      case CONTROL_RANGE ->
          "Set the range of " + controls + " to " + value.replace("..", " – ").strip();
      case CONTROL_TARGET ->
          "Set the target of " + controls + " to " + value.replace(" sd ", ", with an SD of ");
      case NO_HOOK -> "Ruled out a hook for " + analytes;
      case ACCEPT ->
          "Accepted " + scope + (acceptedNumber().isEmpty() ? "" : " at " + value) + despite();
      case REJECT -> "Rejected " + scope + ", to run again";
      case COMMENT ->
          reviewedCheck()
              .map(check -> "Looked at “" + check.title() + "” for " + scope)
              .orElse("Commented on " + scope + (value.isEmpty() ? "" : ": " + value));
    };
  }

  private String despite() {
    return checks.isEmpty()
        ? ""
        : checks.stream()
            .map(check -> "“" + check.title() + "”")
            .collect(joining(", ", ", despite ", ""));
  }
}
