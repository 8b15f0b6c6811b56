package app.wellread.web.plate;

import app.wellread.analysis.common.ReportedValue;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.Check;
import app.wellread.assay.Numbers;
import app.wellread.assay.Well;
import app.wellread.web.edit.ValueCard;
import app.wellread.web.ui.CellStyles;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SmallTable;
import app.wellread.web.ui.Widgets;
import app.wellread.web.view.Selection;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One well's group: the analyte in question in full, and then every analyte's replicates. */
final class WellCard extends Div {
  private static final int MOST_REPLICATES = 4;

  private final Screen screen;
  private final Judgement judged;
  private final Selection selection;

  WellCard(Screen screen) {
    this.screen = screen;
    judged = screen.judged();
    selection = screen.selection();
    setClassName("card well-card beside-plate");
    getElement().setAttribute("aria-live", "polite");
  }

  /** Points at the chosen analyte, unless that is fine here and another is not. */
  void show(Well well) {
    Group group = judged.edited().groupAt(well).orElse(null);
    if (group == null) {
      Widgets.replace(
          this, new H2(well + " · empty"), Widgets.hint("The report has nothing for this well."));
      return;
    }
    Value chosen = judged.value(group, selection.analyte(judged.plate().analytes()));
    show(
        well,
        Stream.concat(Stream.of(chosen), judged.values(group).stream())
            .filter(value -> !value.ownDoubts().isEmpty())
            .findFirst()
            .orElse(chosen));
  }

  /** Points at the analyte of this name. Without one, it chooses as above. */
  void show(Well well, String analyte) {
    Optional<Value> named =
        judged.edited().groupAt(well).stream()
            .flatMap(group -> judged.values(group).stream())
            .filter(value -> value.analyte().name().equals(analyte))
            .findFirst();
    named.ifPresent(value -> selection.select(analyte));
    named.ifPresentOrElse(value -> show(well, value), () -> show(well));
  }

  private void show(Well well, Value value) {
    Group group = value.group();
    String place =
        group.type().title()
            + (group.dilutionFactor() == 1
                ? ""
                : ", diluted " + Words.dilution(group.dilutionFactor()))
            + (group.wells().size() > 1 ? ", in wells " + Well.join(group.wells()) : "");
    Widgets.replace(
        this,
        Widgets.div(
            "card-head", new H2(well + " · " + group.sampleId()), Widgets.span("hint", place)),
        new H3(value.analyte().name()),
        ValueCard.of(screen, judged, value));
    judged.concerns().stream()
        .filter(
            concern ->
                concern.isNote()
                    && concern.check() != Check.OUTSIDE_RANGE
                    && concern.wells().contains(well)
                    && concern.isAbout(value.analyte()))
        .forEach(note -> add(Widgets.hint(note.detail())));
    if (judged.verdicts().size() > 1) {
      add(panel(well, value));
    }
  }

  private SmallTable panel(Well well, Value focus) {
    List<String> headings = new ArrayList<>(List.of("Analyte"));
    focus.replicates().stream()
        .limit(MOST_REPLICATES)
        .forEach(each -> headings.add("#" + Well.join(each.wells())));
    headings.addAll(List.of("#Value", "#CV"));
    SmallTable table = new SmallTable(headings.toArray(String[]::new));
    for (Value value : judged.values(focus.group())) {
      List<Object> cells = new ArrayList<>();
      cells.add(
          Widgets.link(
              value.analyte().name(),
              () -> {
                selection.select(value.analyte().name());
                show(well, value);
              }));
      value.replicates().stream()
          .limit(MOST_REPLICATES)
          .forEach(
              each ->
                  cells.add(
                      Widgets.span(
                          each.excluded() ? "struck" : "",
                          new ReportedValue(each.reading(), each.reading().raw().isEmpty())
                              .text())));
      cells.add(CellStyles.span(value));
      cells.add(Optional.ofNullable(value.cv()).map(Numbers::percent).orElse(""));
      table.row(cells.toArray()).setClassName("chosen", value.analyte().equals(focus.analyte()));
    }
    return table;
  }
}
