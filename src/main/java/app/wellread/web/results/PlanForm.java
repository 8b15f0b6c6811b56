package app.wellread.web.results;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.analysis.sheet.SheetDilutions;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plan;
import app.wellread.assay.Plate;
import app.wellread.assay.Template;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the waiting samples of the study's list go on plates. Each choice is a step, and draws the
 * plates anew.
 */
final class PlanForm {
  private final Screen screen;
  private final Plan plan;

  /** One of the layouts on offer. With neither a template nor counts, it is the latest plate's. */
  private record Layout(String title, @Nullable Template template, Plan.@Nullable Counts counts) {}

  private PlanForm(Screen screen) {
    this.screen = screen;
    plan = requireNonNull(screen.study().finalOptions().plan());
  }

  static Div of(Screen screen) {
    PlanForm form = new PlanForm(screen);
    SampleJoin list = screen.analysis().sampleSheet().orElseThrow();
    Div fields = Widgets.div("plan-form", BySamplePanel.idColumn(screen, list), form.dilutions());
    if (!list.headings().isEmpty()) {
      fields.add(
          SheetColumns.select(
              "Keep together",
              "Nothing",
              list,
              form.plan.together(),
              heading ->
                  form.change("Changed what stays together", now -> now.keepingTogether(heading))),
          SheetColumns.select(
              "Balance",
              "Nothing",
              list,
              form.plan.balance(),
              heading -> form.change("Changed what is balanced", now -> now.balancing(heading))));
    }
    form.addLayout(fields);
    return fields;
  }

  private void change(String title, UnaryOperator<Plan> change) {
    screen.run(StudyCommands.changePlan(title, change));
  }

  private TextField dilutions() {
    TextField field = new TextField("Dilutions");
    field.addThemeVariants(TextFieldVariant.LUMO_SMALL);
    field.setValue(
        plan.dilutions().stream()
            .map(factor -> "1:" + Numbers.exact(factor))
            .collect(joining(", ")));
    field.setPlaceholder("As in 1:10, 1:100");
    field.setManualValidation(true);
    field.addValueChangeListener(
        typed -> {
          List<Double> factors = SheetDilutions.in(typed.getValue().strip());
          try {
            if (factors.isEmpty() && !typed.getValue().isBlank()) {
              throw new IllegalArgumentException("Type them as in 1:10, 1:100.");
            }
            List<Double> checked = plan.at(factors).dilutions();
            field.setInvalid(false);
            change("Changed the dilutions of the plan", now -> now.at(checked));
          } catch (IllegalArgumentException e) {
            field.setErrorMessage(e.getMessage());
            field.setInvalid(true);
          }
        });
    return field;
  }

  private void addLayout(Div row) {
    List<Plate> plates = screen.analysis().runOrder().plates();
    Layout byNumbers =
        new Layout("By numbers", null, requireNonNullElse(plan.counts(), Plan.Counts.STANDARD));
    Layout latest = new Layout("Latest plate", null, null);
    Template template = plan.template();
    Layout present =
        template != null
            ? new Layout("As " + template.fileName(), template, null)
            : plan.counts() != null || plates.isEmpty() ? byNumbers : latest;
    List<Layout> offered =
        Stream.of(
                Stream.of(byNumbers),
                Stream.of(latest).filter(any -> !plates.isEmpty()),
                Stream.of(present),
                plates.stream()
                    .map(plate -> new Layout("As " + plate.name(), plate.layout(), null)))
            .flatMap(some -> some)
            .distinct()
            .toList();
    row.add(
        Widgets.select(
            "Layout",
            offered,
            Layout::title,
            present,
            chosen ->
                change(
                    "Changed the layout of the plan",
                    now -> now.withLayout(chosen.template(), chosen.counts()))));
    Plan.Counts counts = present.counts();
    if (counts != null) {
      row.add(
          count(
              "Calibrators",
              0,
              Plan.Counts.MOST_GROUPS,
              counts.calibrators(),
              number ->
                  new Plan.Counts(number, counts.blanks(), counts.controls(), counts.replicates())),
          count(
              "Blanks",
              0,
              Plan.Counts.MOST_GROUPS,
              counts.blanks(),
              number ->
                  new Plan.Counts(
                      counts.calibrators(), number, counts.controls(), counts.replicates())),
          count(
              "Controls",
              0,
              Plan.Counts.MOST_GROUPS,
              counts.controls(),
              number ->
                  new Plan.Counts(
                      counts.calibrators(), counts.blanks(), number, counts.replicates())),
          count(
              "Replicates",
              1,
              Plan.Counts.MOST_REPLICATES,
              counts.replicates(),
              number ->
                  new Plan.Counts(
                      counts.calibrators(), counts.blanks(), counts.controls(), number)));
    }
    row.add(Widgets.pickFiles("Use a template…"));
  }

  private Select<Integer> count(
      String label, int least, int most, int present, IntFunction<Plan.Counts> with) {
    Select<Integer> select =
        Widgets.select(
            label,
            IntStream.rangeClosed(least, most).boxed().toList(),
            String::valueOf,
            present,
            number ->
                change(
                    "Changed the layout of the plan",
                    now -> now.withLayout(null, with.apply(number))));
    select.addClassName("narrow");
    return select;
  }
}
