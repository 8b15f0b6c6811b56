package app.wellread.web.library;

import app.wellread.analysis.common.Status;
import app.wellread.assay.Version;
import app.wellread.library.Signature;
import app.wellread.library.SignedResults;
import app.wellread.web.state.LibraryState;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Sheet;
import app.wellread.web.ui.SubTabs;
import app.wellread.web.ui.Widgets;
import app.wellread.web.view.TableView;
import com.vaadin.flow.component.Component;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** The numbers that were signed, for a study that this release judges differently. */
public final class SignedPanel {
  static final String DIFFERENCES = "Differences from signed";

  private SignedPanel() {}

  /** Adds nothing where the two agree. */
  public static SubTabs addTo(SubTabs tabs, Screen screen) {
    screen
        .openStudy()
        .signed()
        .filter(signed -> !signed.differences().isEmpty())
        .ifPresent(
            signed ->
                tabs.with("As signed", () -> results(signed.signature()))
                    .with(DIFFERENCES, () -> differences(signed)));
    return tabs;
  }

  private static Component results(Signature signature) {
    SignedResults results;
    try {
      results = signature.results();
    } catch (IOException e) {
      return Widgets.empty(String.valueOf(e.getMessage()));
    }
    List<SignedResults.Heading> columns = results.columns();
    Sheet sheet = new Sheet("As signed", new TableView());
    sheet.show(
        columns.stream()
            .map(
                column ->
                    new Sheet.Heading(
                        column.title(),
                        column.result() ? "number" : column.equals(columns.get(0)) ? "frozen" : ""))
            .toList(),
        results.rows().size(),
        row -> results.rows().get(row).stream().map(cell -> Sheet.Cell.of(cell.text())).toList());
    return Widgets.div(
        "fill",
        sheet,
        Widgets.hint(
            "Version "
                + signature.version()
                + ", as "
                + signature.by()
                + " signed it on "
                + LibraryRequests.time(signature.at())
                + ". "
                + Status.KEY));
  }

  private static Component differences(LibraryState.Signed signed) {
    Sheet sheet = new Sheet(DIFFERENCES, new TableView());
    sheet.show(
        Stream.of(
                "Sample or plate",
                "What",
                "Signed, with release " + signed.signature().release(),
                "Now, with release " + Version.NUMBER)
            .map(text -> new Sheet.Heading(text, ""))
            .toList(),
        signed.differences().size(),
        row -> {
          SignedResults.Difference each = signed.differences().get(row);
          return Stream.of(each.where(), each.what(), each.signed(), each.now())
              .map(Sheet.Cell::of)
              .toList();
        });
    return Widgets.div("fill", sheet);
  }
}
