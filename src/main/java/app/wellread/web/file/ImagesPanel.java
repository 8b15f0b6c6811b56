package app.wellread.web.file;

import static java.util.Comparator.comparing;

import app.wellread.assay.Limits;
import app.wellread.read.Attachment;
import app.wellread.read.ProjectFile;
import app.wellread.web.ui.Parts;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.function.Consumer;

/** The plate's images, and any other large values in the project. */
final class ImagesPanel {
  private ImagesPanel() {}

  static Component of(Project project) {
    return project.show(
        file -> {
          ProjectFile.Listing listing = file.attachments();
          Div panel = Parts.div("fill");
          listing
              .problems()
              .forEach(problem -> panel.add(Parts.div("message warning", new Span(problem))));
          List<Attachment> all =
              listing.attachments().stream()
                  .sorted(comparing(each -> each.image() == null))
                  .toList();
          if (all.isEmpty()) {
            panel.add(Parts.empty("No image was found in this project."));
            return panel;
          }
          Div download = new Div();
          Div viewer = Parts.div("fill");
          Consumer<Attachment> show =
              chosen -> {
                Parts.replace(
                    download,
                    project
                        .downloads()
                        .link(
                            "Download original",
                            project.name() + " " + chosen.fileName(),
                            project.original(chosen)));
                Parts.replace(
                    viewer,
                    chosen.image() == null
                        ? Parts.empty(
                            "This value is not an image that Wellread knows. It can be downloaded"
                                + " as it is.")
                        : new ImageViewer(project, chosen));
              };
          show.accept(all.get(0));
          Select<Attachment> chooser =
              Parts.select(
                  "Image",
                  all,
                  each ->
                      each.fileName()
                          + " ("
                          + Limits.size(each.size())
                          + "; "
                          + each.place().describe()
                          + ")",
                  all.get(0),
                  show);
          chooser.addClassName("wide");
          panel.add(Parts.div("toolbar", chooser, download), viewer);
          return panel;
        });
  }
}
