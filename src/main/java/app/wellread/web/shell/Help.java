package app.wellread.web.shell;

import app.wellread.assay.Version;
import app.wellread.web.ui.Parts;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;

/** The help page, and About. */
final class Help {
  private Help() {}

  static void open() {
    Dialog dialog = Parts.dialog("Help", "Done");
    dialog.setWidth("44rem");
    dialog.add(
        Parts.div(
            "prose",
            new H3("Opening files"),
            new Paragraph(
                "Drop a .Q-View project anywhere on the page. It must hold a report, so generate"
                    + " one in Q-View before you save. Report exports open the same way. Drop a"
                    + " template to check the layout against it, and more plates to make a study."),
            new H3("Did the plate work?"),
            new Paragraph(
                "The Overview gives each analyte a verdict. Pass: its calibrators read back well"
                    + " and nothing was found. Look: something was found; click its well. Fail: the"
                    + " curve or a control is out. Not assessed: the report lacks what a curve"
                    + " needs."),
            new H3("Whose numbers are these?"),
            new Paragraph(
                "Results are Q-View's own, and nothing that you do here changes them. Wellread fits"
                    + " its own curves to check the plate; their values are always labelled"
                    + " recalculated. A value with < or > is a limit, not a measurement."),
            new H3("Keeping your work"),
            new Paragraph(
                "Nothing is kept after you close a plate. To keep templates, thresholds and"
                    + " left-out calibrators, download the Wellread file under Other formats, and"
                    + " drop it here again later."),
            new H3("If a file does not open"),
            new Paragraph(
                "Download diagnostics, beside the message, describes the file without any value or"
                    + " name from it. Send that instead of the file."),
            new H3("About"),
            new Paragraph(
                "Wellread "
                    + Version.NUMBER
                    + " is free software under the MIT licence, for research use. It is not made or"
                    + " endorsed by Quansys Biosciences, the makers of Q-View. The format of"
                    + " .Q-View files was first described by qviewparsR, the R package by Raban"
                    + " Heller and Marco Mannes."),
            new Paragraph(
                "Wellread has been tested on simulated projects, and not yet on one written by an"
                    + " instrument. Compare your first plates with Q-View.")));
    dialog.open();
  }
}
