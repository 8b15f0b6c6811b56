package app.wellread.web.ui;

import static java.util.stream.Collectors.joining;

import app.wellread.assay.Well;
import app.wellread.chart.PlateMap;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import java.util.Collection;
import java.util.function.Consumer;

/** A plate with round wells, which can be chosen by mouse or arrow keys. */
@Tag("wellread-plate")
public final class PlateWidget extends Component {
  public PlateWidget(PlateMap map, Consumer<Well> chosen) {
    show(map);
    getElement()
        .addEventListener(
            "chosen",
            event -> Well.parse(event.getEventData().getString("event.detail")).ifPresent(chosen))
        .addEventData("event.detail");
  }

  public void show(PlateMap map) {
    getElement().setProperty("spec", ChartJson.of(map));
  }

  /** With a well selected, the selection follows the arrow keys. Without, Enter chooses. */
  public void select(Well well) {
    getElement().setProperty("selected", well.label());
  }

  /** Marks the wells that differ from the template. */
  public void mark(Collection<Well> wells) {
    getElement().setProperty("marked", wells.stream().map(Well::label).collect(joining(" ")));
  }
}
