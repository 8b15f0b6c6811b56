package app.wellread.web.review;

import static java.util.Comparator.comparingDouble;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.review.CauseStep;
import app.wellread.analysis.review.DilutionStep;
import app.wellread.analysis.review.LotStep;
import app.wellread.analysis.review.RunStep;
import app.wellread.analysis.review.SampleStep;
import app.wellread.analysis.review.SamplesStep;
import app.wellread.analysis.study.Agreement;
import app.wellread.analysis.study.SampleRun;
import app.wellread.analysis.study.WrongDilution;
import app.wellread.assay.Analyte;
import app.wellread.chart.AgreementCharts;
import app.wellread.chart.Chart;
import app.wellread.chart.LeveyJennings;
import app.wellread.chart.Notice;
import app.wellread.web.ui.DilutionTiles;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Sheet;
import app.wellread.web.ui.Widgets;
import app.wellread.web.view.StepFocus;
import app.wellread.web.view.TableView;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The pictures for a question about the study, or about several samples. */
final class CauseEvidence {

  private final StudyAnalysis study;
  private final Surroundings surroundings;

  private CauseEvidence(Screen screen) {
    study = screen.analysis();
    surroundings = new Surroundings(screen);
  }

  static Div of(Screen screen, CauseStep step, StepFocus focus) {
    CauseEvidence evidence = new CauseEvidence(screen);
    if (step instanceof DilutionStep dilutions) {
      return Widgets.div(
          "evidence",
          DilutionTiles.of(
              dilutions.patterns(), analyte -> OptionTable.tick(screen, focus, analyte, "")));
    } else if (step instanceof LotStep lot) {
      return evidence.ofLot(lot);
    } else if (step instanceof SamplesStep samples) {
      return evidence.ofSamples(samples);
    }
    return RunEvidence.of(screen, (RunStep) step);
  }

  private Div with(String title, List<Sheet.Heading> headings, List<List<Sheet.Cell>> rows) {
    Sheet sheet = new Sheet(title, new TableView());
    sheet.show(headings, rows.size(), rows::get);
    return Widgets.div("evidence", sheet, surroundings);
  }

  private Div ofLot(LotStep step) {
    List<Analyte> analytes =
        Analyte.distinct(
            Stream.concat(
                step.shift().analytes().stream(),
                step.shift().first().plate().analytes().stream()));
    showLot(step, analytes.get(0));
    Function<Function<Analyte, String>, Stream<Sheet.Cell>> cells =
        text ->
            analytes.stream()
                .map(
                    analyte ->
                        new Sheet.Cell(text.apply(analyte), "", "", () -> showLot(step, analyte)));
    return with(
        step.title(),
        Stream.concat(
                Stream.of(new Sheet.Heading("In the new lot", "frozen")),
                analytes.stream().map(analyte -> new Sheet.Heading(analyte.name(), "number")))
            .toList(),
        List.of(
            row("The controls", cells.apply(step.shift()::changeOf)),
            row(
                "Samples on both lots",
                cells.apply(
                    analyte ->
                        step.shared(study, analyte)
                            .map(each -> Words.change(each.ratio()))
                            .orElse(""))),
            row(
                "How many",
                cells.apply(
                    analyte ->
                        step.shared(study, analyte)
                            .map(each -> Integer.toString(each.pairs().size()))
                            .orElse("0")))));
  }

  private static List<Sheet.Cell> row(String label, Stream<Sheet.Cell> cells) {
    return Stream.concat(Stream.of(Sheet.Cell.of(label)), cells).toList();
  }

  private void showLot(LotStep step, Analyte analyte) {
    surroundings.showCharts(
        LeveyJennings.of(study, analyte).stream()
            .findFirst()
            .orElseGet(() -> new Notice(analyte.name(), "No control has a concentration.")),
        step.shared(study, analyte)
            .<Chart>map(AgreementCharts::of)
            .orElseGet(
                () ->
                    new Notice(
                        "Samples on both lots",
                        "None is in range on both lots for " + analyte.name() + ".")));
  }

  private Div ofSamples(SamplesStep step) {
    List<Analyte> analytes =
        Analyte.distinct(step.samples().stream().flatMap(sample -> sample.analytes().stream()));
    showSamples(
        step,
        analytes.stream()
            .max(
                comparingDouble(
                    analyte ->
                        pairs(step, analyte).stream()
                            .mapToDouble(pair -> Math.log(pair.second() / pair.first()))
                            .sum()))
            .orElseThrow());
    if (step.kind() == SamplesStep.Kind.WRONG_DILUTIONS) {
      return with(
          step.title(),
          List.of(
              new Sheet.Heading("Sample", "frozen"),
              new Sheet.Heading("What was found", "wrapped")),
          step.samples().stream()
              .map(
                  sample ->
                      row(
                          sample.name(),
                          sample.concerns().stream()
                              .filter(doubt -> doubt.cause().topic() == WrongDilution.TOPIC)
                              .limit(1)
                              .map(doubt -> Sheet.Cell.of(doubt.detail()))))
              .toList());
    }
    List<List<Sheet.Cell>> rows =
        step.samples().stream()
            .flatMap(
                sample ->
                    sample.runs().stream()
                        .map(
                            run ->
                                row(
                                    sample.name()
                                        + ", "
                                        + Words.dilution(run.group().dilutionFactor())
                                        + (study.isJoined() ? ", " + run.plate().name() : ""),
                                    analytes.stream()
                                        .map(
                                            analyte ->
                                                run.value(analyte)
                                                    .map(
                                                        value ->
                                                            Sheet.Cell.of(value)
                                                                .leadingTo(
                                                                    () ->
                                                                        showSamples(step, analyte)))
                                                    .orElseGet(() -> Sheet.Cell.of(""))))))
            .toList();
    return with(
        step.title(),
        Stream.concat(
                Stream.of(new Sheet.Heading("Run", "frozen")),
                analytes.stream()
                    .map(
                        analyte -> new Sheet.Heading(analyte.name(), analyte.unit(), "number", "")))
            .toList(),
        rows);
  }

  /**
   * Each sample's two runs that are to check, as the final results have them. A hook's may be
   * limits.
   */
  private List<Agreement.Pair> pairs(SamplesStep step, Analyte analyte) {
    List<Agreement.Pair> pairs = new ArrayList<>();
    for (SampleStep sample : step.samples()) {
      List<SampleRun> runs =
          study.bestDilutions(sample.name()).stream()
              .filter(best -> best.isOf(analyte))
              .flatMap(best -> best.runs().stream())
              .filter(
                  run ->
                      sample.settles(run.value())
                          && (run.inRange()
                              || (step.kind() == SamplesStep.Kind.HOOKS
                                  && run.reading().value() != null)))
              .toList();
      if (runs.size() > 1) {
        pairs.add(
            new Agreement.Pair(
                sample.name(), runs.get(0).amount(), runs.get(runs.size() - 1).amount()));
      }
    }
    return pairs;
  }

  private void showSamples(SamplesStep step, Analyte analyte) {
    Analyte named = study.finalNames().of(analyte).analyte();
    surroundings.showCharts(
        study.samples().dilutions().leading().stream()
            .filter(pattern -> pattern.analyte().isSameAs(named))
            .findFirst()
            .<Chart>map(
                pattern ->
                    AgreementCharts.of(
                        Agreement.of(pattern), "These samples", pairs(step, analyte)))
            .orElseGet(
                () -> new Notice(analyte.name(), "No sample is in range at two dilutions.")));
  }
}
