package app.wellread.web.study;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.plate.Effect;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Plate;
import app.wellread.assay.Preamble;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Sheet;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.notification.Notification;
import java.util.List;

/** The study's plates: whether each run worked and, apart from that, how many samples to check. */
final class PlateList {
  private PlateList() {}

  static Component of(Screen screen) {
    StudyAnalysis study = screen.analysis();
    List<PlateAnalysis> plates = study.inRunOrder();
    List<Plate> lotChanges = study.lotChanges();
    Sheet sheet = new Sheet("Plates", screen.selection().table("Plates"));
    sheet.show(
        List.of(
            new Sheet.Heading("Plate", "frozen"),
            new Sheet.Heading("Run", ""),
            new Sheet.Heading("Samples to check", "number"),
            new Sheet.Heading("Why", "long"),
            new Sheet.Heading("Report date", ""),
            new Sheet.Heading("Lot", ""),
            new Sheet.Heading("Reference", ""),
            new Sheet.Heading("Remove", "")),
        plates.size(),
        row -> cells(screen, study.judge(plates.get(row)), study, lotChanges));
    return Widgets.div(
        "fill",
        sheet,
        Widgets.hint(
            study.runOrder().basis()
                + " Make three or more the reference to let them set the controls' centre and"
                + " spread."));
  }

  private static List<Sheet.Cell> cells(
      Screen screen, Judgement judged, StudyAnalysis study, List<Plate> lotChanges) {
    Plate plate = judged.plate();
    String name = plate.name();
    Verdict verdict = study.verdict(judged.analysed());
    int toCheck = judged.samplesToCheck().size();
    boolean reference = study.study().reference().contains(name);
    return List.of(
        new Sheet.Cell(name, "link", "", () -> screen.openPlate(name)),
        new Sheet.Cell(verdict.level().title(), "tinted " + verdict.level().id(), "", null),
        toCheck == 0
            ? Sheet.Cell.of("0")
            : new Sheet.Cell(Status.CHECK.mark() + " " + toCheck, "check", "", null),
        Sheet.Cell.of(verdict.reason() + worstCause(judged)),
        Sheet.Cell.of(Preamble.REPORT_CREATED.of(plate).orElse("")),
        Sheet.Cell.of(plate.lot().orElse("") + (lotChanges.contains(plate) ? " (new lot)" : "")),
        new Sheet.Cell(
            reference ? "☑ Yes" : "☐ No",
            "link",
            "Use " + name + " as a reference",
            () -> screen.run(StudyCommands.setReference(name, !reference))),
        new Sheet.Cell("Remove", "link", "Remove " + name, () -> remove(screen, plate)));
  }

  private static void remove(Screen screen, Plate plate) {
    screen.run(
        StudyCommands.remove(plate.name()),
        () ->
            Notification.show("Removed " + plate.name() + " from the study. Undo brings it back."));
  }

  private static String worstCause(Judgement judged) {
    return judged.level() == Verdict.Level.PASS
        ? ""
        : judged.reviewItems().stream()
            .filter(item -> item.effect().compareTo(Effect.LOOK) <= 0)
            .findFirst()
            .map(item -> " " + item.title() + ".")
            .orElse("");
  }
}
