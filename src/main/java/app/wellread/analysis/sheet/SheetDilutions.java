package app.wellread.analysis.sheet;

import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.study.Roster;
import app.wellread.analysis.study.StudyCause;
import app.wellread.assay.Dilutions;
import app.wellread.assay.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Compares the dilutions of a sample's runs with those that the sample sheet gives for it. */
public final class SheetDilutions {
  private static final Pattern HEADING = Pattern.compile("(?i)dilution(?:[ _.-]?factor)?");
  private static final Pattern BETWEEN =
      Pattern.compile("(?i)\\s*(?:[;&+]|,\\s|,(?=1[:/])|\\sand\\s)\\s*");

  private SheetDilutions() {}

  static boolean isHeading(String heading) {
    return HEADING.matcher(heading).matches();
  }

  /**
   * A cell may list several, and may give 1:5 as 0.2. Empty if it is missing, or if any part is no
   * dilution.
   */
  public static List<Double> in(String cell) {
    List<Double> factors = new ArrayList<>();
    for (String part : BETWEEN.split(cell, -1)) {
      Double number =
          SheetCell.of(Dilutions.factorIn(part).replaceAll("(?<=[1-9]\\d{0,2}),(?=000)", ""))
              .number();
      if (number == null || number <= 0) {
        return List.of();
      }
      factors.add(number < 1 ? Numbers.round(1 / number, 3) : number);
    }
    return factors;
  }

  /**
   * A run that the sheet does not know is in doubt only while one of the sheet's dilutions has no
   * run. Otherwise it is a repeat at another dilution.
   */
  static Optional<Concern> concern(Group run, List<Roster.Member> runs, List<Double> inSheet) {
    List<Double> withoutRun =
        inSheet.stream()
            .distinct()
            .filter(
                factor ->
                    runs.stream()
                        .noneMatch(other -> areSame(factor, other.group().dilutionFactor())))
            .toList();
    return withoutRun.isEmpty()
            || inSheet.stream().anyMatch(factor -> areSame(factor, run.dilutionFactor()))
        ? Optional.empty()
        : Optional.of(
            Concern.of(new StudyCause.DilutionInSheet(withoutRun, run.dilutionFactor())).in(run));
  }

  private static boolean areSame(double one, double other) {
    return Math.abs(one / other - 1) < 0.01;
  }
}
