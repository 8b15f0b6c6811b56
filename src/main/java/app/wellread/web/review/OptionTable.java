package app.wellread.web.review;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Quantity;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.review.CauseStep;
import app.wellread.analysis.review.Option;
import app.wellread.analysis.review.Preview;
import app.wellread.analysis.review.ReviewStep;
import app.wellread.analysis.review.SampleOptions;
import app.wellread.analysis.review.SampleStep;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.Measure;
import app.wellread.assay.RerunChoice;
import app.wellread.web.edit.Signer;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.CellStyles;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.TabName;
import app.wellread.web.ui.Widgets;
import app.wellread.web.view.ReviewTrail;
import app.wellread.web.view.StepFocus;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The ways to settle a step, each with its key and what it would give. The usual two come last, and
 * so keep their place.
 */
final class OptionTable extends NativeTable {
  private static final int DIGITS = 9;

  /** More analytes than this do not fit side by side, and their outcomes are counted instead. */
  private static final int MOST_COLUMNS = 10;

  private final Screen screen;
  private final ReviewStep step;
  private final ReasonField reason;
  private final List<Option> options;

  private OptionTable(
      Screen screen,
      ReviewTrail trail,
      ReviewStep step,
      List<Option> options,
      List<? extends Component> outcomes) {
    this.screen = screen;
    this.step = step;
    this.options = options;
    reason = new ReasonField(trail, step, options);
    setClassName("small-table options");
    NativeTableRow headings = new NativeTableRow(new NativeTableHeaderCell("Decision"));
    outcomes.forEach(heading -> headings.add(new NativeTableHeaderCell(heading)));
    getHead().add(headings);
  }

  /** The field whose text the decisions are recorded with, for the caller to place. */
  ReasonField reasonField() {
    return reason;
  }

  static OptionTable of(Screen screen, ReviewTrail trail, CauseStep step) {
    List<CauseStep.Outcome> outcomes = step.outcomes(screen.analysis(), trail.focus()::isTicked);
    OptionTable table =
        new OptionTable(
            screen,
            trail,
            step,
            outcomes.stream().map(CauseStep.Outcome::option).toList(),
            List.of(new Span("What follows")));
    outcomes.forEach(outcome -> table.add(outcome.option(), List.of(new Span(outcome.sentence()))));
    return table;
  }

  static OptionTable of(Screen screen, ReviewTrail trail, SampleStep step) {
    StudyAnalysis study = screen.analysis();
    StepFocus focus = trail.focus();
    List<Analyte> ticked = focus.ticked(step);
    List<Analyte> offered = focus.offered(step);
    boolean isFinal =
        step.isOfSample()
            && step.doubted().stream()
                .allMatch(each -> each.value().run().measure() == Measure.CONCENTRATION);
    String what = isFinal ? "Final value" : "Value";
    List<NativeButton> ticks =
        offered.stream()
            .map(
                analyte ->
                    tick(
                        screen,
                        focus,
                        analyte,
                        analyte.name()
                            + unit(study, step, analyte)
                                .filter(unit -> !unit.equals(analyte.unit()))
                                .map(unit -> " (" + unit + ")")
                                .orElse("")))
            .toList();
    boolean counted = offered.size() > MOST_COLUMNS;
    List<? extends Component> headings = ticks;
    if (counted) {
      headings = List.of(new Span(what + "s"));
    } else if (offered.size() == 1) {
      headings =
          List.of(
              new Span(
                  what
                      + " of "
                      + offered.get(0).name()
                      + unit(study, step, offered.get(0))
                          .map(unit -> " (" + unit + ")")
                          .orElse("")));
    }
    OptionTable table =
        new OptionTable(screen, trail, step, SampleOptions.of(study, step, ticked), headings);
    table.setCaptionText(offered.size() == 1 ? "" : what + "s after each decision");
    if (counted) {
      table.getCaption().add(Widgets.div("remedies", ticks.toArray(Component[]::new)));
    } else {
      table.addClassName("of-values");
    }
    // Each preview judges a plate anew, so they share the processor's cores. Options that make the
    // same edits share one.
    Map<Map<String, List<Edit>>, List<Optional<Quantity>>> previews =
        table.options.stream().map(Option::edits).distinct().toList().parallelStream()
            .collect(
                toMap(edits -> edits, edits -> new Preview(study, edits).values(step, offered)));
    for (Option option : table.options) {
      List<Optional<Quantity>> values = requireNonNull(previews.get(option.edits()));
      table.add(
          option,
          counted ? List.of(tally(values)) : values.stream().map(OptionTable::outcome).toList());
    }
    return table;
  }

  private static Span tally(List<Optional<Quantity>> values) {
    Map<Status, Long> counts =
        values.stream()
            .flatMap(Optional::stream)
            .collect(groupingBy(Quantity::status, TreeMap::new, counting()));
    return new Span(
        counts.entrySet().stream()
            .map(each -> each.getKey().title() + ": " + each.getValue())
            .collect(joining(". ")));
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
                Keys.button(
                    key(option, alike),
                    option.title(),
                    () -> reason.giveTo(text -> decide(option, text)))));

    for (Span outcome : outcomes) {
      NativeTableCell cell = new NativeTableCell(outcome);
      cell.setClassName("outcome");
      row.add(cell);
    }
    getBody().add(row);
  }

  /** Of two rejections, the first is that of the whole plate. */
  private String key(Option option, List<Option> alike) {
    int number = options.indexOf(option) + 1;
    return switch (option.kind()) {
      case ACCEPT -> "A";
      case REJECT_WITHOUT_REPEAT -> "X";
      case REJECT -> alike.indexOf(option) < alike.size() - 1 ? "P" : "R";
      case EXCLUDE, USE_RUN, REMEDY -> number > DIGITS ? "" : Integer.toString(number);
    };
  }

  static NativeButton tick(Screen screen, StepFocus focus, Analyte analyte, String text) {
    boolean ticked = focus.isTicked(analyte);
    NativeButton box =
        Widgets.link(
            text,
            () -> {
              focus.tick(analyte, !ticked);
              screen.open(TabName.REVIEW);
            });
    box.getElement()
        .setAttribute("role", "checkbox")
        .setAttribute("aria-checked", Boolean.toString(ticked));
    return box;
  }

  private void decide(Option option, String why) {
    List<RerunChoice> leftOut =
        option.kind() == Option.Kind.REJECT_WITHOUT_REPEAT
            ? new Preview(screen.analysis(), option.edits()).repeatsToLeaveOut(step)
            : List.of();
    screen.run(StudyCommands.addEdits(new Signer(screen).signed(option.edits(), why), leftOut));
  }
}
