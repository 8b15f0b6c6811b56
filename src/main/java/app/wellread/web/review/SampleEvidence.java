package app.wellread.web.review;

import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.Value;
import app.wellread.analysis.review.SampleStep;
import app.wellread.assay.Analyte;
import app.wellread.assay.Numbers;
import app.wellread.assay.Well;
import app.wellread.chart.CurveCharts;
import app.wellread.web.ui.CellStyles;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Sheet;
import app.wellread.web.ui.Widgets;
import app.wellread.web.view.TableView;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Every well of a sample, on every plate, for every analyte. Those in doubt come first. */
final class SampleEvidence {
  private final SampleStep step;
  private final List<Analyte> panel;
  private final Surroundings surroundings;

  private SampleEvidence(Screen screen, SampleStep step) {
    this.step = step;
    panel = step.panel();
    surroundings = new Surroundings(screen);
  }

  static Div of(Screen screen, SampleStep step) {
    SampleEvidence evidence = new SampleEvidence(screen, step);
    SampleStep.Doubted first = step.doubted().get(0);
    boolean wholeWells = first.value().doubts().stream().allMatch(doubt -> doubt.analyte() == null);
    evidence.show(first.run(), first.value().analyte(), wholeWells);
    return Widgets.div("evidence", evidence.sheet(), evidence.surroundings);
  }

  private void show(SampleStep.Run shown, Analyte analyte, boolean wholeWells) {
    List<Value> values =
        step.runs().stream()
            .filter(run -> run.judged().equals(shown.judged()))
            .flatMap(run -> run.value(analyte).stream())
            .toList();
    surroundings.show(
        shown.judged(),
        analyte,
        CurveCharts.around(values.get(0).run().curve(), values),
        values.stream().flatMap(value -> value.group().wells().stream()).toList(),
        wholeWells);
  }

  private Sheet sheet() {
    List<List<Sheet.Cell>> rows = step.runs().stream().flatMap(this::rows).toList();
    List<Sheet.Heading> headings =
        new ArrayList<>(List.of(new Sheet.Heading(step.name(), "frozen")));
    int inDoubt = step.analytes().size();
    for (Analyte analyte : panel) {
      headings.add(
          new Sheet.Heading(
              analyte.name(),
              unit(analyte),
              headings.size() > inDoubt ? "number aside" : "number",
              ""));
    }
    Sheet sheet = new Sheet("The wells of " + step.name(), new TableView());
    sheet.show(headings, rows.size(), rows::get);

    return sheet;
  }

  private String unit(Analyte analyte) {
    return step.runs().stream()
        .flatMap(run -> run.value(analyte).stream())
        .findFirst()
        .orElseThrow()
        .run()
        .unit();
  }

  /** The run's value; and, where it has several wells, each of them and their CV. */
  private Stream<List<Sheet.Cell>> rows(SampleStep.Run run) {
    List<Well> wells = run.group().wells();
    List<Sheet.Cell> value =
        row(
            run,
            new Sheet.Cell(
                Words.capitalised(step.label(run))
                    + (wells.size() == 1 ? " · " + wells.get(0) : ""),
                "strong",
                "",
                null),
            Sheet.Cell::of);
    if (wells.size() < 2) {
      return Stream.of(value);
    }
    return Stream.of(
            Stream.of(value),
            wells.stream()
                .map(well -> row(run, Sheet.Cell.of("   " + well), each -> cell(each, well))),
            Stream.of(
                row(
                    run,
                    new Sheet.Cell("   CV", "aside", "", null),
                    each ->
                        new Sheet.Cell(
                            each.cv() == null ? "" : Numbers.percent(Math.rint(each.cv())),
                            "aside",
                            "",
                            null))))
        .flatMap(rows -> rows);
  }

  private List<Sheet.Cell> row(
      SampleStep.Run run, Sheet.Cell label, Function<Value, Sheet.Cell> cell) {
    return Stream.concat(
            Stream.of(label),
            panel.stream()
                .map(
                    analyte ->
                        run.value(analyte)
                            .map(
                                value ->
                                    cell.apply(value).leadingTo(() -> show(run, analyte, false)))
                            .orElseGet(() -> Sheet.Cell.of(""))))
        .toList();
  }

  /** The marks stand on the value, so that they do not hide which well is the odd one. */
  private static Sheet.Cell cell(Value value, Well well) {
    String signal =
        value.replicates().stream()
            .filter(each -> each.wells().contains(well))
            .findFirst()
            .map(each -> each.signal().text())
            .orElse("");
    String tooltip = signal.isEmpty() ? "" : "Pixel intensity " + signal;
    return value
        .at(well)
        .map(
            own ->
                new Sheet.Cell(
                    own.text(),
                    own.status() == Status.EXCLUDED ? CellStyles.of(own) : "",
                    tooltip,
                    null))
        .orElseGet(() -> Sheet.Cell.of(""));
  }
}
