package app.wellread.web.view;

import app.wellread.analysis.plate.Judgement;
import app.wellread.assay.Analyte;
import app.wellread.assay.Well;
import app.wellread.chart.PlateMaps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The plate, the well and the analyte in focus, and how each table and tab was left. */
public final class Selection {
  private @Nullable Well well;
  private String analyte = "";

  private final Map<String, TableView> tables = new HashMap<>();

  private final Map<String, String> subTabs = new HashMap<>();

  private final Map<String, String> imageByPlate = new HashMap<>();
  private volatile String plate = "";

  private @Nullable ReviewTrail review;
  private @Nullable List<String> groupBy;
  private PlateMaps.@Nullable Amount colourBy;
  private boolean logColours = true;

  /** The name of the plate that the tabs show, which may have been closed since. */
  public String plate() {
    return plate;
  }

  public void showPlate(String name) {
    plate = name;
  }

  /** The id of the sub-tab that was last open in a set of them; empty at first. */
  public String subTab(String set) {
    return subTabs.getOrDefault(set, "");
  }

  public void showSubTab(String set, String id) {
    subTabs.put(set, id);
  }

  /** Empty until the user starts one. */
  public Optional<ReviewTrail> review() {
    return Optional.ofNullable(review);
  }

  public void start(ReviewTrail trail) {
    review = trail;
  }

  /**
   * The columns that the summaries are shown by, in place of the study's own; empty until they are
   * chosen.
   */
  public Optional<List<String>> groupBy() {
    return Optional.ofNullable(groupBy);
  }

  public void lookAtGroups(@Nullable List<String> headings) {
    groupBy = headings;
  }

  /** What the plate's map is coloured by; empty for the well types. */
  public Optional<PlateMaps.Amount> colourBy() {
    return Optional.ofNullable(colourBy);
  }

  public void setColourBy(PlateMaps.@Nullable Amount amount) {
    colourBy = amount;
  }

  public boolean hasLogColours() {
    return logColours;
  }

  public void setLogColours(boolean log) {
    logColours = log;
  }

  /** Whether the user has chosen this of the plate's images to look at. */
  public boolean isImageChosen(String plateName, String image) {
    return image.equals(imageByPlate.get(plateName));
  }

  public void chooseImage(String plateName, String image) {
    imageByPlate.put(plateName, image);
  }

  public TableView table(String name) {
    return tables.computeIfAbsent(name, same -> new TableView());
  }

  /** Until the user chooses one: the first well to check, or else the first sample's. */
  public Well well(Judgement judged) {
    if (well != null && judged.plate().geometry().contains(well)) {
      return well;
    }
    return Stream.concat(
            judged.wellsToCheck(null).stream().sorted(),
            judged.edited().samplesFirst().stream().flatMap(group -> group.wells().stream()))
        .findFirst()
        .orElseGet(() -> new Well(1, 1));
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
