package app.wellread.web.results;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.sheet.DerivedColumn;
import app.wellread.analysis.sheet.FinalCell;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.analysis.sheet.GroupSummary;
import app.wellread.analysis.study.Derivation;
import app.wellread.assay.Analyte;
import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.Numbers;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Adds a column to the final results that is worked out from others. It shows the outcome as the
 * user chooses.
 */
final class DerivedForm {
  private static final String ON_BRINDA =
      "The slopes are fitted to all samples of this study, so children and women need separate"
          + " studies. The method adjusts sTfR for AGP alone, and does not adjust women's RBP.";

  private final StudyAnalysis study;
  private final RadioButtonGroup<Derivation.Method> method =
      new RadioButtonGroup<>("Kind", List.of(Derivation.Method.values()));
  private final Select<String> first;
  private final Select<String> divisor;
  private final Select<Optional<String>> crp;
  private final Select<Optional<String>> agp;
  private final Select<Derivation.Reference> reference;
  private final TextField name = new TextField("Name");
  private final Paragraph onBrinda = Widgets.hint(ON_BRINDA);
  private final Div outcome = Widgets.div("outcome");

  private DerivedForm(StudyAnalysis study) {
    this.study = study;
    List<String> names =
        study.finalSheet().analytes().stream().map(Analyte::name).distinct().toList();
    method.setItemLabelGenerator(
        each -> each == Derivation.Method.RATIO ? "A ratio" : "Adjusted for inflammation (BRINDA)");
    method.setValue(Derivation.Method.RATIO);
    method.addValueChangeListener(change -> draft());
    first = Widgets.select("Analyte", names, each -> each, names.get(0), chosen -> draft());
    divisor =
        Widgets.select(
            "Divided by",
            names,
            each -> each,
            names.get(names.size() > 1 ? 1 : 0),
            chosen -> draft());
    crp = marker("CRP", names);
    agp = marker("AGP", names);
    reference =
        Widgets.select(
            "Reference",
            List.of(Derivation.Reference.values()),
            each -> Words.capitalised(each.title()),
            Derivation.Reference.CHILDREN,
            chosen -> draft());
    reference.setWidth("16rem");
    RuleFields.live(name, this::draft);
    name.setWidth("20rem");
    outcome.getElement().setAttribute("aria-live", "polite");
  }

  static void open(Screen screen) {
    DerivedForm form = new DerivedForm(screen.analysis());
    Dialog dialog = Widgets.dialog("A derived value", "Cancel");
    dialog.add(
        Widgets.div(
            "stack",
            form.method,
            Widgets.div("actions", form.first, form.divisor, form.crp, form.agp, form.reference),
            form.onBrinda,
            form.name,
            form.outcome));
    Widgets.confirm(
        dialog,
        "Add",
        () ->
            form.draft()
                .ifPresent(
                    sheet ->
                        AnalyteForm.apply(
                            screen, "Added " + form.name(), form.study, sheet, dialog)));
    dialog.setWidth("54rem");
    form.draft();
    dialog.open();
  }

  private Select<Optional<String>> marker(String label, List<String> names) {
    return Widgets.optionalSelect(
        label,
        "Not used",
        names,
        each -> each,
        names.stream().filter(label::equalsIgnoreCase).findFirst().orElse(null),
        chosen -> draft());
  }

  private boolean isRatio() {
    return method.getValue() == Derivation.Method.RATIO;
  }

  private String proposedName() {
    return isRatio()
        ? first.getValue() + " to " + divisor.getValue()
        : "Adjusted " + first.getValue();
  }

  private String name() {
    return name.getValue().isBlank() ? proposedName() : name.getValue().strip();
  }

  private Derivation derivation() {
    return isRatio()
        ? new Derivation(
            Derivation.Method.RATIO, List.of(first.getValue(), divisor.getValue()), null)
        : new Derivation(
            Derivation.Method.BRINDA,
            List.of(first.getValue(), crp.getValue().orElse(""), agp.getValue().orElse("")),
            reference.getValue());
  }

  /** Shows what the form would give. Returns the whole sheet with it, unless something is wrong. */
  private Optional<AnalyteSheet> draft() {
    divisor.setVisible(isRatio());
    Stream.of(crp, agp, reference, onBrinda).forEach(part -> part.setVisible(!isRatio()));
    name.setPlaceholder(proposedName());
    try {
      if (study.finalNames().find(name()).isPresent()) {
        throw new IllegalArgumentException(
            "The results have a column named " + name() + " already. Type another name.");
      }
      List<AnalyteSheet.Row> rows = new ArrayList<>(study.finalNames().sheet().rows());
      rows.add(new AnalyteSheet.Row(0, name(), "", "", "", "").deriving(derivation().text()));
      AnalyteSheet sheet = AnalyteSheet.of(rows);
      show(AnalyteForm.tryOut(study, sheet).finalSheet());
      return Optional.of(sheet);
    } catch (IllegalArgumentException e) {
      Widgets.replace(outcome, Widgets.message("", String.valueOf(e.getMessage())));
      return Optional.empty();
    }
  }

  private void show(FinalSheet tried) {
    DerivedColumn column = tried.derived().get(tried.derived().size() - 1);
    List<FinalCell> values =
        GroupSummary.of(tried, FinalSheet.EVERY_SAMPLE, tried.samples(), column.analyte()).values();
    long bounded = values.stream().filter(value -> !value.interval().isExact()).count();
    Widgets.replace(
        outcome,
        column.problem().isEmpty()
            ? Widgets.message(
                "pass",
                column.method()
                    + ". It gives "
                    + Numbers.count(values.size(), "value")
                    + (bounded == 0
                        ? "."
                        : ", of which "
                            + bounded
                            + " as bounds, for an input that is out of range."))
            : Widgets.message("warning", column.problem() + " The column stays empty until then."));
  }
}
