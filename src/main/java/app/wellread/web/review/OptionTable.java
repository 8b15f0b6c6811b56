package app.wellread.web.review;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Quantity;
import app.wellread.analysis.review.Option;
import app.wellread.analysis.review.Preview;
import app.wellread.analysis.review.RunStep;
import app.wellread.analysis.review.SampleOptions;
import app.wellread.analysis.review.SampleStep;
import app.wellread.assay.Analyte;
import app.wellread.assay.Measure;
import app.wellread.web.edit.Signer;
import app.wellread.web.ui.CellStyles;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.TabName;
import app.wellread.web.ui.Widgets;
import app.wellread.web.view.StepFocus;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Span;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The ways to settle a step, each with its key, its reason and what it would give. The usual two
 * come last, and so keep their place.
 */
final class OptionTable extends NativeTable {
  private static final int DIGITS = 9;

  private final Screen screen;
  private final Map<Option.Kind, ReasonField> reasons = new EnumMap<>(Option.Kind.class);
  private final List<Option> options;

  private OptionTable(Screen screen, List<Option> options, List<? extends Component> outcomes) {
    this.options = options;
    this.screen = screen;
    setClassName("small-table options");
    NativeTableRow headings =
        new NativeTableRow(
            new NativeTableHeaderCell("Decision"), new NativeTableHeaderCell("Reason"));
    outcomes.forEach(heading -> headings.add(new NativeTableHeaderCell(heading)));
    getHead().add(headings);
  }

  static OptionTable of(Screen screen, RunStep step) {
    List<RunStep.Outcome> outcomes = step.outcomes(screen.analysis());
    OptionTable table =
        new OptionTable(
            screen,
            outcomes.stream().map(RunStep.Outcome::option).toList(),
            List.of(new Span("What follows")));
    outcomes.forEach(outcome -> table.add(outcome.option(), List.of(new Span(outcome.sentence()))));
    return table;
  }

  static OptionTable of(Screen screen, SampleStep step, StepFocus focus) {
    StudyAnalysis study = screen.analysis();
    List<Analyte> ticked = focus.ticked(step);
    List<Analyte> offered = focus.offered(step);
    boolean isFinal =
        step.isOfSample()
            && step.doubted().stream()
                .allMatch(each -> each.value().run().measure() == Measure.CONCENTRATION);
    String what = isFinal ? "Final value" : "Value";
    OptionTable table =
        new OptionTable(
            screen,
            SampleOptions.of(study, step, ticked),
            offered.size() == 1
                ? List.of(
                    new Span(
                        what
                            + " of "
                            + offered.get(0).name()
                            + unit(study, step, offered.get(0))
                                .map(unit -> " (" + unit + ")")
                                .orElse("")))
                : offered.stream()
                    .map(
                        analyte ->
                            tick(
                                screen,
                                focus,
                                analyte,
                                unit(study, step, analyte)
                                    .filter(unit -> !unit.equals(analyte.unit())),
                                ticked.contains(analyte)))
                    .toList());
    table.setCaptionText(
        offered.size() == 1
            ? ""
            : "The "
                + what.toLowerCase(Locale.ROOT)
                + "s after each decision, which is for the ticked analytes");
    table.addClassName("of-values");
    // Each preview judges a plate anew, so they share the processor's cores.
    List<List<Optional<Quantity>>> previews =
        table.options.parallelStream()
            .map(option -> new Preview(study, option).values(step, offered))
            .toList();
    for (int i = 0; i < previews.size(); i++) {
      table.add(table.options.get(i), previews.get(i).stream().map(OptionTable::outcome).toList());
    }
    return table;
  }

  /** That of the numbers in the analyte's column, which may be pixel intensities. */
  private static Optional<String> unit(StudyAnalysis study, SampleStep step, Analyte analyte) {
    return step.runs().stream()
        .flatMap(run -> run.value(analyte).stream())
        .findFirst()
        .map(
            value ->
                study.bestOf(value).map(best -> best.analyte().unit()).orElse(value.run().unit()))
        .filter(unit -> !unit.isEmpty());
  }

  private static Span outcome(Optional<Quantity> value) {
    return value
        .filter(known -> !known.text().isEmpty())
        .map(CellStyles::span)
        .orElseGet(() -> Widgets.span("hint", "none"));
  }

  private void add(Option option, List<Span> outcomes) {
    List<Option> alike = options.stream().filter(other -> other.kind() == option.kind()).toList();
    NativeTableRow row =
        new NativeTableRow(
            new NativeTableCell(
                Keys.button(key(option, alike), option.title(), () -> decide(option))));
    if (!reasons.containsKey(option.kind())) {
      NativeTableCell reason = new NativeTableCell(reasonField(option.kind()));
      reason.getElement().setAttribute("rowspan", Integer.toString(alike.size()));
      row.add(reason);
    }
    for (Span outcome : outcomes) {
      NativeTableCell cell = new NativeTableCell(outcome);
      cell.setClassName("outcome");
      row.add(cell);
    }
    getBody().add(row);
  }

  /** Of two ways to run again, the first is that of the whole plate. */
  private String key(Option option, List<Option> alike) {
    int number = options.indexOf(option) + 1;
    return switch (option.kind()) {
      case ACCEPT -> "A";
      case RUN_AGAIN -> alike.indexOf(option) < alike.size() - 1 ? "P" : "R";
      case EXCLUDE, USE_RUN -> number > DIGITS ? "" : Integer.toString(number);
    };
  }

  private ReasonField reasonField(Option.Kind kind) {
    return reasons.computeIfAbsent(kind, same -> new ReasonField(screen.visitor(), kind));
  }

  private static NativeButton tick(
      Screen screen, StepFocus focus, Analyte analyte, Optional<String> otherUnit, boolean ticked) {
    NativeButton box =
        Widgets.link(
            analyte.name() + otherUnit.map(unit -> " (" + unit + ")").orElse(""),
            () -> {
              focus.tick(analyte, !ticked);
              screen.open(TabName.REVIEW);
            });
    box.getElement()
        .setAttribute("role", "checkbox")
        .setAttribute("aria-checked", Boolean.toString(ticked));
    return box;
  }

  private void decide(Option option) {
    ReasonField field = reasonField(option.kind());
    field
        .reason()
        .ifPresentOrElse(
            reason -> screen.run(new Signer(screen).adding(option.edits(), reason)), field::focus);
  }
}
