package app.wellread.analysis.sheet;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.common.Units;
import app.wellread.assay.Analyte;
import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.Numbers;
import app.wellread.assay.SampleNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the user wants of one analyte, as a change to the analyte sheet. The conditions of other
 * analytes follow it to its new name, unit and categories.
 *
 * @param analyte as the final results have it now
 * @param cutOffs in the new unit, and in any order
 * @param renamed the new name of each category that has one, by its old name
 */
public record AnalyteRevision(
    Analyte analyte, String name, String unit, List<CutOffs> cutOffs, Map<String, String> renamed) {
  /** Without a condition, they are for all other samples. */
  public record CutOffs(Bands bands, @Nullable Condition when) {
    boolean isNarrowerThan(CutOffs other) {
      return when != null
          && (other.when == null || (when.isWithin(other.when) && !other.when.isWithin(when)));
    }
  }

  /** {@code sources} are the plates' analytes that are reported as this one. */
  public AnalyteSheet applyTo(FinalSheet sheet, List<Analyte> sources) {
    List<AnalyteSheet.Row> own = ownRows(sources);
    List<AnalyteSheet.Row> rows = new ArrayList<>();
    for (AnalyteSheet.Row row : sheet.typed().rows()) {
      if (sheet.rules().analyteOf(row).equals(Optional.of(analyte.name()))) {
        rows.addAll(own);
        own.clear();
      } else {
        rows.add(
            row.with(
                row.unit(),
                row.categories(),
                sheet.rules().conditionOf(row, test -> follow(test, sheet))));
      }
    }
    rows.addAll(own);
    return AnalyteSheet.of(rows);
  }

  private List<AnalyteSheet.Row> ownRows(List<Analyte> sources) {
    List<AnalyteSheet.Row> own = new ArrayList<>();
    boolean converted =
        cutOffs.isEmpty() && sources.stream().anyMatch(each -> !each.unit().equals(unit));
    for (String source : sources.stream().map(Analyte::name).distinct().toList()) {
      if (!source.equals(name) || converted) {
        own.add(
            new AnalyteSheet.Row(
                0, source, source.equals(name) ? "" : name, converted ? unit : "", "", ""));
      }
    }
    for (CutOffs each : narrowestFirst()) {
      own.add(
          new AnalyteSheet.Row(
              0,
              sources.get(0).name(),
              "",
              unit,
              each.bands().text(),
              each.when() == null ? "" : each.when().text()));
    }
    return own;
  }

  /**
   * The first row that fits applies, so each goes above any that would hide it. The others keep
   * their order.
   */
  private List<CutOffs> narrowestFirst() {
    List<CutOffs> ordered = new ArrayList<>();
    for (CutOffs each : cutOffs) {
      ordered.add(
          (int) ordered.stream().takeWhile(above -> !each.isNarrowerThan(above)).count(), each);
    }
    return ordered;
  }

  Condition.Test follow(Condition.Test test, FinalSheet sheet) {
    if (test.subject().kind() == Condition.Kind.COLUMN
        || !test.subject().name().equals(analyte.name())) {
      return test;
    } else if (test.subject().kind() == Condition.Kind.AMOUNT) {
      int power = Units.power(analyte.unit(), unit).orElse(0);
      return new Condition.Test(
          ConditionReader.amount(name),
          test.operator(),
          power == 0
              ? test.value()
              : Numbers.plain(Units.convert(requireNonNull(test.wanted().number()), power)));
    }
    String category =
        renamed.entrySet().stream()
            .filter(each -> SampleNames.looseKey(each.getKey()).equals(test.wanted().key()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(test.value());
    return new Condition.Test(sheet.rules().reader().category(name), test.operator(), category);
  }
}
