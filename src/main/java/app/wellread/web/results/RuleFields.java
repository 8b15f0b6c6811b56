package app.wellread.web.results;

import app.wellread.analysis.common.Units;
import app.wellread.analysis.sheet.AnalyteRevision;
import app.wellread.analysis.sheet.Bands;
import app.wellread.analysis.sheet.CategoryRules;
import app.wellread.assay.Numbers;
import app.wellread.web.ui.NumberBox;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One set of cut-offs in the analyte's form, from the lowest category up, with the samples that it
 * is for.
 */
final class RuleFields extends Div {

  private static final int LONGEST_NAME = 60;

  private final Runnable changed;
  private final ConditionFields when;

  /** The fields of the categories that there were before, with their names then. */
  private final Map<TextField, String> formerNames = new HashMap<>();

  private final TextField lowest;
  private final List<Cut> cuts = new ArrayList<>();
  private final Div bands = Widgets.div("bands");

  /** A cut-off, with the category above it. */
  private record Cut(NumberBox value, Select<Boolean> belongsBelow, TextField above) {}

  RuleFields(
      List<ConditionFields.Offer> offers,
      Optional<CategoryRules.Rule> rule,
      Runnable changed,
      Consumer<RuleFields> removed) {
    this.changed = changed;
    when = new ConditionFields(offers, rule.map(CategoryRules.Rule::when), changed);
    lowest = category("Below it", rule.map(known -> known.bands().names().get(0)).orElse("low"));
    bands.add(lowest);
    rule.map(CategoryRules.Rule::bands)
        .ifPresentOrElse(
            known ->
                IntStream.range(0, known.cutOffs().size())
                    .forEach(
                        i -> addCut(Optional.of(known.cutOffs().get(i)), known.names().get(i + 1))),
            () -> addCut(Optional.empty(), "normal"));
    if (rule.isPresent()) {
      Stream.concat(Stream.of(lowest), cuts.stream().map(Cut::above))
          .forEach(field -> formerNames.put(field, field.getValue()));
    }
    setClassName("card");
    add(
        when,
        bands,
        Widgets.div(
            "remedies",
            Widgets.link(
                "Add a higher cut-off",
                () -> {
                  addCut(Optional.empty(), "high");
                  changed.run();
                }),
            Widgets.link("Remove these", () -> removed.accept(this))));
  }

  /** The field tells of each change as it is typed. */
  static <T extends TextField> T live(T field, Runnable changed) {
    field.addThemeVariants(TextFieldVariant.LUMO_SMALL);
    field.setMaxLength(LONGEST_NAME);
    field.setValueChangeMode(ValueChangeMode.LAZY);
    field.setValueChangeTimeout(150);
    field.addValueChangeListener(change -> changed.run());
    return field;
  }

  private TextField category(String label, String name) {
    TextField field = new TextField(label);
    field.setValue(name);
    return live(field, changed);
  }

  private void addCut(Optional<Bands.CutOff> known, String above) {
    NumberBox value =
        live(new NumberBox("Cut-off", known.map(Bands.CutOff::value).orElse(null)), changed);
    value.setAutofocus(known.isEmpty());
    Cut cut =
        new Cut(
            value,
            Widgets.select(
                "The cut-off itself",
                List.of(true, false),
                below -> below ? "Counts as below" : "Counts as above",
                known.map(Bands.CutOff::belongsBelow).orElse(false),
                chosen -> changed.run()),
            category("Above it", above));
    cuts.add(cut);
    Stream.of(cut.value(), cut.belongsBelow(), cut.above()).forEach(bands::add);
  }

  /** The same cut-offs in another unit. */
  void convert(int power) {
    cuts.stream()
        .filter(cut -> !cut.value().isEmpty())
        .forEach(
            cut ->
                cut.value()
                    .number(typed -> true, "")
                    .ifPresent(
                        typed -> cut.value().setValue(Numbers.plain(Units.convert(typed, power)))));
  }

  /** It throws an {@link IllegalArgumentException} that tells the user what is missing. */
  AnalyteRevision.CutOffs cutOffs() {
    return new AnalyteRevision.CutOffs(bands(), when.condition().orElse(null));
  }

  /** What each of the categories that there were before is called now. */
  Map<String, String> renamed() {
    Map<String, String> names = new HashMap<>();
    formerNames.forEach((field, former) -> names.put(former, field.getValue().strip()));
    return names;
  }

  /** A higher cut-off that is left empty is left out. */
  private Bands bands() {
    List<Cut> typed = cuts.stream().filter(cut -> !cut.value().isEmpty()).toList();
    List<Bands.CutOff> cutOffs =
        typed.stream()
            .flatMap(
                cut ->
                    cut
                        .value()
                        .number(number -> true, "such as 15 or 0.7")
                        .map(number -> new Bands.CutOff(number, cut.belongsBelow().getValue()))
                        .stream())
            .toList();
    if (typed.isEmpty() || cutOffs.size() < typed.size()) {
      throw new IllegalArgumentException("Type the cut-off.");
    }
    return new Bands(
        Stream.concat(Stream.of(lowest), typed.stream().map(Cut::above))
            .map(field -> field.getValue().strip())
            .toList(),
        cutOffs);
  }
}
