package app.wellread.web.plate;

import static java.util.Objects.requireNonNullElse;

import app.wellread.analysis.edits.TemplateDifference;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Template;
import app.wellread.export.Templates;
import app.wellread.web.edit.GroupEdits;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SmallTable;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;

/** Compares the plate with its template, and adds, replaces or removes that. */
final class TemplateCard {
  private TemplateCard() {}

  static Div of(Screen screen) {
    Plate plate = screen.plate();
    Template template = plate.choices().template();
    Anchor layout =
        screen
            .downloads()
            .link(
                "Download this layout",
                plate.name() + " template.csv",
                out -> Templates.write(plate.layout(), out));
    if (template == null) {
      Div card = Widgets.card("Template check", Widgets.pickFiles("Add template"), layout);
      card.add(
          Widgets.hint(
              "Add the well-assignment template to check each well's name, type and dilution"
                  + " against it."));
      return card;
    }
    Div card =
        Widgets.card(
            "Template check",
            Widgets.pickFiles("Replace"),
            Widgets.button("Remove", () -> remove(screen)),
            layout);
    List<TemplateDifference> differences = TemplateDifference.of(screen.analysed().edited());
    template.findings().forEach(found -> card.add(Widgets.message("warning", found.line())));
    if (differences.isEmpty()) {
      card.add(new Paragraph("All wells agree with " + template.fileName() + "."));
    } else {
      GroupEdits edits = new GroupEdits(screen, screen.judged());
      String count = Numbers.count(differences.size(), "difference");
      card.add(
          new Paragraph(count + " from " + template.fileName() + ", marked ≠ on the plate."),
          useAll(edits, differences),
          table(screen, edits, differences));
    }
    return card;
  }

  private static void remove(Screen screen) {
    screen.run(
        StudyCommands.choose(
            "Removed the template", screen.plate().name(), choices -> choices.withTemplate(null)));
  }

  private static Div useAll(GroupEdits edits, List<TemplateDifference> differences) {
    Div links = Widgets.div("remedies");
    for (TemplateDifference.Field field : TemplateDifference.Field.values()) {
      List<TemplateDifference> own =
          differences.stream().filter(each -> each.field() == field).toList();
      if (!edits.remedies(own).isEmpty()) {
        links.add(
            Widgets.link(
                "Use the template's " + field.title() + "s…", () -> edits.useTemplate(own)));
      }
    }
    return links;
  }

  private static SmallTable table(
      Screen screen, GroupEdits edits, List<TemplateDifference> differences) {
    SmallTable table =
        new SmallTable("Well", "What differs", "On the plate", "In the template", "");
    for (TemplateDifference each : differences) {
      NativeButton use =
          Widgets.link("Use the template's…", () -> edits.useTemplate(List.of(each)));
      use.setAriaLabel("Use the template's " + each.field().title() + " for " + each.well());
      table.row(
          Widgets.link(each.well().label(), () -> screen.goTo(each.well())),
          each.field().title(),
          requireNonNullElse(each.project(), "(empty)"),
          requireNonNullElse(each.template(), "(empty)"),
          edits.remedies(List.of(each)).isEmpty()
              ? Widgets.span("hint", "Only Q-View can regroup wells.")
              : use);
    }
    return table;
  }
}
