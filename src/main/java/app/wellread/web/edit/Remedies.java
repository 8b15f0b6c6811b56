package app.wellread.web.edit;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.curves.Recovery;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.edits.TemplateDifference;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.FileCause;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.ReviewItem;
import app.wellread.analysis.plate.Value;
import app.wellread.analysis.review.Review;
import app.wellread.analysis.review.ReviewStep;
import app.wellread.analysis.sheet.FinalValue;
import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Edit;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import app.wellread.table.TableName;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.TabName;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What can be done about one cause, or one value, as a row of links. */
public final class Remedies {
  private final Screen screen;
  private final Judgement judged;
  private final Runnable leaving;
  private final ValueEdits values;
  private final DecisionDialogs decisions;
  private final GroupEdits groups;
  private final CurveEdits curves;
  private final Set<String> offered = new HashSet<>();
  private final Div links = Widgets.div("remedies");

  /** {@code leaving} runs before a dialog opens, to close the one that the links stand in. */
  public Remedies(Screen screen, Judgement judged, Runnable leaving) {
    this.screen = screen;
    this.judged = judged;
    this.leaving = leaving;
    values = new ValueEdits(screen, judged);
    decisions = new DecisionDialogs(screen, judged);
    groups = new GroupEdits(screen, judged);
    curves = new CurveEdits(screen, judged);
  }

  private void offer(boolean applies, String text, Runnable action) {
    if (applies && offered.add(text)) {
      links.add(
          Widgets.link(
              text,
              () -> {
                leaving.run();
                action.run();
              }));
    }
  }

  public Div of(Value value) {
    Group group = value.group();
    List<Analyte> analyte = List.of(value.analyte());
    if (value.status().needsAttention()) {
      review(value);
    }
    offer(
        !value.status().isSetAside() && group.type() == WellType.SAMPLE,
        "Reject…",
        () -> decisions.reject(value));
    offer(
        value.status() == Status.REJECTED,
        "Take back the rejection",
        () -> decisions.takeBackRejection(value));
    offer(
        !value.status().isSetAside()
            && value.origin() == Value.Origin.RANGE
            && value.original().measured() != null,
        "Use Q-View's number…",
        () -> decisions.keepNumber(value));
    otherRuns(value);
    offer(
        value.replicates().isEmpty()
            && !group.wells().isEmpty()
            && value.status() != Status.EXCLUDED,
        "Exclude…",
        () -> values.exclude(group, group.wells(), analyte));
    offer(true, "Correct name, type or dilution…", () -> groups.correct(group));
    offer(
        group.type() == WellType.CONTROL,
        "Range or target…",
        () -> ControlDialog.open(screen, judged, group));
    List<TemplateDifference> differences = differencesAt(group.wells());
    offer(
        !groups.remedies(differences).isEmpty(),
        "Use the template…",
        () -> groups.useTemplate(differences));

    offer(
        value.doubts().stream().anyMatch(doubt -> doubt.check() == Check.DILUTION_IN_NAME),
        "Use the dilution in the name…",
        () -> groups.useNamedDilutions(value.doubts()));
    sheetDilutions(value.doubts());
    offer(true, "Comment…", () -> values.comment(value));
    return links;
  }

  /** The link that leads to the value's step of the review. */
  private void review(Value value) {
    Review.stepOf(screen.analysis(), judged.analysed(), value)
        .ifPresentOrElse(
            step -> links.add(reviewButton(screen, judged, step, leaving)),
            () -> offer(true, "Accept…", () -> decisions.accept(value)));
  }

  static Button reviewButton(Screen screen, Judgement judged, ReviewStep step, Runnable leaving) {
    Button review =
        Widgets.primary(
            "Review",
            () -> {
              leaving.run();
              screen.review(judged.plate().id(), step.key());
            });
    review.addThemeVariants(ButtonVariant.LUMO_SMALL);
    return review;
  }

  /** What could mend these lines' causes. The decisions on them are made in the review. */
  public Div of(List<ReviewItem> items) {
    items.forEach(
        item ->
            mend(item, item.analytes().isEmpty() ? judged.plate().analytes() : item.analytes()));
    return links;
  }

