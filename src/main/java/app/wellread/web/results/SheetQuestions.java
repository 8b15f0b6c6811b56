package app.wellread.web.results;

import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.SampleSheet;
import app.wellread.assay.WellType;
import app.wellread.intake.Question;
import app.wellread.web.edit.Signer;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Asks what a sample sheet and its plates leave open. */
public record SheetQuestions(Screen screen) {
  public Dialog dialog(Question.OfSheet question) {
    Dialog dialog =
        question instanceof Question.SharedIds shared
            ? sharedIds(shared.sentence())
            : listedControls((Question.ListedControls) question);
    dialog.setWidth("38rem");
    return dialog;
  }

  private void answer(String title, SampleSheet.Answer answer, Dialog dialog) {
    screen.run(
        StudyCommands.setFinalOptions(
            title,
            now ->
                now.samples() == null
                    ? now
                    : now.withSamples(now.samples().with(answer), now.samplesFile())),
        dialog::close);
  }

  private Dialog sharedIds(String sentence) {
    Dialog dialog = Widgets.dialog("One ID, different samples?", "Decide later");
    dialog.add(
        new Paragraph(sentence),
        Widgets.hint(
            "As different samples, each has its own row, named with its plate. As one sample, its"
                + " runs are averaged."));
    dialog
        .getFooter()
        .add(
            new Button(
                "One sample each",
                click ->
                    answer(
                        "Took each ID as one sample", SampleSheet.Answer.SAME_ID_JOINED, dialog)));
    Widgets.confirm(
        dialog,
        "Different samples",
        () -> answer("Kept the samples of one ID apart", SampleSheet.Answer.SAME_ID_APART, dialog));
    return dialog;
  }

  private Dialog listedControls(Question.ListedControls question) {
    CheckboxGroup<String> subjects = new CheckboxGroup<>("These are samples", question.names());
    subjects.select(question.names());
    Dialog dialog = Widgets.dialog("Samples of the study, or controls?", "Decide later");
    dialog.add(
        new Paragraph(question.sentence()),
        subjects,
        Widgets.hint("A control checks the plate, and is left out of the final results."));
    dialog
        .getFooter()
        .add(
            new Button(
                "All are controls",
                click ->
                    answer(
                        "Kept the listed controls as controls",
                        SampleSheet.Answer.CONTROLS_STAY,
                        dialog)));
    Widgets.confirm(
        dialog,
        "Make them samples",
        () -> {
          Map<String, List<Edit>> edits = new LinkedHashMap<>();
          screen
              .analysis()
              .sampleSheet()
              .map(SampleJoin::listedControls)
              .orElse(Map.of())
              .forEach(
                  (plate, groups) ->
                      edits.put(
                          plate.plate().name(),
                          groups.stream()
                              .filter(group -> subjects.getValue().contains(group.sampleName()))
                              .map(
                                  group -> group.edit(new Instruction.SetType(WellType.SAMPLE), ""))
                              .toList()));
          edits.values().removeIf(List::isEmpty);
          boolean someStay = subjects.getValue().size() < question.names().size();
          screen.run(
              new Signer(screen).adding(edits, "Listed in " + question.sheet().fileName()),
              someStay
                  ? () ->
                      answer(
                          "Kept the other listed controls as controls",
                          SampleSheet.Answer.CONTROLS_STAY,
                          dialog)
                  : dialog::close);
        });
    return dialog;
  }

  /** A line for each question, from which it can be answered, or answered differently. */
  List<Div> lines(SampleJoin join) {
    List<Div> lines = new ArrayList<>();
    List<Question.OfSheet> open = Question.OfSheet.in(screen.analysis());
    boolean joined = join.sheet().answers().contains(SampleSheet.Answer.SAME_ID_JOINED);
    join.sharedIds()
        .ifPresent(
            sentence ->
                lines.add(
                    Widgets.message(
                        open.stream().anyMatch(Question.SharedIds.class::isInstance)
                            ? "warning"
                            : "",
                        sentence
                            + (joined
                                ? " Each ID is taken as one sample."
                                : " They are kept apart."),
                        Widgets.link(
                            "Change…",
                            () -> dialog(new Question.SharedIds(join.sheet(), sentence)).open()))));
    open.stream()
        .filter(Question.ListedControls.class::isInstance)
        .map(Question.ListedControls.class::cast)
        .forEach(
            question ->
                lines.add(
                    Widgets.message(
                        "warning",
                        question.sentence(),
                        Widgets.link("Decide…", () -> dialog(question).open()))));
    return lines;
  }
}
