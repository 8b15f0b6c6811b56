package app.wellread.analysis.common;

import app.wellread.assay.Numbers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** Helps to put names and numbers into sentences. */
public final class Words {
  private Words() {}

  /** {@code A, B and C}; or {@code A, B, C and 4 more}, where there are more than {@code most}. */
  public static String list(Collection<String> names, int most) {
    List<String> shown = new ArrayList<>(names.stream().limit(most).toList());
    if (names.size() > most) {
      shown.add((names.size() - most) + " more");
    }
    int last = shown.size() - 1;
    return last < 1
        ? String.join("", shown)
        : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
  }

  public static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** The text with a full stop, unless it has its own ending. */
  public static String sentence(String text) {
    return text.isEmpty() || ".!?".indexOf(text.charAt(text.length() - 1)) >= 0 ? text : text + ".";
  }

  /** How far a ratio is from 1, in round figures: {@code about 60%} for 1.58 and for 0.41. */
  public static String roughly(double ratio) {
    double percent = 100 * Math.abs(ratio - 1);
    int step = percent < 10 ? 1 : percent < 30 ? 5 : 10;
    return "about " + Numbers.percent(step * Math.rint(percent / step));
  }

  /** {@code neat} or {@code 1:50}. */
  public static String dilution(double factor) {
    return factor == 1 ? "neat" : "1:" + Numbers.exact(factor);
  }

  /** One list of the sentences of two, without the empty ones. */
  public static List<String> parts(List<String> first, List<String> then) {
    List<String> all = new ArrayList<>(first);
    all.addAll(then);
    all.removeIf(String::isEmpty);
    return Collections.unmodifiableList(all);
  }

  /** How a ratio differs from 1: {@code +40%}. */
  public static String change(double ratio) {
    return (ratio >= 1 ? "+" : "−") + Numbers.percent(Math.rint(100 * Math.abs(ratio - 1)));
  }
}
