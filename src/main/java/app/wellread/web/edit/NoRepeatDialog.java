package app.wellread.web.edit;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.study.Repeat;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Study;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes above range a result for some analytes, so that it brings no repeat. */
public final class NoRepeatDialog {
  private NoRepeatDialog() {}

  /** The analytes for which a sample is to be repeated because it is above range. */
  public static List<String> analytes(StudyAnalysis study) {
    return study
        .plannedRepeats()
        .map(Repeat::best)
        .filter(
            best ->
                best.value().isAboveRange() && best.needsAnotherRun() && best.status().isUsable())
        .map(best -> best.analyte().name())
        .distinct()
        .toList();
  }

  public static void open(Screen screen) {
    List<String> offered = analytes(screen.analysis());
    CheckboxGroup<String> ticked = new CheckboxGroup<>("Above range is enough for", offered);
    ticked.setManualValidation(true);
    ticked.setErrorMessage("Tick an analyte.");
    ticked.select(offered.size() == 1 ? offered : List.of());
    new EditDialog(screen, screen.plate(), "Do not repeat what is above range")
        .explain(
            "The result stays a limit, such as > 500. This holds for plates that you add later,"
                + " too.")
        .with(ticked, Widgets.link("Tick all", () -> ticked.select(offered)))
        .reasons("The limit answers the study's question")
        .show(
            "Do not repeat",
            () -> {
              ticked.setInvalid(ticked.isEmpty());
              List<Edit> edits =
                  offered.stream()
                      .filter(ticked::isSelected)
                      .map(name -> Edit.of(Instruction.NO_REPEAT, List.of(), "", name))
                      .toList();
              return edits.isEmpty() ? Optional.empty() : Optional.of(Map.of(Study.WHOLE, edits));
            });
  }
}
