package app.wellread.web.edit;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.Decisions;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.Value;
import app.wellread.analysis.review.Option;
import app.wellread.analysis.study.BestDilution;
import app.wellread.analysis.study.SampleRun;
import app.wellread.assay.Check;
import app.wellread.assay.Edit;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.Screen;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The decisions that can be made on any value, outside a review. */
public record DecisionDialogs(Screen screen, Judgement judged) {

  private EditDialog dialog(String title, Option.Kind kind) {
    return new EditDialog(screen, judged.plate(), title).reasons(kind).requireReason();
  }

  /** For a value whose doubt was only marked as looked at, and so is in no review. */
  void accept(Value value) {
    dialog("Accept this value", Option.Kind.ACCEPT)
        .explain(value.text() + ". " + value.reason())
        .open("Accept", List.of(Decisions.accept(value)));
  }

  /** Brings back the number that the plate's range has made a limit of. */
  void keepNumber(Value value) {
    dialog(
            "Use " + value.original().brief() + " in place of " + value.reading().brief(),
            Option.Kind.ACCEPT)
        .explain(value.reason())
        .explain("No calibrator covers that number, so it is marked as accepted.")
        .open("Accept", List.of(Decisions.accept(value, List.of(Check.OUTSIDE_RANGE))));
  }

  void reject(Value value) {
    Map<String, List<Edit>> scopes = new LinkedHashMap<>();
    scopes.put("Only this value", List.of(Decisions.reject(value)));
    if (judged.verdicts().size() > 1) {
      scopes.put(
          "Every analyte of " + value.group().name(), List.of(Decisions.reject(value.group())));
      scopes.put(
          value.analyte().name() + " on the whole plate",
          List.of(Decisions.reject(value.analyte())));
    }
    scopes.put("The whole plate", List.of(Decisions.rejectPlate()));
    reject("Reject " + value.group().name(), scopes);
  }

  public void rejectPlate() {
    reject(
        "Reject " + judged.plate().name(),
        Map.of("The whole plate", List.of(Decisions.rejectPlate())));
  }

  /** {@code scopes} has the edits under the words for what they reject, the narrowest first. */
  private void reject(String title, Map<String, List<Edit>> scopes) {
    RadioButtonGroup<String> scope = new RadioButtonGroup<>("Reject", scopes.keySet());
    scope.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
    scope.setValue(scopes.keySet().iterator().next());
    dialog(title, Option.Kind.REJECT)
        .explain(
            "The numbers stay visible, struck out, and are never used. Their samples go on the next"
                + " plate, until a repeat gives them a value.")
        .with(scope)
        .open("Reject", () -> Optional.ofNullable(scopes.get(scope.getValue())));
  }

  /** Takes back every edit that rejects the value, whatever else it rejects. */
  void takeBackRejection(Value value) {
    List<Edit> edits = judged.edited().edits(Edit.Action.REJECT, value.group(), value.analyte());
    screen.run(
        StudyCommands.takeBack(judged.plate().name(), edits),
        () -> Notification.show("Took back “" + edits.get(0).describe() + "”."));
  }

  void use(BestDilution best, SampleRun run) {
    dialog(
            "Use this run of " + best.sampleId() + " for " + best.analyte().name(),
            Option.Kind.USE_RUN)
        .explain(
            "The final value will be "
                + run.value().text()
                + " "
                + run.analyte().unit()
                + ", from "
                + run.plate().name()
                + " ("
                + Words.dilution(run.dilution())
                + "). The sample's other runs are not used for this analyte.")
        .openAcrossPlates("Use this run", best.use(run));
  }
}
