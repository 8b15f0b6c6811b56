package app.wellread.web.results;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.summingInt;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.Units;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.sheet.CategoryRules;
import app.wellread.analysis.sheet.CategoryShare;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.assay.Analyte;
import app.wellread.assay.AnalyteSheet;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One analyte's rows of the analyte sheet, as a form that needs no syntax. It counts the samples as
 * the user types.
 */
final class AnalyteForm {
  private final Screen screen;
  private final StudyAnalysis study;
  private final Analyte analyte;
  private final TextField name = new TextField("Name");
  private final Select<String> unit;
  private final List<RuleFields> rules = new ArrayList<>();
  private final Div ruleList = Widgets.div("stack");
  private final Div outcome = Widgets.div("outcome");

  private AnalyteForm(Screen screen, Analyte analyte) {
    this.screen = screen;
    this.analyte = analyte;
    study = screen.analysis();
    name.setValue(analyte.name());
    RuleFields.live(name, this::count);
    unit =
        Widgets.select(
            "Unit",
            Stream.concat(
                    Stream.of(analyte.unit()),
                    Units.reachableFrom(analyte.unit()).stream()
                        .filter(other -> !other.equalsIgnoreCase(analyte.unit())))
                .toList(),
            each -> each,
            analyte.unit(),
            chosen -> count());
    unit.addValueChangeListener(
        change ->
            rules.forEach(
                rule ->
                    rule.convert(
                        Units.power(change.getOldValue(), change.getValue()).orElseThrow())));
    study
        .finalSheet()
        .rules()
        .of(analyte.name())
        .forEach(rule -> add(rules.size(), Optional.of(rule)));
  }

  static void open(Screen screen, Analyte analyte) {
    new AnalyteForm(screen, analyte).show();
  }

  /** The plates' analytes that are reported as this one. */
  static List<Analyte> sources(StudyAnalysis study, Analyte analyte) {
    return study.study().plates().stream()
        .flatMap(plate -> plate.analytes().stream())
        .filter(own -> study.finalNames().of(own).analyte().isSameAs(analyte))
        .distinct()
        .toList();
  }

  /** "low 9, normal 34, indeterminate 1". */
  static String counts(StudyAnalysis study, Analyte analyte) {
    return CategoryShare.of(study.finalSheet(), analyte).stream()
        .collect(
            groupingBy(
                CategoryShare::category, LinkedHashMap::new, summingInt(CategoryShare::count)))
        .entrySet()
        .stream()
        .map(each -> each.getKey() + " " + each.getValue())
        .collect(joining(", "));
  }

  private void show() {
    Dialog dialog = Widgets.dialog(analyte.name() + " in the final results", "Cancel");
    outcome.getElement().setAttribute("aria-live", "polite");
    // Further cut-offs are for some samples only, so they are tried first.
    dialog.add(
        Widgets.div(
            "stack analyte-form",
            Widgets.div("actions", name, unit),
            ruleList,
            Widgets.div(
                "actions",
                Widgets.button(
                    "Add cut-offs",
                    () -> {
                      add(0, Optional.empty());
                      count();
                    })),
            outcome));
    Widgets.confirm(
        dialog,
        "Apply",
        () ->
            count()
                .ifPresent(
                    sheet ->
                        screen.run(
                            StudyCommands.carryOver(
                                "Changed " + analyte.name() + " in the analyte sheet",
                                study.study(),
                                study.study().with(study.study().finalOptions().with(sheet))),
                            dialog::close)));
    dialog.setWidth("58rem");
    count();
    dialog.open();
  }

  private void add(int place, Optional<CategoryRules.Rule> rule) {
    RuleFields fields =
        new RuleFields(
            conditions(),
            rule,
            this::count,
            removed -> {
              rules.remove(removed);
              ruleList.remove(removed);
              count();
            });
    rules.add(place, fields);
    ruleList.addComponentAtIndex(place, fields);
  }

  /**
   * The other analytes' categories, and the values of the sample sheet's columns that have only a
   * few.
   */
  private List<String> conditions() {
    FinalSheet sheet = study.finalSheet();
    Stream<String> ofAnalytes =
        sheet.categorised().stream()
            .filter(other -> !other.equals(analyte))
            .flatMap(
                other ->
                    sheet.rules().categoriesOf(other.name()).stream()
                        .map(category -> other.name() + " = " + category));
    Stream<String> ofSamples =
        study.sampleSheet().stream()
            .flatMap(
                join ->
                    join.columns().stream()
                        .filter(column -> join.values(column).size() <= RuleFields.MOST_VALUES)
                        .flatMap(
                            column ->
                                join.values(column).stream()
                                    .map(value -> join.heading(column) + " = " + value)));
    return Stream.concat(ofAnalytes, ofSamples).toList();
  }

