package app.wellread.analysis.plate;

import java.util.List;
import java.util.stream.Stream;

/**
 * What the other runs and plates of a study show about one plate.
 *
 * @param trended the controls' values that were held against a centre and a spread
 */
public record FromStudy(List<Concern> concerns, List<Value> trended) {
  public static final FromStudy NOTHING = new FromStudy(List.of(), List.of());

  FromStudy plus(List<Concern> more) {
    return new FromStudy(Stream.concat(concerns.stream(), more.stream()).toList(), trended);
  }

  boolean isTrended(Value control) {
    return trended.stream()
        .anyMatch(
            each ->
                each.group().equals(control.group())
                    && each.analyte().spot() == control.analyte().spot());
  }
}
