package app.wellread.web.ui;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.chart.Chart;
import app.wellread.chart.Figure;
import app.wellread.export.figure.FigureFormat;
import app.wellread.export.figure.FigureSize;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Saves a figure for a paper, with a preview. */
public final class FigureDialog {
  private static final int PREVIEW_DPI = 110;

  private final Screen screen;
  private final Figure figure;
  private final String fileName;
  private final NumberBox width = new NumberBox("Width (mm)", FigureSize.STANDARD.width());
  private final NumberBox height = new NumberBox("Height (mm)", FigureSize.STANDARD.height());
  private final NumberBox dpi =
      new NumberBox("Resolution (dpi)", (double) FigureSize.STANDARD.dpi());
  private final Div links = Widgets.div("stack");
  private final Div preview = Widgets.div("preview");

  private FigureDialog(Screen screen, Figure figure, String fileName) {
    this.screen = screen;
    this.figure = figure;
    this.fileName = fileName;
  }

  public static Button button(Screen screen, String text, Figure.Name name) {
    return button(screen, text, name, () -> name.of(screen.judged()).panels());
  }

  /** The figure of that name is saved as it stands on screen. */
  public static Button button(
      Screen screen, String text, Figure.Name name, Supplier<List<Chart>> onScreen) {
    return Widgets.button(
        text,
        () ->
            new FigureDialog(
                    screen,
                    name.showing(screen.plate(), onScreen.get()),
                    FileNames.of(screen.alone()) + " " + name.id())
                .open());
  }

  /** Saves one chart of these plates by itself. */
  static NativeButton link(Screen screen, StudyAnalysis plates, Chart chart) {
    NativeButton link =
        Widgets.link(
            "Save…",
            () -> {
              String title =
                  plates.isJoined()
                      ? Words.capitalised(FileNames.of(plates))
                      : plates.plates().get(0).plate().name();
              new FigureDialog(
                      screen,
                      new Figure(title, List.of(chart)),
                      FileNames.of(plates) + " " + chart.title())
                  .open();
            });
    link.setAriaLabel("Save the chart " + chart.title());
    return link;
  }

  private void open() {
    Dialog dialog = Widgets.dialog("Save the figure", "Done");
    for (NumberBox field : List.of(width, height, dpi)) {
      field.setValueChangeMode(ValueChangeMode.LAZY);
      field.setValueChangeTimeout(80);
      field.addValueChangeListener(change -> update());
    }
    dialog.add(
        Widgets.div("figure-dialog", preview, Widgets.div("stack", width, height, dpi, links)));
    dialog.setWidth("58rem");
    update();
    dialog.open();
  }

  private void update() {
    List<Double> numbers =
        Stream.of(width, height, dpi)
            .flatMap(field -> field.number(value -> value > 0, "above 0").stream())
            .toList();
    links.removeAll();
    try {
      if (numbers.size() == 3) {
        offer(new FigureSize(numbers.get(0), numbers.get(1), numbers.get(2).intValue()));
      }
    } catch (IllegalArgumentException e) {
      links.add(Widgets.span("problem", requireNonNull(e.getMessage())));
    }
  }

  private void offer(FigureSize size) {
    Div formats = Widgets.div("actions");
    for (FigureFormat format : FigureFormat.values()) {
      formats.add(
          screen
              .downloads()
              .link(
                  format.name(),
                  fileName + "." + format.id(),
                  out -> format.write(figure, size, out)));
    }
    links.add(
        formats,
        Widgets.hint(
            "The PNG has "
                + size.pixelsWide()
                + " × "
                + size.pixelsHigh()
                + " pixels. SVG and PDF stay sharp at any size."));
    FigureSize small = new FigureSize(size.width(), size.height(), PREVIEW_DPI);
    Widgets.replace(
        preview,
        new Image(
            screen
                .downloads()
                .handler("preview.png", out -> FigureFormat.PNG.write(figure, small, out)),
            "Preview of the figure"));
  }
}
