package app.wellread.web.ui;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.AnalyteRun;
import app.wellread.analysis.Concern;
import app.wellread.analysis.Judgement;
import app.wellread.analysis.Value;
import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;
import app.wellread.assay.Well;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.Map;
import java.util.Optional;

/** One value in full: its status and the reasons, and its replicates side by side. */
public final class ValueCard {
  private ValueCard() {}

  /** {@code leaving} runs before a link or an action takes the user elsewhere. */
  public static Div of(Screen screen, Judgement judged, Value value, Runnable leaving) {
    Double cv = value.cv();
    Div card =
        Parts.div(
            "value-card",
            Parts.div(
                "value-head",
                Parts.span("badge " + value.status().id(), value.status().title()),
                Parts.span(
                    "amount",
                    value.text()
                        + (value.reading().value() == null ? "" : " " + value.run().unit())),
                Parts.span(
                    "hint",
                    value.origin().title() + (cv == null ? "" : " · CV " + Numbers.percent(cv)))));
    if (!value.reason().isEmpty()) {
      String advice =
          value.status().needsAttention()
              ? value.doubts().stream().map(Concern::advice).distinct().collect(joining(" "))
              : "";
      card.add(
          Parts.div(
              "message " + value.status().id(), new Span((value.reason() + " " + advice).strip())));
    }
    if (!value.replicates().isEmpty()) {
      card.add(replicates(screen, judged, value, leaving));
    } else {
      value.group().wells().stream()
          .findFirst()
          .ifPresent(well -> card.add(wellLink(screen, judged, value, well, leaving)));
    }
    return card;
  }

  private static Component wellLink(
      Screen screen, Judgement judged, Value value, Well well, Runnable leaving) {
    NativeButton link =
        Parts.link(
            well.label(),
            () -> {
              leaving.run();
              screen.workspace().show(judged.plate().name());
              screen.goTo(well, value.analyte());
            });
    link.setAriaLabel("Go to well " + well);
    return link;
  }

  private static SmallTable replicates(
      Screen screen, Judgement judged, Value value, Runnable leaving) {
    Map<Well, Reading> ours = judged.assessed().recalculated(value.group(), value.analyte());
    boolean reported = value.run().basis() == AnalyteRun.Basis.Q_VIEW;
    SmallTable table =
        new SmallTable(
            "Well",
            "#Pixel intensity",
            reported ? "#By Q-View's curve" : "#",
            ours.isEmpty() ? "#" : "#By Wellread's curve");
    for (Value.Replicate replicate : value.replicates()) {
      Optional<Well> well = replicate.wells().stream().findFirst();
      String recalculated = well.map(ours::get).orElse(Reading.ABSENT).brief();
      table.row(
          well.map(known -> wellLink(screen, judged, value, known, leaving))
              .orElseGet(() -> new Span("?")),
          replicate.signal().text(),
          reported ? replicate.reading().text() : "",
          Parts.span(
              "computed",
              recalculated
                  + (ours.isEmpty() || value.run().curve().recovery().isUsable()
                      ? ""
                      : " (curve failed)")));
    }
    return table;
  }
}
