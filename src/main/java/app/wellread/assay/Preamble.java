package app.wellread.assay;

import java.util.Optional;

/** The lines above a report that Wellread knows, in the order of the {@code metadata} table. */
@Internal
public enum Preamble implements Named {
  PROJECT("Project"),
  PLATE("Plate"),
  IMAGE("Image"),
  IMAGER("Imager"),
  PRODUCT("Product and lot"),
  USER("User"),
  REPORT_CREATED("Report created"),
  QVIEW_VERSION("Q-View version"),
  TEMPLATE("Template");

  private final String title;

  Preamble(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  public Optional<String> of(Report report) {
    return Optional.ofNullable(report.preamble().get(id()));
  }

  public Optional<String> of(Plate plate) {
    return of(plate.report());
  }
}
