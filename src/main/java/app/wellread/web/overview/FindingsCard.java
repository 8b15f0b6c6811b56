package app.wellread.web.overview;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Numbers;
import app.wellread.assay.Well;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.Screen;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.details.DetailsVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/** Findings by severity. Those of one kind read as one line that opens. */
final class FindingsCard {
  private static final int OPEN_UP_TO = 4;
  private static final int MAX_LISTED = 100;

  private FindingsCard() {}

  private record Kind(Finding.Severity severity, Check check) {}

  static Div of(Screen screen, List<Finding> findings) {
    Div card = Parts.card("Findings");
    if (findings.isEmpty()) {
      card.add(Parts.hint("None. Every check that this report allows came out clean."));
    }
    findings.stream()
        .collect(
            groupingBy(
                found -> new Kind(found.severity(), found.check()), LinkedHashMap::new, toList()))
        .forEach(
            (kind, same) -> {
              Div list = Parts.div("findings");
              same.stream().limit(MAX_LISTED).forEach(found -> list.add(line(screen, found)));
              if (same.size() > MAX_LISTED) {
                list.add(
                    Parts.hint(
                        "The Findings table, under Tables, has the other "
                            + (same.size() - MAX_LISTED)
                            + "."));
              }
              String severity = kind.severity().id();
              Details details =
                  new Details(
                      Parts.div(
                          "kind",
                          Parts.span(
                              "badge " + severity,
                              Character.toUpperCase(severity.charAt(0)) + severity.substring(1)),
                          new Span(
                              kind.check().title()
                                  + (same.size() > 1 ? " (" + same.size() + ")" : "")),
                          Parts.span("hint", wells(same))),
                      list);
              details.addThemeVariants(DetailsVariant.SMALL, DetailsVariant.REVERSE);
              details.setOpened(
                  findings.size() <= OPEN_UP_TO
                      || (same.size() == 1 && kind.severity() == Finding.Severity.ERROR));
              card.add(details);
            });
    return card;
  }

  /** The wells concerned, if they are few enough to name on the closed line. */
  private static String wells(List<Finding> findings) {
    List<Well> wells =
        findings.stream().flatMap(found -> found.wells().stream()).distinct().toList();
    return wells.size() <= 3 ? Well.join(wells) : Numbers.count(wells.size(), "well");
  }

  private static Div line(Screen screen, Finding finding) {
    Div line = Parts.div("finding");
    if (!finding.wells().isEmpty()) {
      line.add(
          Parts.link(
              finding.place(),
              () -> {
                Optional.ofNullable(finding.analyte())
                    .ifPresent(screen.workspace().selection()::select);
                screen.goTo(finding.wells().get(0));
              }));
    } else if (!finding.place().isEmpty()) {
      line.add(Parts.span("place", finding.place()));
    }
    line.add(new Paragraph(finding.message()));
    return line;
  }
}
