package app.wellread.web.results;

import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.select.Select;
import java.util.Optional;
import java.util.function.Consumer;

/** A choice among the columns of the sample sheet. */
final class SheetColumns {
  private SheetColumns() {}

  /** An empty heading stands for {@code none}, both in {@code present} and for {@code chosen}. */
  static Select<Optional<String>> select(
      String label, String none, SampleJoin join, String present, Consumer<String> chosen) {
    return Widgets.optionalSelect(
        label,
        none,
        join.headings(),
        heading -> heading,
        join.column(present).map(join::heading).orElse(null),
        heading -> chosen.accept(heading.orElse("")));
  }
}
