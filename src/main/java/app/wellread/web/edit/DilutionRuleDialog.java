package app.wellread.web.edit;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.review.Option;
import app.wellread.assay.Analyte;
import app.wellread.assay.DilutionRule;
import app.wellread.assay.Edit;
import app.wellread.assay.Study;
import app.wellread.web.ui.Screen;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sets or changes the study's rule for its dilutions, outside the review. */
public final class DilutionRuleDialog {
  private DilutionRuleDialog() {}

  public static void open(Screen screen, Analyte analyte, DilutionRule present) {
    RadioButtonGroup<DilutionRule> rule =
        new RadioButtonGroup<>("Use", List.of(DilutionRule.values()));
    rule.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
    rule.setItemLabelGenerator(each -> Words.capitalised(each.title()));
    rule.setValue(present);
    Checkbox onlyThis = new Checkbox("Only for " + analyte.name());
    new EditDialog(screen, screen.plate(), "The rule for the dilutions")
        .explain("It holds for plates that you add later, too.")
        .with(rule, onlyThis)
        .reasons(Option.Kind.REMEDY)
        .show(
            "Use this rule",
            () ->
                Optional.of(
                    Map.of(
                        Study.WHOLE,
                        List.of(
                            Edit.of(
                                rule.getValue(),
                                List.of(),
                                "",
                                onlyThis.getValue() ? analyte.name() : "")))));
  }
}
