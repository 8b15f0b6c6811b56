package app.wellread.read.saved;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Grouping;
import app.wellread.assay.InputFile;
import app.wellread.assay.Named;
import app.wellread.assay.Plan;
import app.wellread.assay.RerunChoice;
import app.wellread.assay.SampleSheet;
import app.wellread.read.saved.SavedFile.MayLack;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The choices for the final sheet, with the whole sample sheet. */
record SavedFinal(
    String below,
    String above,
    @MayLack @Nullable Sheet samples,
    @MayLack @Nullable SavedInput samplesFile,
    @MayLack @Nullable List<Rerun> reruns,
    @MayLack @Nullable Analytes analytes,
    @MayLack @Nullable String groupBy,
    @MayLack @Nullable List<SavedEdit> edits,
    @MayLack @Nullable String thenBy,
    @MayLack @Nullable Visits visits,
    @MayLack @Nullable SavedPlan plan) {

  record Visits(String person, String visit, List<String> order) {}

  record SavedPlan(
      @MayLack @Nullable SavedTemplate template,
      @MayLack Plan.@Nullable Counts counts,
      List<Double> dilutions,
      String together,
      String balance) {
    static SavedPlan of(Plan plan) {
      return new SavedPlan(
          plan.template() == null ? null : SavedTemplate.of(plan.template()),
          plan.counts(),
          plan.dilutions(),
          plan.together(),
          plan.balance());
    }

    Plan plan() {
      return new Plan(
          template == null ? null : template.template(), counts, dilutions, together, balance);
    }
  }

  record Rerun(String sample, double proposed, @MayLack @Nullable Double dilution) {}

  record Sheet(
      String fileName,
      List<String> headings,
      List<List<String>> rows,
      int idColumn,
      @MayLack @Nullable Boolean idChosen,
      @MayLack @Nullable List<String> answers,
      @MayLack @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable List<Integer> lines) {
    static Sheet of(SampleSheet sheet) {
      return new Sheet(
          sheet.fileName(),
          sheet.headings(),
          sheet.rows(),
          sheet.idColumn(),
          sheet.idChosen(),
          sheet.answers().stream().sorted().map(Named::id).toList(),
          sheet.lines());
    }

    SampleSheet sheet() {
      return new SampleSheet(
          fileName,
          headings,
          rows,
          idColumn,
          Boolean.TRUE.equals(idChosen),
          requireNonNullElse(answers, List.<String>of()).stream()
              .map(id -> SavedFile.named(SampleSheet.Answer.values(), id))
              .collect(toSet()),
          requireNonNullElse(lines, List.of()));
    }
  }

  record Analytes(String fileName, List<AnalyteRow> rows, List<String> remarks) {
    static Analytes of(AnalyteSheet sheet) {
      return new Analytes(
          sheet.fileName(), sheet.rows().stream().map(AnalyteRow::of).toList(), sheet.remarks());
    }

    AnalyteSheet sheet() {
      return new AnalyteSheet(fileName, rows.stream().map(AnalyteRow::row).toList(), remarks);
    }
  }

  record AnalyteRow(
      int line,
      String analyte,
      String name,
      String unit,
      String categories,
      String when,
      @MayLack @Nullable String problem,
      @MayLack @Nullable String derive,
      @MayLack @Nullable String compare) {
    static AnalyteRow of(AnalyteSheet.Row row) {
      return new AnalyteRow(
          row.line(),
          row.analyte(),
          row.name(),
          row.unit(),
          row.categories(),
          row.when(),
          row.problem(),
          row.derive(),
          row.compare());
    }

    AnalyteSheet.Row row() {
      return new AnalyteSheet.Row(
          line,
          analyte,
          name,
          unit,
          categories,
          when,
          requireNonNullElse(derive, ""),
          requireNonNullElse(compare, ""),
          requireNonNullElse(problem, ""));
    }
  }

  static SavedFinal of(FinalOptions options) {
    SampleSheet sheet = options.samples();
    InputFile file = options.samplesFile();
    Grouping grouping = options.grouping();
    return new SavedFinal(
        options.below().id(),
        options.above().id(),
        sheet == null ? null : Sheet.of(sheet),
        file == null ? null : SavedInput.of(file),
        options.reruns().stream()
            .map(each -> new Rerun(each.sample(), each.proposed(), each.dilution()))
            .toList(),
        Analytes.of(options.analytes()),
        grouping.columns().stream().findFirst().orElse(""),
        options.edits().stream().map(SavedEdit::of).toList(),
        grouping.columns().stream().skip(1).findFirst().orElse(null),
        (grouping.person() + grouping.visit()).isEmpty()
            ? null
            : new Visits(grouping.person(), grouping.visit(), grouping.visitOrder()),
        options.plan() == null ? null : SavedPlan.of(options.plan()));
  }

  FinalOptions options() {
    return new FinalOptions(
        SavedFile.named(FinalOptions.Below.values(), below),
        SavedFile.named(FinalOptions.Above.values(), above),
        samples == null ? null : samples.sheet(),
        samplesFile == null ? null : samplesFile.input(),
        reruns == null
            ? List.of()
            : reruns.stream()
                .map(each -> new RerunChoice(each.sample(), each.proposed(), each.dilution()))
                .toList(),
        analytes == null ? AnalyteSheet.NONE : analytes.sheet(),
        grouping(),
        edits == null ? List.of() : edits.stream().map(SavedEdit::edit).toList(),
        plan == null || samples == null ? null : plan.plan());
  }

  private Grouping grouping() {
    Grouping split =
        Grouping.NONE.by(List.of(requireNonNullElse(groupBy, ""), requireNonNullElse(thenBy, "")));
    return visits == null
        ? split
        : split.following(visits.person(), visits.visit()).inOrder(visits.order());
  }
}
