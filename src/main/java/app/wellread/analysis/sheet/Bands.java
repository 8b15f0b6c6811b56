package app.wellread.analysis.sheet;

import app.wellread.analysis.common.Units;
import app.wellread.assay.Numbers;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Categories with the cut-offs between them, as in {@code low < 15 <= normal}.
 *
 * @param names from the lowest up, one more than the cut-offs
 */
public record Bands(List<String> names, List<CutOff> cutOffs) {
  public static final String INDETERMINATE = "indeterminate";

  private static final Pattern SIGN = Pattern.compile("<\\s*=|<|≤");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,15}([.,]\\d{1,15})?|[.,]\\d{1,15}");
  private static final Pattern THOUSANDS =
      Pattern.compile("[1-9]\\d{0,2},\\d{3}|[1-9]\\d{0,2}\\.000");

  /** {@code belongsBelow} says that a value on the cut-off is in the lower category. */
  public record CutOff(double value, boolean belongsBelow) {}

  /** The message of a refusal is a sentence for the user. */
  public Bands {
    require(
        names.size() == cutOffs.size() + 1 && !cutOffs.isEmpty(),
        "Write the categories as in “low < 15 <= normal”.");
    require(
        names.stream().noneMatch(name -> name.isBlank() || name.matches("(?s).*[<>=≤≥].*")),
        "Each category needs a name, without <, > or =. They go from the lowest up, as in “low < 15"
            + " <= normal”.");
    require(
        names.stream().noneMatch(INDETERMINATE::equalsIgnoreCase),
        "“indeterminate” is kept for values whose category is not known.");
    require(
        IntStream.range(1, cutOffs.size())
            .allMatch(i -> cutOffs.get(i - 1).value() < cutOffs.get(i).value()),
        "The cut-offs are out of order. They go from the lowest up.");
  }

  private static void require(boolean sound, String problem) {
    if (!sound) {
      throw new IllegalArgumentException(problem);
    }
  }

  static Bands parse(String typed) {
    String text = Normalizer.normalize(typed, Normalizer.Form.NFC).replaceAll("[\\s\\p{Z}]+", " ");
    List<String> parts = Arrays.stream(SIGN.split(text, -1)).map(String::strip).toList();
    List<Boolean> orEqual =
        SIGN.matcher(text).results().map(sign -> !sign.group().equals("<")).toList();
    require(parts.size() % 2 == 1, "Write the categories as in “low < 15 <= normal”.");
    List<CutOff> cutOffs = new ArrayList<>();
    for (int i = 1; i < parts.size(); i += 2) {
      double value = number(parts.get(i));
      require(
          !orEqual.get(i - 1).equals(orEqual.get(i)),
          "Put <= on one side of "
              + parts.get(i)
              + " and < on the other, to say which category it belongs to.");
      cutOffs.add(new CutOff(value, orEqual.get(i - 1)));
    }
    return new Bands(
        IntStream.iterate(0, i -> i < parts.size(), i -> i + 2).mapToObj(parts::get).toList(),
        cutOffs);
  }

  private static double number(String text) {
    require(NUMBER.matcher(text).matches(), "The cut-off “" + text + "” is not a plain number.");
    require(
        !THOUSANDS.matcher(text).matches(),
        "The cut-off “"
            + text
            + "” could be "
            + Numbers.exact(Double.parseDouble(text.replace(',', '.')))
            + " or "
            + text.replaceAll("[.,]", "")
            + ". Write it in one of those ways.");
    return Double.parseDouble(text.replace(',', '.'));
  }

  /** As {@link #parse} reads it. */
  public String text() {
    StringBuilder text = new StringBuilder(names.get(0));
    for (int i = 0; i < cutOffs.size(); i++) {
      CutOff cut = cutOffs.get(i);
      text.append(cut.belongsBelow() ? " <= " : " < ")
          .append(BigDecimal.valueOf(cut.value()).stripTrailingZeros().toPlainString())
          .append(cut.belongsBelow() ? " < " : " <= ")
          .append(names.get(i + 1));
    }
    return text.toString();
  }

  Bands converted(int power) {
    return new Bands(
        names,
        cutOffs.stream()
            .map(cut -> new CutOff(Units.convert(cut.value(), power), cut.belongsBelow()))
            .toList());
  }

  /** Every category that a value in the interval could be in. */
  List<String> reachedBy(Interval value) {
    // A value below range may be zero itself.
    boolean reachesLow = value.isExact() || value.low() == 0;
    int first =
        (int)
            cutOffs.stream()
                .filter(
                    cut ->
                        cut.value() < value.low()
                            || (cut.value() == value.low() && !(reachesLow && cut.belongsBelow())))
                .count();
    int last =
        value.isExact()
            ? first
            : (int) cutOffs.stream().filter(cut -> cut.value() < value.high()).count();
    return names.subList(Math.min(first, last), last + 1);
  }
}
