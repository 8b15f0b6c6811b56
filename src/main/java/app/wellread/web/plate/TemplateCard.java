package app.wellread.web.plate;

import static java.util.Objects.requireNonNullElse;

import app.wellread.analysis.TemplateDifference;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Template;
import app.wellread.export.Csv;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SmallTable;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.List;

/** Compares the plate with its template, and adds, replaces or removes that. */
final class TemplateCard {
  private TemplateCard() {}

  static Div of(Screen screen) {
    Plate plate = screen.workspace().plate();
    Template template = plate.choices().template();
    Anchor layout =
        screen
            .downloads()
            .link(
                "Download this layout",
                plate.name() + " template.csv",
                out -> Csv.writeTemplate(plate.layout(), out));
    if (template == null) {
      Div card = Parts.card("Template check", Parts.pickFiles("Add template"), layout);
      card.add(
          Parts.hint(
              "Add the well-assignment template to check each well's name, type and dilution"
                  + " against it."));
      return card;
    }
    Div card =
        Parts.card(
            "Template check",
            Parts.pickFiles("Replace"),
            Parts.button(
                "Remove",
                () -> {
                  screen.workspace().choose(choices -> choices.withTemplate(null));
                  screen.refresh();
                }),
            layout);
    List<TemplateDifference> differences =
        TemplateDifference.of(screen.workspace().assessed().edited());
    card.add(
        new Paragraph(
            differences.isEmpty()
                ? "All wells agree with " + template.fileName() + "."
                : Numbers.count(differences.size(), "difference")
                    + " from "
                    + template.fileName()
                    + ", marked ≠ on the plate."));
    template
        .findings()
        .forEach(found -> card.add(Parts.div("message warning", new Span(found.line()))));
    if (!differences.isEmpty()) {
      SmallTable table =
          new SmallTable("Well", "What differs", "In the project", "In the template");
      differences.forEach(
          each ->
              table.row(
                  Parts.link(each.well().label(), () -> screen.goTo(each.well())),
                  each.field().title(),
                  requireNonNullElse(each.project(), "(empty)"),
                  requireNonNullElse(each.template(), "(empty)")));
      card.add(table);
    }
    return card;
  }
}
