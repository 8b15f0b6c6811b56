package app.wellread.web.file;

import static java.util.Comparator.comparing;

import app.wellread.assay.Limits;
import app.wellread.read.Attachment;
import app.wellread.read.ProjectFile;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;

/** The plate's images, and any other large values in the project. */
final class ImagesPanel {
  private final Project project;
  private final Div download = new Div();
  private final Div viewer = Widgets.div("fill");

  private ImagesPanel(Project project) {
    this.project = project;
  }

  static Component of(Project project) {
    return project.show(ProjectFile::attachments, new ImagesPanel(project)::build);
  }

  private Component build(ProjectFile.Listing listing) {
    Div panel = Widgets.div("fill");
    listing.problems().forEach(problem -> panel.add(Widgets.message("warning", problem)));
    List<Attachment> all =
        listing.attachments().stream().sorted(comparing(each -> each.image() == null)).toList();
    if (all.isEmpty()) {
      panel.add(Widgets.empty("No image was found in this project."));
      return panel;
    }
    show(all.get(0));
    Select<Attachment> chooser =
        Widgets.select(
            "Image",
            all,
            each -> each.fileName() + " (" + Limits.size(each.size()) + ")",
            all.get(0),
            this::show);
    chooser.addClassName("wide");
    panel.add(Widgets.div("toolbar", chooser, download), viewer);
    return panel;
  }

  private void show(Attachment chosen) {
    download.setClassName("actions");
    Widgets.replace(
        download,
        Widgets.span("hint", "Stored in " + chosen.place().describe()),
        project
            .downloads()
            .link(
                "Download original",
                project.name() + " " + chosen.fileName(),
                project.original(chosen)));
    Widgets.replace(
        viewer,
        chosen.image() == null
            ? Widgets.empty(
                "This is not an image that Wellread knows. It can be downloaded as it is.")
            : new ImageViewer(project, chosen));
  }
}