  private void otherRuns(Value value) {
    StudyAnalysis study = screen.analysis();
    study
        .bestOf(value)
        .filter(best -> best.runs().size() > 1)
        .ifPresent(
            best ->
                offer(
                    true,
                    "Compare its " + best.runs().size() + " runs…",
                    () ->
                        FinalCard.open(
                            screen, new FinalValue(best, study.study().finalOptions()))));
  }

  private void mend(ReviewItem item, List<Analyte> analytes) {
    switch (item.check()) {
      case CALIBRATOR_RECOVERY, CURVE_MISMATCH, CURVE_FIT -> {
        ourCurves(analytes);
        offer(
            true,
            "See the curve",
            () -> {
              screen.selection().showPlate(judged.plate().name());
              screen.goToCurve(analytes.get(0));
            });
      }
      case CONTROL_RANGE ->
          item.groups()
              .forEach(
                  control ->
                      offer(
                          true,
                          "Range of " + control.name() + "…",
                          () -> ControlDialog.open(screen, judged, control)));
      case CONTROL_SET_ASIDE -> offer(true, "See the edits", () -> EditList.open(screen));
      case CONTROL_TREND, CALIBRATORS_SHIFTED ->
          offer(
              screen.analysis().isJoined(),
              "See the control chart",
              () -> {
                screen.selection().select(analytes.get(0).name());
                screen.open(TabName.QUALITY, "Controls");
              });

      case TEMPLATE_MISMATCH -> template(item);
      case DILUTION_MISMATCH, DUPLICATE_NAME, MANGLED_ID ->
          offer(
              item.groups().size() == 1,
              "Correct name or dilution…",
              () -> groups.correct(item.groups().get(0)));
      case DILUTION_IN_NAME ->
          offer(
              true,
              "Use the dilution in the name…",
              () -> groups.useNamedDilutions(item.concerns()));
      case DILUTION_IN_SHEET -> sheetDilutions(item.concerns());
      case MIXED_UNITS, SIMILAR_ANALYTES ->
          offer(true, "Join them", () -> screen.open(TabName.FINDINGS, "Units and cut-offs"));
      case CALIBRATOR_ORDER -> offer(true, "Top calibrators…", () -> NominalsDialog.open(screen));
      case ENCODING ->
          offer(
              !screen.openStudy().guessedFiles().isEmpty(),
              "Choose the encoding…",
              () -> EncodingDialog.open(screen));
      case REPORT_ORDER ->
          offer(
              true,
              "See the report history",
              () -> {
                screen.selection().showPlate(judged.plate().name());
                screen.open(TabName.TABLES, TableName.REPORTS.title());
              });
      case NO_REPORT -> links.add(Widgets.pickFiles("Add the template"));
      case EDIT -> {
        ourCurves(item.groups().isEmpty() ? List.of() : analytes);
        offer(true, "See the edits", () -> EditList.open(screen));
      }
      default -> {}
    }
  }

  private void sheetDilutions(List<Concern> concerns) {
    List<Edit> edits = GroupEdits.sheetDilutions(concerns);
    offer(!edits.isEmpty(), "Use the sheet's dilution…", () -> groups.useSheetDilutions(edits));
  }

  private void ourCurves(List<Analyte> analytes) {
    List<Analyte> usable =
        analytes.stream()
            .filter(
                analyte ->
                    curves.canUseOurs(analyte)
                        && judged.analysed().run(analyte).curve().recovery().outcome()
                            == Recovery.Outcome.ACCEPTED)
            .toList();
    offer(!usable.isEmpty(), "Use Wellread's curve…", () -> curves.useOurs(usable));
  }

  private void template(ReviewItem item) {
    List<TemplateDifference> differences =
        item.concerns().stream()
            .map(concern -> ((FileCause.TemplateDiffers) concern.cause()).difference())
            .toList();
    if (groups.remedies(differences).isEmpty()) {
      links.add(Widgets.span("hint", "Only Q-View can move a well to another sample."));
    } else {
      offer(
          true,
          "Use the template's "
              + differences.get(0).field().title()
              + (item.groups().size() > 1 ? "s…" : "…"),
          () -> groups.useTemplate(differences));
    }
  }

  private List<TemplateDifference> differencesAt(List<Well> wells) {
    return TemplateDifference.of(judged.edited()).stream()
        .filter(difference -> wells.contains(difference.well()))
        .toList();
  }
}
