package app.wellread.web.shell;

import app.wellread.analysis.common.Status;
import app.wellread.assay.Version;
import app.wellread.web.session.Visitor;
import app.wellread.web.ui.KeepWords;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import java.util.Arrays;

/** The help page, and About. */
final class Help {
  private Help() {}

  static void open(Visitor visitor) {
    Div page = Widgets.div("prose");
    add(
        page,
        "Opening files",
        "Drop the plate's whole folder anywhere on the page. Wellread makes one plate of the"
            + " project, its exports and its template, and checks them against each other. A"
            + " project or a report alone opens too. Drop more plates to make a study, and a sample"
            + " sheet to add its columns to the final results.");
    add(
        page,
        "Planning a study",
        "Drop a list of samples alone, and Wellread lays out its plates. As you add the plates that"
            + " you have run, it shows what is done, to repeat and waiting.");
    add(
        page,
        "Did the plate work?",
        "Each analyte gets a verdict from its curve, controls and blank. Pass means that they are"
            + " good. Check means that you should look before you use its values. Fail means that"
            + " the curve or a control is out. A bad sample well changes no verdict; it puts a mark"
            + " on that value.");
    add(
        page,
        "The marks",
        Status.KEY
            + " A value with < or > is a limit, and not a measurement. Any other number is Q-View's"
            + " own.");
    add(
        page,
        "Putting things right",
        "A value that is to check is then accepted, excluded or rejected. Review asks one question"
            + " at a time, with one key for each decision. A run is one measurement of a sample; a"
            + " sample with no good run goes on the Next plate, to repeat. Every edit is recorded"
            + " with its reason, and can be undone (Ctrl+Z) or taken back under Edits. The Reported"
            + " tables never change.");
    add(
        page,
        "Keeping your work",
        visitor.studies().isEmpty()
            ? "The server keeps nothing after you close a plate. Save downloads a Wellread file"
                + " with all your edits and choices. Drop it here to go on."
            : "Once you choose "
                + KeepWords.of(visitor).offer()
                + ", each step is saved as you make it, and the start page lists the study."
                + " History, Sign off and Delete are then under Saved. Wellread keeps no other"
                + " plate after you close it.");
    add(
        page,
        "If a file does not open",
        "Download diagnostics, beside the message, describes the file without any value or name"
            + " from it. Send that instead of the file.");
    add(
        page,
        "About",
        "Wellread "
            + Version.NUMBER
            + " is free software under the MIT licence, for research use. It is not made or"
            + " endorsed by Quansys Biosciences, the makers of Q-View. The format of .Q-View files"
            + " was first described by qviewparsR, the R package by Raban Heller and Marco Mannes.",
        "Wellread has been tested on simulated projects, and not yet on one written by an"
            + " instrument. Drop your first plates with their folders, so that each is checked"
            + " against Q-View's own exports.");
    Dialog dialog = Widgets.dialog("Help", "Done");
    dialog.setWidth("44rem");
    dialog.add(page);
    dialog.open();
  }

  private static void add(Div page, String heading, String... paragraphs) {
    page.add(new H3(heading));
    Arrays.stream(paragraphs).map(Paragraph::new).forEach(page::add);
  }
}
