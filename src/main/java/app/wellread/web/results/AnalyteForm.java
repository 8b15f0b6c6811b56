package app.wellread.web.results;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.summingInt;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.Units;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.sheet.AnalyteRevision;
import app.wellread.analysis.sheet.CategoryRules;
import app.wellread.analysis.sheet.CategoryShare;
import app.wellread.analysis.sheet.OtherAssays;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.assay.Analyte;
import app.wellread.assay.AnalyteSheet;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  private final Select<Optional<String>> compare;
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
    Optional<String> compared = new OtherAssays(study.finalSheet()).headingFor(analyte);
    List<String> columns =
        Stream.concat(
                compared.stream(), study.sampleSheet().stream().flatMap(AnalyteForm::withNumbers))
            .distinct()
            .toList();
    compare =
        Widgets.optionalSelect(
            "Compare with a column in this unit",
            "None",
            columns,
            heading -> heading,
            compared.orElse(null),
            chosen -> count());
    compare.setWidth("20rem");
    compare.setVisible(!columns.isEmpty());
    study.finalSheet().rules().of(analyte.name()).forEach(rule -> add(Optional.of(rule)));
  }

  private static Stream<String> withNumbers(SampleJoin join) {
    return join.columns().stream()
        .filter(column -> join.meanings(column).stream().anyMatch(cell -> cell.number() != null))
        .map(join::heading);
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

    dialog.add(
        Widgets.div(
            "stack analyte-form",
            Widgets.div("actions", name, unit, compare),
            ruleList,
            Widgets.div(
                "actions",
                Widgets.button(
                    "Add cut-offs",
                    () -> {
                      add(Optional.empty());
                      count();
                    })),
            outcome));
    study
        .finalSheet()
        .derived(analyte)
        .ifPresent(
            column -> {
              dialog.addComponentAsFirst(Widgets.hint("It is " + column.method() + "."));
              AnalyteSheet rest =
                  AnalyteSheet.of(
                      study.finalNames().sheet().rows().stream().filter(not(this::isOwn)).toList());
              dialog
                  .getFooter()
                  .add(
                      new Button(
                          "Remove it",
                          click ->
                              apply(screen, "Removed " + analyte.name(), study, rest, dialog)));
            });
    Widgets.confirm(
        dialog,
        "Apply",
        () ->
            count()
                .ifPresent(
                    sheet ->
                        apply(
                            screen,
                            "Changed " + analyte.name() + " in the analyte sheet",
                            study,
                            sheet,
                            dialog)));
    dialog.setWidth("58rem");
    count();
    dialog.open();
  }

  /** {@code seen} is the study that the form was filled in for. */
  static void apply(
      Screen screen, String title, StudyAnalysis seen, AnalyteSheet sheet, Dialog form) {
    screen.run(
        StudyCommands.carryOver(
            title, seen.study(), seen.study().with(seen.study().finalOptions().with(sheet))),
        form::close);
  }

  /**
   * The study with another analyte sheet. It refuses one that has a row more that cannot be
   * applied.
   */
  static StudyAnalysis tryOut(StudyAnalysis study, AnalyteSheet draft) {
    StudyAnalysis tried = study.with(study.study().finalOptions().with(draft));
    Collection<String> before = study.finalSheet().rules().refused().values();
    for (String why : tried.finalSheet().rules().refused().values()) {
      if (!before.contains(why)) {
        throw new IllegalArgumentException(why);
      }
    }
    return tried;
  }

  private void add(Optional<CategoryRules.Rule> rule) {
    RuleFields fields =
        new RuleFields(
            ConditionFields.offers(study, analyte),
            rule,
            this::count,
            removed -> {
              rules.remove(removed);
              ruleList.remove(removed);
              count();
            });
    rules.add(fields);
    ruleList.add(fields);
  }

  /** Shows what the form would give. Returns the whole sheet with it, unless something is wrong. */
  private Optional<AnalyteSheet> count() {
    try {
      AnalyteSheet draft = draft();
      StudyAnalysis tried = tryOut(study, draft);
      Analyte source =
          sources(study, analyte).stream()
              .findFirst()
              .orElseGet(
                  () ->
                      tried.finalNames().derived(name.getValue().strip()).orElseThrow().analyte());
      showCounts(tried, tried.finalNames().of(source).analyte());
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
    tried.finalSheet().fallThroughs(renamed).forEach(note -> outcome.add(Widgets.hint(note)));
  }

  private boolean isOwn(AnalyteSheet.Row row) {
    return study.finalSheet().rules().analyteOf(row).equals(Optional.of(analyte.name()));
  }

  private AnalyteSheet draft() {
    String newName = name.getValue().strip();
    if (newName.isEmpty()) {
      throw new IllegalArgumentException("Type a name.");
    }
    List<AnalyteRevision.CutOffs> cutOffs = rules.stream().map(RuleFields::cutOffs).toList();
    if (cutOffs.stream().filter(each -> each.when() == null).count() > 1) {
      throw new IllegalArgumentException(
          "Only one set of cut-offs can be for all other samples. Choose which samples the other is"
              + " for.");
    }
    Map<String, String> renamed = new HashMap<>();
    rules.forEach(rule -> renamed.putAll(rule.renamed()));
    // A name that one set of cut-offs still has keeps its meaning.
    rules.forEach(
        rule ->
            rule.renamed()
                .forEach(
                    (former, now) ->
                        renamed.compute(
                            former, (same, known) -> former.equals(now) ? now : known)));
    return new AnalyteRevision(
            analyte, newName, unit.getValue(), cutOffs, renamed, compare.getValue().orElse(""))
        .applyTo(study.finalSheet(), sources(study, analyte));
  }
}
