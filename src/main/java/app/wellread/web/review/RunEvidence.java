package app.wellread.web.review;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.curves.Recovery;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.review.PlateRemedies;
import app.wellread.analysis.review.RunStep;
import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import app.wellread.chart.Chart;
import app.wellread.chart.CurveCharts;
import app.wellread.chart.LeveyJennings;
import app.wellread.chart.Notice;
import app.wellread.chart.SignalCharts;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Sheet;
import app.wellread.web.ui.Widgets;
import app.wellread.web.view.TableView;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Optional;

/** What was found for each analyte of a run, with its curve or its control's trend. */
final class RunEvidence {
  private final StudyAnalysis study;
  private final Surroundings surroundings;

  private record Found(RunStep.Part part, Concern concern) {
    Judgement judged() {
      return part.judged();
    }
  }

  private RunEvidence(Screen screen) {
    study = screen.analysis();
    surroundings = new Surroundings(screen);
  }

  static Div of(Screen screen, RunStep step) {
    RunEvidence evidence = new RunEvidence(screen);
    List<Found> rows =
        step.parts().stream()
            .flatMap(
                part -> part.item().concerns().stream().map(concern -> new Found(part, concern)))
            .toList();
    Sheet sheet = new Sheet(step.title(), new TableView());
    sheet.show(
        List.of(new Sheet.Heading("About", "frozen"), new Sheet.Heading("What was found", "long")),
        rows.size(),
        row -> evidence.cells(rows.get(row), step.parts().size() > 1));
    evidence.show(rows.get(0));
    return Widgets.div("evidence", sheet, evidence.surroundings);
  }

  private List<Sheet.Cell> cells(Found found, boolean withPlate) {
    Analyte analyte = found.concern().analyte();
    String sample =
        found.concern().groups().stream()
            .filter(group -> group.type() == WellType.SAMPLE)
            .findFirst()
            .map(group -> group.sampleName() + ", ")
            .orElse("");
    return List.of(
        new Sheet.Cell(
            (withPlate ? found.judged().plate().name() + ", " : "")
                + sample
                + (analyte == null ? "every analyte" : analyte.name()),
            "link",
            "",
            () -> show(found)),
        Sheet.Cell.of(found.concern().detail() + recoveries(found)));
  }

  private static String recoveries(Found found) {
    Analyte analyte = found.concern().analyte();
    if (analyte == null || found.concern().check() != Check.CALIBRATOR_RECOVERY) {
      return "";
    }
    return found.judged().analysed().run(analyte).recovery().byLevel().stream()
        .map(Recovery.Level::text)
        .collect(joining(", ", " From the top, the levels read back as ", "."));
  }

  private void show(Found found) {
    Analyte analyte = found.concern().analyte();
    if (analyte == null) {
      surroundings.showWholePlate(found.judged());
      return;
    }
    List<Well> suspects = PlateRemedies.suspects(found.part());
    List<Well> wells = suspects.isEmpty() ? found.concern().wells() : suspects;
    Chart signals =
        SignalCharts.of(study, found.judged().analysed(), found.part().analytes(), suspects);
    Chart chart = chart(found, analyte);
    if (signals instanceof Notice || !found.part().item().isAboutWholeRuns()) {
      surroundings.show(found.judged(), analyte, chart, wells, false);
    } else if (isOfTrend(found)) {
      surroundings.showCharts(chart, signals);
    } else {
      surroundings.show(chart, wells, signals);
    }
  }

  private boolean isOfTrend(Found found) {
    return found.concern().cause().isAmong(List.of(Check.CONTROL_TREND)) && study.isJoined();
  }

  private Chart chart(Found found, Analyte analyte) {
    List<Group> groups = found.concern().groups();
    Optional<Chart> trend =
        isOfTrend(found)
            ? groups.stream()
                .findFirst()
                .flatMap(control -> LeveyJennings.of(study, analyte, control))
            : Optional.empty();
    AnalyteRun run = found.judged().analysed().run(analyte);
    Chart chart =
        trend.orElseGet(
            () ->
                CurveCharts.around(
                    run.curve(),
                    groups.stream().map(group -> found.judged().value(group, analyte)).toList()));
    return chart instanceof Notice ? CurveCharts.recoveries(analyte, run.recovery()) : chart;
  }
}
