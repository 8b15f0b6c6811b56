package app.wellread.web.edit;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.Value;
import app.wellread.analysis.review.Option;
import app.wellread.analysis.review.SampleStep;
import app.wellread.assay.Check;
import app.wellread.assay.Numbers;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Sheet;
import app.wellread.web.ui.Widgets;
import app.wellread.web.view.TableView;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Accepts the values of many samples in one step. It shows them all, and the record says that they
 * were accepted at once.
 */
public final class AcceptManyDialog {
  private static final String ANY_CAUSE = "Every cause";

  private final Sheet sheet = new Sheet("Values to accept", new TableView());
  private final List<SampleStep.Doubted> all;
  private List<SampleStep.Doubted> covered = List.of();

  private AcceptManyDialog(List<SampleStep.Doubted> all) {
    this.all = all;
  }

  /** It starts with the cause of the {@code first} of the values. */
  public static void open(
      Screen screen, List<SampleStep.Doubted> values, SampleStep.Doubted first) {
    new AcceptManyDialog(values).show(screen, first.doubts().get(0).check());
  }

  private void show(Screen screen, Check first) {
    List<Check> checks =
        all.stream()
            .flatMap(each -> each.doubts().stream())
            .map(Concern::check)
            .distinct()
            .toList();
    Select<Optional<Check>> which =
        Widgets.optionalSelect("Cause", ANY_CAUSE, checks, Check::title, first, this::cover);
    which.addClassName("wide");
    cover(Optional.of(first));
    new EditDialog(screen, all.get(0).run().plate(), "Accept many values at once")
        .wide()
        .with(which, Widgets.div("fill in-dialog", sheet))
        .reasons(Option.Kind.ACCEPT)
        .requireReason()
        .addToReason(
            () ->
                covered.size() == 1
                    ? ""
                    : " (one of " + covered.size() + " values accepted at once)")
        .show(
            "Accept these values",
            () ->
                Optional.of(
                    Option.byPlate(
                        covered,
                        each -> each.run().plate(),
                        each -> Stream.of(each.acceptance()))));
  }

  /** A value that has another doubt too keeps its mark for that. */
  private void cover(Optional<Check> cause) {
    covered =
        all.stream()
            .map(
                each ->
                    new SampleStep.Doubted(
                        each.run(),
                        each.value(),
                        each.doubts().stream()
                            .filter(doubt -> cause.isEmpty() || cause.get() == doubt.check())
                            .toList()))
            .filter(each -> !each.doubts().isEmpty())
            .toList();
    List<SampleStep.Doubted> rows = covered;
    sheet.show(
        List.of(
            new Sheet.Heading(Numbers.count(rows.size(), "value"), "frozen"),
            new Sheet.Heading("Analyte", ""),
            new Sheet.Heading("Value", "number"),
            new Sheet.Heading("What to check", "long"),
            new Sheet.Heading("Plate", "")),
        rows.size(),
        row -> cells(rows.get(row)));
  }

  private static List<Sheet.Cell> cells(SampleStep.Doubted each) {
    Value value = each.value();
    return List.of(
        Sheet.Cell.of(value.group().name()),
        Sheet.Cell.of(value.analyte().name()),
        Sheet.Cell.of(value),
        Sheet.Cell.of(each.doubts().stream().map(Concern::detail).collect(joining(" "))),
        Sheet.Cell.of(each.run().plate().name()));
  }
}
