package app.wellread.web.edit;

import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Decisions;
import app.wellread.analysis.plate.Effect;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.ReviewItem;
import app.wellread.analysis.plate.Topic;
import app.wellread.analysis.plate.Value;
import app.wellread.analysis.study.BestDilution;
import app.wellread.analysis.study.SampleRun;
import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Edit;
import app.wellread.assay.WellType;
import app.wellread.web.ui.Screen;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The dialogs that accept what is in doubt, or reject it to run again. */
public record DecisionDialogs(Screen screen, Judgement judged) {
  private static final int MOST_LISTED = 8;

  private EditDialog dialog(String title, String... reasons) {
    return new EditDialog(screen, judged.plate(), title).reasons(reasons).requireReason();
  }

  private EditDialog acceptance(String title) {
    return dialog(
        title,
        "Looked at the wells, and they are sound",
        "Confirmed by another run",
        "Good enough for this study");
  }

  private static String line(Value value) {
    return value.group().name()
        + ", "
        + value.analyte().name()
        + ": "
        + value.text()
        + ". "
        + value.reason();
  }

  void accept(Value value) {
    acceptance("Accept this value")
        .explain(line(value))
        .open("Accept", List.of(Decisions.accept(value)));
  }

  /** Brings back the number that the plate's range has made a limit of. */
  void keepNumber(Value value) {
    acceptance("Use " + value.original().brief() + " in place of " + value.reading().brief())
        .explain(value.reason())
        .explain("No calibrator vouches for that number, so it is marked as accepted.")
        .open("Accept", List.of(Decisions.accept(value, List.of(Check.OUTSIDE_RANGE))));
  }

  void accept(ReviewItem item) {
    List<Value> values = judged.inDoubtFor(item);
    if (item.topic() == Topic.NOT_PARALLEL) {
      acceptOnEveryPlate(item);
      return;
    }
    EditDialog dialog;
    if (item.isAboutWholeRuns() || values.isEmpty()) {
      dialog =
          dialog(
                  "Accept this",
                  "The cause is known, and does not touch the samples",
                  "Confirmed by another run",
                  "Good enough for this study")
              .explain(item.title() + ". " + item.detail())
              .explain(consequence(item, values));
    } else {
      dialog =
          acceptance(
              values.size() == 1 ? "Accept this value" : "Accept " + values.size() + " values");
      values.stream().limit(MOST_LISTED).map(DecisionDialogs::line).forEach(dialog::explain);
      if (values.size() > MOST_LISTED) {
        dialog.explain("And " + (values.size() - MOST_LISTED) + " more.");
      }
    }
    dialog.open("Accept", Decisions.accept(judged, item));
  }

  private static String consequence(ReviewItem item, List<Value> values) {
    if (values.stream().noneMatch(value -> value.group().type() == WellType.SAMPLE)) {
      return "It leaves the list of what needs doing. No verdict and no sample's value changes.";
    }
    return "The verdict stays "
        + item.kind()
        + ". The values go into the final results, marked as accepted and with your reason. One"
        + " with a doubt of its own keeps that mark.";
  }

  /**
   * That sera do not dilute in parallel is the assay's property, so it is decided once for the
   * study.
   */
  private void acceptOnEveryPlate(ReviewItem item) {
    StudyAnalysis study = screen.workspace().analysis();
    Set<String> names = item.analytes().stream().map(Analyte::name).collect(toSet());
    Map<String, List<Edit>> edits = new LinkedHashMap<>();
    for (PlateAnalysis plate : study.plates()) {
      Judgement other = study.judge(plate);
      List<Edit> own =
          other.openItems().stream()
              .filter(line -> line.topic() == item.topic())
              .flatMap(line -> Decisions.accept(other, line).stream())
              .filter(edit -> names.contains(edit.analyte()))
              .toList();
      if (!own.isEmpty()) {
        edits.put(plate.plate().name(), own);
      }
    }
    dialog(
            "Accept this" + (edits.size() > 1 ? " on " + edits.size() + " plates" : ""),
            "These samples do not dilute in parallel",
            "Good enough for this study")
        .explain(item.title() + ".")
        .explain(
            "The least diluted values go into the final results, marked as accepted and with your"
                + " reason. One with another doubt keeps that mark.")
        .openAcrossPlates("Accept", edits);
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
    reject("Run " + value.group().name() + " again", scopes);
  }

  void reject(ReviewItem item) {
    List<Value> values = judged.inDoubtFor(item);
    Map<String, List<Edit>> scopes = new LinkedHashMap<>();
    if (item.effect() == Effect.CHECK) {
      List<Group> groups = values.stream().map(Value::group).distinct().toList();
      scopes.put(
          "The " + (values.size() == 1 ? "value" : values.size() + " values") + " in doubt",
          values.stream().map(Decisions::reject).toList());
      if (values.size() < groups.size() * judged.verdicts().size()) {
        scopes.put(
            "Every analyte of " + Words.list(groups.stream().map(Group::name).toList(), 3),
            groups.stream().map(Decisions::reject).toList());
      }
    } else {
      if (!item.analytes().isEmpty() && item.analytes().size() < judged.verdicts().size()) {
        scopes.put(
            "Only " + Words.list(item.analytes().stream().map(Analyte::name).toList(), 4),
            item.analytes().stream().map(Decisions::reject).toList());
      }
      scopes.put("The whole plate", List.of(Decisions.rejectPlate()));
    }
    reject("Run again", scopes);
  }

  void rejectPlate() {
    reject("Run the plate again", Map.of("The whole plate", List.of(Decisions.rejectPlate())));
  }

  /** {@code scopes} has the edits under the words for what they reject, the narrowest first. */
  private void reject(String title, Map<String, List<Edit>> scopes) {
    RadioButtonGroup<String> scope = new RadioButtonGroup<>("Reject", scopes.keySet());
    scope.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
    scope.setValue(scopes.keySet().iterator().next());
    dialog(
            title,
            "Pipetting or dilution error",
            "Fault in the run, such as washing or a reagent",
            "The result cannot be trusted")
        .explain(
            "The numbers stay visible, struck out, and are never used. Their samples are listed to"
                + " run again until another run gives them a value.")
        .with(scope)
        .open("Reject", () -> Optional.ofNullable(scopes.get(scope.getValue())));
  }

  /** Takes back every edit that rejects the value, whatever else it rejects. */
  void takeBackRejection(Value value) {
    List<Edit> edits = judged.edited().edits(Edit.Action.REJECT, value.group(), value.analyte());
    screen.workspace().editor().takeBack(judged.plate().name(), edits);
    Notification.show("Took back “" + edits.get(0).describe() + "”.");
    screen.refresh();
  }

  void use(BestDilution best, SampleRun run) {
    dialog(
            "Use this run of " + best.sampleId() + " for " + best.analyte().name(),
            "It is the repeat of a doubtful run",
            "The other run was diluted wrongly",
            "The other run shows a hook")
        .explain(
            "The final value will be "
                + run.value().text()
                + ", from "
                + run.plate().name()
                + " ("
                + Words.dilution(run.dilution())
                + "). The sample's other runs are rejected for this analyte.")
        .openAcrossPlates("Use this run", best.use(run));
  }
}
