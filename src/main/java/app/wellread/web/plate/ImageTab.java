package app.wellread.web.plate;

import static java.util.Comparator.comparing;

import app.wellread.analysis.common.Words;
import app.wellread.assay.Geometry;
import app.wellread.assay.Limits;
import app.wellread.assay.Well;
import app.wellread.assay.WellPlacement;
import app.wellread.image.PlateImages;
import app.wellread.image.PlateImages.Exposure;
import app.wellread.image.WellSearch;
import app.wellread.read.Attachment;
import app.wellread.web.file.Project;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import app.wellread.web.view.Selection;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The plate's images with their wells marked, and any other large values in the project. */
public final class ImageTab {
  private final Project project;
  private final Screen screen;
  private final PlateImages images;
  private final Div tab = Widgets.div("image-tab");
  private final Div download = Widgets.div("actions");
  private final Div viewer = Widgets.div("fill");
  private final Div card = Widgets.div("card fill");

  private ImageTab(Project project, PlateImages images) {
    this.project = project;
    this.images = images;
    screen = project.screen();
  }

  public static Component of(Project project) {
    return project.showImages(images -> new ImageTab(project, images).build());
  }

  private Component build() {
    images.listing().problems().forEach(problem -> card.add(Widgets.message("warning", problem)));
    List<Attachment> all =
        images.listing().attachments().stream()
            .sorted(comparing(each -> each.image() == null))
            .toList();
    tab.add(card);
    if (all.isEmpty()) {
      card.add(Widgets.empty("No image was found in this project."));
      return tab;
    }
    Attachment first =
        all.stream()
            .filter(
                each -> screen.selection().isImageChosen(project.plate().name(), each.fileName()))
            .findFirst()
            .or(() -> images.best().map(Exposure::image))
            .orElse(all.get(0));
    Select<Attachment> chooser =
        Widgets.select(
            "Image",
            all,
            this::title,
            first,
            chosen -> {
              screen.selection().chooseImage(project.plate().name(), chosen.fileName());
              show(chosen);
            });
    chooser.addClassName("wide");
    card.add(Widgets.div("toolbar", chooser, download), viewer);
    show(first);
    return tab;
  }

  private String title(Attachment image) {
    boolean best =
        images.exposures().size() > 1
            && images
                .best()
                .filter(each -> each.image().equals(image))
                .flatMap(Exposure::found)
                .filter(found -> !found.byUser())
                .isPresent();
    return image.fileName() + " (" + Limits.size(image.size()) + (best ? ", best fit" : "") + ")";
  }

  private void show(Attachment chosen) {
    Anchor original =
        screen
            .downloads()
            .link(
                "Download original",
                project.plate().name() + " " + chosen.fileName(),
                project.original(chosen));
    original.setTitle("Stored in " + chosen.place().describe());
    Widgets.replace(download, original);
    tab.getChildren().skip(1).toList().forEach(tab::remove);
    images.exposures().stream()
        .filter(each -> each.image().equals(chosen))
        .findFirst()
        .ifPresentOrElse(
            this::show,
            () ->
                Widgets.replace(
                    viewer,
                    Widgets.empty(
                        "This is not an image that Wellread knows. It can be downloaded as it"
                            + " is.")));
  }

  private void show(Exposure exposure) {
    ImageViewer image = new ImageViewer(project, exposure.image(), exposure.sha256());
    Widgets.replace(viewer, image);
    WellSearch.Found found = exposure.found().orElse(null);
    if (project.plate().analytes().isEmpty()) {
      return;
    } else if (found == null) {
      Div why = Widgets.message("", "No well is marked. " + exposure.problem());
      if (exposure.search() instanceof WellSearch.Unproven) {
        why.add(Widgets.button("Place the wells…", () -> place(exposure)));
      }
      viewer.addComponentAsFirst(why);
      return;
    } else if (found.byUser()) {
      viewer.addComponentAsFirst(
          Widgets.message(
              "warning",
              "These wells were placed by the user. The image does not prove them.",
              Widgets.button("Place again…", () -> place(exposure)),
              Widgets.button("Remove", () -> store("Removed the placed wells", null))));
    }
    Selection selection = screen.selection();
    Well selected = selection.well(screen.judged());
    WellCard details = new WellCard(screen);
    selection.select(selected);
    details.show(selected);
    tab.add(details);
    image.showWells(
        screen.judged(),
        found,
        selected,
        (well, analyte) -> {
          selection.select(well);
          details.show(well, analyte);
        });
  }

  private void place(Exposure exposure) {
    Geometry plate = project.plate().geometry();
    List<Well> corners = WellPlacement.corners(plate);
    ImageViewer image = new ImageViewer(project, exposure.image(), exposure.sha256());
    Div refusal = new Div();
    image.askFor(
        corners,
        places -> {
          WellPlacement placed =
              new WellPlacement(exposure.sha256(), places.get(0), places.get(1), places.get(2));
          if (placed.fits(plate)) {
            store("Placed the wells in the image", placed);
          } else {
            Widgets.replace(
                refusal,
                Widgets.message(
                    "warning",
                    "Those places cannot be "
                        + Words.list(corners.stream().map(Well::label).toList(), corners.size())
                        + ": they are not the corners of a plate. Try again."));
          }
        });
    Widgets.replace(download, Widgets.button("Cancel", () -> show(exposure.image())));
    tab.getChildren().skip(1).toList().forEach(tab::remove);
    Widgets.replace(viewer, image, refusal);
  }

  private void store(String title, @Nullable WellPlacement placed) {
    screen.run(
        StudyCommands.choose(
            title, project.plate().name(), choices -> choices.withPlacement(placed)));
  }
}
