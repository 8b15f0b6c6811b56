package app.wellread.analysis.study;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.joining;

import app.wellread.assay.Named;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a final value is worked out from others, as the analyte sheet's {@code derive} says it.
 *
 * @param inputs their names. For {@code BRINDA} they are the analyte, CRP and AGP, and one of the
 *     markers may be empty
 * @param reference null for a ratio
 */
public record Derivation(Method method, List<String> inputs, @Nullable Reference reference) {
  private static final Pattern CALL = Pattern.compile("(?is)\\s*(ratio|brinda)\\s*\\((.*)\\)\\s*");
  private static final String FORMS =
      "Write it as ratio(sTfR, Ferritin), or as brinda(Ferritin, CRP, AGP, children) with children,"
          + " women or own.";

  /** The two forms that there are. */
  public enum Method implements Named {
    RATIO,
    BRINDA
  }

  /** Whose level of inflammation a value is adjusted to. */
  public enum Reference implements Named {
    CHILDREN("preschool children"),
    WOMEN("women of reproductive age"),
    OWN("this study's lowest deciles");

    private final String title;

    Reference(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  /** The message of a refusal is a sentence for the user. */
  public Derivation {
    inputs = List.copyOf(inputs);
    List<String> given = inputs.stream().filter(not(String::isEmpty)).toList();
    if (inputs.size() != (method == Method.RATIO ? 2 : 3)
        || inputs.get(0).isEmpty()
        || (method == Method.BRINDA) == (reference == null)) {
      throw new IllegalArgumentException(FORMS);
    } else if (given.size() < 2 || Set.copyOf(given).size() < given.size()) {
      throw new IllegalArgumentException(
          method == Method.RATIO
              ? "A ratio needs two different analytes."
              : "The adjustment needs CRP, AGP or both, each as an analyte of its own.");
    }
  }

  /** Names that hold a comma are parted by semicolons. */
  static Derivation parse(String text) {
    Matcher call = CALL.matcher(text);
    if (!call.matches()) {
      throw new IllegalArgumentException(FORMS);
    }
    List<String> parts =
        Arrays.stream(call.group(2).split(call.group(2).contains(";") ? ";" : ",", -1))
            .map(String::strip)
            .toList();
    return call.group(1).equalsIgnoreCase(Method.RATIO.id())
        ? new Derivation(Method.RATIO, parts, null)
        : new Derivation(
            Method.BRINDA,
            parts.subList(0, parts.size() - 1),
            Named.byId(Reference.values(), parts.get(parts.size() - 1)).orElse(null));
  }

  public Derivation withInputs(UnaryOperator<String> change) {
    return new Derivation(
        method,
        inputs.stream().map(name -> name.isEmpty() ? name : change.apply(name)).toList(),
        reference);
  }

  /** As {@link #parse} reads it. */
  public String text() {
    String between = inputs.stream().anyMatch(name -> name.contains(",")) ? "; " : ", ";
    return method.id()
        + "("
        + String.join(between, inputs)
        + (reference == null ? "" : between + reference.id())
        + ")";
  }

  /** "sTfR divided by Ferritin". */
  public String title() {
    return reference == null
        ? inputs.get(0) + " divided by " + inputs.get(1)
        : inputs.get(0)
            + " adjusted for "
            + inputs.stream().skip(1).filter(not(String::isEmpty)).collect(joining(" and "))
            + " (BRINDA, "
            + reference.title()
            + ")";
  }
}