  /** Shows what the form would give. Returns the whole sheet with it, unless something is wrong. */
  private Optional<AnalyteSheet> count() {
    try {
      AnalyteSheet draft = draft();
      StudyAnalysis tried = study.with(study.study().finalOptions().with(draft));
      Collection<String> before = study.finalSheet().rules().refused().values();
      Optional<String> refusal =
          tried.finalSheet().rules().refused().values().stream()
              .filter(why -> !before.contains(why))
              .findFirst();
      if (refusal.isPresent()) {
        throw new IllegalArgumentException(refusal.get());
      }
      showCounts(tried, tried.finalNames().of(sources(study, analyte).get(0)).analyte());
      return Optional.of(draft);
    } catch (IllegalArgumentException e) {
      Widgets.replace(outcome, Widgets.message("", String.valueOf(e.getMessage())));
      return Optional.empty();
    }
  }

  private void showCounts(StudyAnalysis tried, Analyte renamed) {
    Bounds range = tried.finalSheet().range(renamed);
    Widgets.replace(
        outcome,
        Widgets.hint(
            range.isKnown()
                ? "The assay's range is " + range.text() + " " + renamed.unit() + "."
                : ""));
    if (tried.finalSheet().analytes().size() < study.finalSheet().analytes().size()) {
      outcome.add(
          Widgets.message(
              "warning",
              "This joins "
                  + Words.list(
                      sources(tried, renamed).stream().map(Analyte::heading).distinct().toList(), 4)
                  + " into one column."));
    }
    study.finalNames().sheet().rows().stream()
        .filter(row -> isOwn(row) && study.finalSheet().rules().refused().containsKey(row.line()))
        .forEach(
            row ->
                outcome.add(
                    Widgets.message(
                        "warning",
                        "Apply also removes line "
                            + row.line()
                            + " of the sheet, which is not applied now: "
                            + String.join(" ", row.cells()).strip().replaceAll(" +", " ")
                            + ".")));
    if (!rules.isEmpty()) {
      outcome.add(Widgets.message("pass", "Samples: " + counts(tried, renamed) + "."));
    }
    tried
        .finalSheet()
        .cutOffsOutOfRange(renamed)
        .forEach(warning -> outcome.add(Widgets.message("warning", warning)));
  }

  private boolean isOwn(AnalyteSheet.Row row) {
    return study.finalNames().find(row.analyte()).equals(Optional.of(analyte.name()));
  }

  /**
   * This analyte's rows take the place of those that it had. Others' conditions follow it to its
   * new name.
   */
  private AnalyteSheet draft() {
    String newName = name.getValue().strip();
    if (newName.isEmpty()) {
      throw new IllegalArgumentException("Type a name.");
    }
    List<Analyte> sources = sources(study, analyte);
    List<AnalyteSheet.Row> own = new ArrayList<>();
    for (String source : sources.stream().map(Analyte::name).distinct().toList()) {
      boolean converted =
          rules.isEmpty()
              && sources.stream().anyMatch(each -> !each.unit().equals(unit.getValue()));
      if (!source.equals(newName) || converted) {
        own.add(
            new AnalyteSheet.Row(
                0,
                source,
                source.equals(newName) ? "" : newName,
                converted ? unit.getValue() : "",
                "",
                ""));
      }
    }
    rules.forEach(
        rule ->
            own.add(
                new AnalyteSheet.Row(
                    0,
                    sources.get(0).name(),
                    "",
                    unit.getValue(),
                    rule.bands().text(),
                    rule.when())));
    List<AnalyteSheet.Row> rows = new ArrayList<>();
    for (AnalyteSheet.Row row : study.study().finalOptions().analytes().rows()) {
      if (isOwn(row)) {
        rows.addAll(own);
        own.clear();
      } else {
        rows.add(
            new AnalyteSheet.Row(
                0,
                row.analyte(),
                row.name(),
                row.unit(),
                row.categories(),
                row.when().startsWith(analyte.name() + " = ")
                    ? newName + row.when().substring(analyte.name().length())
                    : row.when()));
      }
    }
    rows.addAll(own);
    return AnalyteSheet.of(rows);
  }
}
