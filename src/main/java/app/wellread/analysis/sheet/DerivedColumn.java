package app.wellread.analysis.sheet;

import app.wellread.analysis.common.Lazy;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.study.DerivedAnalyte;
import app.wellread.analysis.study.FinalAnalyte;
import app.wellread.assay.Analyte;
import app.wellread.assay.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Works out one derived analyte for each sample. Any thread may use it. */
public final class DerivedColumn {
  /** Either the fit, or why there is none. A ratio has neither. */
  private record Fitted(@Nullable InflammationFit fit, String problem) {}

  private final DerivedAnalyte definition;
  private final FinalAnalyte reportedAs;
  private final FinalSheet sheet;
  private final Lazy<Fitted> fitted = new Lazy<>(this::fitToStudy);

  DerivedColumn(DerivedAnalyte definition, FinalAnalyte reportedAs, FinalSheet sheet) {
    this.definition = definition;
    this.reportedAs = reportedAs;
    this.sheet = sheet;
  }

  private Fitted fitToStudy() {
    try {
      return new Fitted(
          definition.how().reference() == null ? null : InflammationFit.of(definition, sheet), "");
    } catch (IllegalArgumentException e) {
      return new Fitted(null, String.valueOf(e.getMessage()));
    }
  }

  public Analyte analyte() {
    return reportedAs.analyte();
  }

  public DerivedAnalyte definition() {
    return definition;
  }

  public Optional<InflammationFit> fit() {
    return Optional.ofNullable(fitted.get().fit());
  }

  /** Why no sample has a value; empty if that is not so. */
  public String problem() {
    return fitted.get().problem();
  }

  /** How it is worked out, with the slopes of an adjustment. */
  public String method() {
    return definition.how().title() + fit().map(fit -> ": " + fit.text()).orElse("");
  }

  /** Empty for a sample that has none of the inputs. */
  Optional<FinalCell> value(String sample) {
    List<FinalCell> inputs =
        definition.inputs().stream().flatMap(input -> sheet.value(sample, input).stream()).toList();
    if (inputs.isEmpty()) {
      return Optional.empty();
    }
    List<String> lacking =
        definition.inputs().stream()
            .filter(
                input ->
                    inputs.stream()
                        .noneMatch(
                            cell ->
                                cell.analyte().isSameAs(input)
                                    && cell.isUsable()
                                    && cell.interval().low() >= 0))
            .map(Analyte::name)
            .toList();
    if (!lacking.isEmpty() || !problem().isEmpty()) {
      return Optional.of(
          new DerivedValue(
              sample,
              analyte(),
              inputs,
              null,
              lacking.isEmpty()
                  ? ""
                  : "No value, for lack of " + Words.list(lacking, lacking.size()) + "."));
    }
    Interval bounds = bounds(inputs.stream().map(FinalCell::interval).toList());
    boolean says =
        Double.isFinite(bounds.low())
            && !Double.isNaN(bounds.high())
            && (bounds.low() > 0 || Double.isFinite(bounds.high()));
    return Optional.of(
        says
            ? new DerivedValue(sample, analyte(), inputs, bounds, remark(inputs, bounds))
            : new DerivedValue(
                sample, analyte(), inputs, null, "No value, because its inputs allow any."));
  }

  private Interval bounds(List<Interval> inputs) {
    Interval own =
        fit()
            .map(fit -> fit.adjust(inputs))
            .orElseGet(
                () ->
                    new Interval(
                        inputs.get(0).low() / inputs.get(1).high(),
                        inputs.get(0).high() / inputs.get(1).low()));
    return new Interval(converted(own.low()), converted(own.high()));
  }

  private double converted(double number) {
    return Double.isFinite(number) ? reportedAs.convert(Numbers.round(number, 14)) : number;
  }

  private static String remark(List<FinalCell> inputs, Interval bounds) {
    String limits = bounds.isExact() ? "" : names(inputs, input -> !input.interval().isExact());
    String doubted = names(inputs, input -> input.status() == Status.CHECK);
    return ((limits.isEmpty() ? "" : "Bounds, from the limit of " + limits + ". ")
            + (doubted.isEmpty() ? "" : "It rests on " + doubted + ", still to check."))
        .strip();
  }

  private static String names(List<FinalCell> inputs, Predicate<FinalCell> wanted) {
    return Words.list(
        inputs.stream().filter(wanted).map(input -> input.analyte().name()).toList(),
        inputs.size());
  }
}
