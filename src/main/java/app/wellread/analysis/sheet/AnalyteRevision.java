package app.wellread.analysis.sheet;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.common.Units;
import app.wellread.analysis.study.DerivedAnalyte;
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
 * @param compare the column of the sample sheet that has another assay's results; may be empty
 */
public record AnalyteRevision(
    Analyte analyte,
    String name,
    String unit,
    List<CutOffs> cutOffs,
    Map<String, String> renamed,
    String compare) {

  /** For another name or unit alone. */
  AnalyteRevision(Analyte analyte, String name, String unit) {
    this(analyte, name, unit, List.of(), Map.of(), "");
  }

  /** Without a condition, they are for all other samples. */
  public record CutOffs(Bands bands, @Nullable Condition when) {
    boolean isNarrowerThan(CutOffs other) {
      return when != null
          && (other.when == null || (when.isWithin(other.when) && !other.when.isWithin(when)));
    }
  }

  /** {@code sources} are the plates' analytes that are reported as this one. */
  public AnalyteSheet applyTo(FinalSheet sheet, List<Analyte> sources) {
    DerivedAnalyte derived = sheet.names().derived(analyte.name()).orElse(null);
    List<AnalyteSheet.Row> own =
        derived == null ? ownRows(sources, sources.get(0).name()) : ownRows(List.of(), name);
    boolean converted = derived != null && !derived.analyte().unit().equals(unit);
    AnalyteSheet.Row rest =
        new AnalyteSheet.Row(
                0,
                derived == null ? sources.get(0).name() : name,
                "",
                converted ? unit : "",
                "",
                "")
            .deriving(derived == null ? "" : derived.how().text())
            .comparedWith(compare);
    if (!rest.isBlank()) {
      own.add(0, rest);
    }
    List<AnalyteSheet.Row> rows = new ArrayList<>();
    for (AnalyteSheet.Row row : sheet.typed().rows()) {
      if (sheet.rules().analyteOf(row).equals(Optional.of(analyte.name()))) {
        rows.addAll(own);
        own.clear();
      } else {
        rows.add(follow(row, sheet));
      }
    }
    rows.addAll(own);
    return AnalyteSheet.of(rows);
  }

  private AnalyteSheet.Row follow(AnalyteSheet.Row row, FinalSheet sheet) {
    String derive =
        sheet.names().derived().stream()
            .filter(column -> column.line() == row.line())
            .map(
                column ->
                    column
                        .how()
                        .withInputs(input -> input.equals(analyte.name()) ? name : input)
                        .text())
            .findFirst()
            .orElse(row.derive());
    return row.with(
            row.unit(),
            row.categories(),
            sheet.rules().conditionOf(row, test -> follow(test, sheet)))
        .deriving(derive);
  }

  private List<AnalyteSheet.Row> ownRows(List<Analyte> sources, String called) {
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
              called,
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
