package app.wellread.web.ui;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.Judgement;
import app.wellread.chart.Chart;
import app.wellread.chart.Figure;
import app.wellread.export.figure.FigureFormat;
import app.wellread.export.figure.FigureSize;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Saves a figure for a paper. */
public final class FigureDialog {
  private final Screen screen;
  private final NumberBox width = new NumberBox("Width (mm)", FigureSize.STANDARD.width());
  private final NumberBox height = new NumberBox("Height (mm)", FigureSize.STANDARD.height());
  private final NumberBox dpi =
      new NumberBox("Resolution (dpi)", (double) FigureSize.STANDARD.dpi());
  private final Div links = Parts.div("stack");
  private final Function<Figure.Name, Figure> figures;
  private Figure.Name name;

  private FigureDialog(Screen screen, Figure.Name name, Function<Figure.Name, Figure> figures) {
    this.figures = figures;
    this.screen = screen;
    this.name = name;
  }

  public static Button button(Screen screen, Figure.Name name) {
    return button(screen, name, () -> name.of(screen.workspace().judged()).panels());
  }

  /** The figure of that name is saved as it stands on screen. */
  public static Button button(Screen screen, Figure.Name name, Supplier<List<Chart>> onScreen) {
    return Parts.button(
        "Save figure…",
        () -> {
          Judgement assessed = screen.workspace().judged();
          Figure shown = name.showing(assessed.plate(), onScreen.get());
          new FigureDialog(screen, name, chosen -> chosen == name ? shown : chosen.of(assessed))
              .open();
        });
  }

  private void open() {
    Dialog dialog = Parts.dialog("Save a figure", "Done");
    for (NumberBox field : List.of(width, height, dpi)) {
      field.setValueChangeMode(ValueChangeMode.EAGER);
      field.addValueChangeListener(change -> update());
    }
    dialog.add(
        Parts.div(
            "stack",
            Parts.select(
                "Figure",
                List.of(Figure.Name.values()),
                Figure.Name::title,
                name,
                chosen -> {
                  name = chosen;
                  update();
                }),
            Parts.div("fields three", width, height, dpi),
            links));
    dialog.setWidth("32rem");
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
        offer(new FigureSize(numbers.get(0), numbers.get(1), numbers.get(2).intValue()), name);
      }
    } catch (IllegalArgumentException e) {
      links.add(Parts.span("problem", requireNonNull(e.getMessage())));
    }
  }

  private void offer(FigureSize size, Figure.Name figure) {
    Div formats = Parts.div("actions");
    for (FigureFormat format : FigureFormat.values()) {
      formats.add(
          screen
              .downloads()
              .link(
                  format.name(),
                  FileNames.of(screen.workspace().alone()) + " " + figure.id() + "." + format.id(),
                  out -> format.write(figures.apply(figure), size, out)));
    }
    links.add(
        formats,
        Parts.hint(
            "The PNG has "
                + size.pixelsWide()
                + " × "
                + size.pixelsHigh()
                + " pixels. SVG and PDF stay sharp at any size."));
  }
}
