package app.wellread.web.session;

import app.wellread.assay.Analyte;
import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The well and the analyte in focus, which follow the user from tab to tab. */
public final class Selection {
  private @Nullable Well well;
  private String analyte = "";

  private final Map<String, TableView> tables = new HashMap<>();

  public TableView table(String name) {
    return tables.computeIfAbsent(name, same -> new TableView());
  }

  public Well well(Plate plate) {
    return well != null && plate.geometry().contains(well) ? well : new Well(1, 1);
  }

  public void select(Well chosen) {
    well = chosen;
  }

  /** The chosen analyte if this panel, which must not be empty, has it; else its first. */
  public Analyte analyte(List<Analyte> panel) {
    return panel.stream()
        .filter(each -> each.name().equals(analyte))
        .findFirst()
        .orElseGet(() -> panel.get(0));
  }

  public void select(String analyteName) {
    analyte = analyteName;
  }
}
