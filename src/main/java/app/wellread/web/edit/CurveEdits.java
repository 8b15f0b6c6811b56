package app.wellread.web.edit;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.curves.Calibrator;
import app.wellread.analysis.curves.Recalculated;
import app.wellread.analysis.plate.Judgement;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Numbers;
import app.wellread.assay.Well;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Optional;

/** The edits that are about an analyte's curve. */
public record CurveEdits(Screen screen, Judgement judged) {
  private static final int MOST_LISTED = 8;

  /** Whether the values are Q-View's, and Wellread has a curve that could stand in. */
  public boolean canUseOurs(Analyte analyte) {
    AnalyteRun run = judged.analysed().run(analyte);
    return run.basis() == AnalyteRun.Basis.Q_VIEW && run.curve().recovery().isUsable();
  }

  /** How far Wellread's curve would move the samples, in a sentence. */
  public String shift(Analyte analyte) {
    Stats ratios =
        Recalculated.ratios(judged.edited(), judged.analysed().run(analyte).curve()).orElse(null);
    if (ratios == null) {
      return "No sample has a number by both curves to compare.";
    }
    String spread =
        ratios.n() > 1 ? ", from " + change(ratios.min()) + " to " + change(ratios.max()) : "";
    return "Wellread's curve would move the samples by "
        + change(ratios.median())
        + " at the median"
        + spread
        + ".";
  }

  private static String change(double ratio) {
    return (ratio < 1 ? "−" : "+") + Numbers.percent(100 * Math.abs(ratio - 1));
  }

  /**
   * Where a calibrator is left out of a fit that no value comes from, says so and offers that fit.
   */
  public Optional<Div> refitNotice(AnalyteRun run) {
    List<Well> leftOut =
        run.curve().calibrators().stream()
            .filter(each -> each.use() == Calibrator.Use.EXCLUDED)
            .map(Calibrator::well)
            .toList();
    if (leftOut.isEmpty() || run.basis() != AnalyteRun.Basis.Q_VIEW) {
      return Optional.empty();
    }
    Analyte analyte = run.analyte();
    String text =
        "The values of "
            + analyte.name()
            + " are still Q-View's, from its curve with "
            + Well.join(leftOut)
            + " in it. ";
    return Optional.of(
        canUseOurs(analyte)
            ? Widgets.message(
                "",
                text + shift(analyte),
                Widgets.button("Use Wellread's curve…", () -> useOurs(List.of(analyte))))
            : Widgets.message("", text + "Wellread's curve does not pass, so it cannot stand in."));
  }

  public void useOurs(List<Analyte> analytes) {
    EditDialog dialog =
        new EditDialog(screen, judged.plate(), "Use Wellread's curve for " + names(analytes))
            .explain(
                "The values will be Wellread's, marked as such, and the verdict will be about its"
                    + " curve. What Q-View reported is kept beside them.");
    analytes.stream()
        .limit(MOST_LISTED)
        .forEach(analyte -> dialog.explain(analyte.name() + ": " + shift(analyte)));
    dialog
        .reasons("A calibrator was left out", "Q-View's curve fits poorly")
        .open("Use it", each(Instruction.USE_RECALCULATED, analytes));
  }

  /** Takes back the edits that chose Wellread's curve for the analyte. */
  public void useReported(Analyte analyte) {
    screen.run(
        StudyCommands.takeBack(
            judged.plate().name(),
            judged.plate().edits().list().stream()
                .filter(
                    edit -> edit.action() == Edit.Action.USE_RECALCULATED && edit.isAbout(analyte))
                .toList()));
  }

  private static String names(List<Analyte> analytes) {
    return Words.list(analytes.stream().map(Analyte::name).toList(), 3);
  }

  private static List<Edit> each(Instruction instruction, List<Analyte> analytes) {
    return analytes.stream()
        .map(analyte -> Edit.of(instruction, List.of(), "", analyte.name()))
        .toList();
  }
}
