package app.wellread.web.edit;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Quantity;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;
import app.wellread.assay.Well;
import app.wellread.web.file.WellStrip;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SmallTable;
import app.wellread.web.ui.Thousands;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One value in full: its status and the reasons, its replicates side by side, and what can be done.
 */
public final class ValueCard {
  private final Screen screen;
  private final Judgement judged;
  private final Value value;
  private final Runnable leaving;

  private ValueCard(Screen screen, Judgement judged, Value value, Runnable leaving) {
    this.screen = screen;
    this.judged = judged;
    this.value = value;
    this.leaving = leaving;
  }

  public static Div of(Screen screen, Judgement judged, Value value) {
    return new ValueCard(screen, judged, value, () -> {}).build();
  }

  /** Shows the card in a dialog. The value may be of any open plate. */
  public static void open(Screen screen, Value value) {
    StudyAnalysis study = screen.analysis();
    study
        .plateOf(value.group())
        .ifPresent(
            plate -> {
              Dialog dialog =
                  Widgets.dialog(value.group().name() + " · " + value.analyte().name(), "Done");
              dialog.setWidth("40rem");
              dialog.add(new ValueCard(screen, study.judge(plate), value, dialog::close).build());
              dialog.open();
            });
  }

  private Div build() {
    Double cv = value.cv();
    Div card =
        Widgets.div(
            "value-card",
            Widgets.div(
                "value-head",
                Widgets.span("badge " + value.status().id(), value.status().title()),
                Widgets.span(
                    value.status() == Status.REJECTED ? "amount struck" : "amount",
                    Thousands.grouped(value.text())
                        + (value.reading().value() == null ? "" : " " + value.run().unit())),
                Widgets.span(
                    "hint", value.source() + (cv == null ? "" : " · CV " + Numbers.percent(cv)))));
    if (!value.reason().isEmpty()) {
      String advice =
          value.status().needsAttention()
              ? value.standing().open().stream()
                  .map(doubt -> doubt.cause().advice())
                  .distinct()
                  .collect(joining(" "))
              : "";
      card.add(Widgets.message(value.status().id(), (value.reason() + " " + advice).strip()));
    }
    if (value.replicates().isEmpty()) {
      value.group().wells().stream().findFirst().ifPresent(well -> card.add(wellLink(well)));
    } else {
      card.add(replicates());
    }
    card.add(
        new WellStrip(judged, value.group().wells(), value.analyte(), this::goTo)
            .or(screen, Span::new));
    card.add(new Remedies(screen, judged, leaving).of(value));
    return card;
  }

  private void goTo(Well well) {
    leaving.run();
    screen.selection().showPlate(judged.plate().name());
    screen.goTo(well, value.analyte());
  }

  private Component wellLink(Well well) {
    NativeButton link = Widgets.link(well.label(), () -> goTo(well));
    link.setAriaLabel("Go to well " + well);
    return link;
  }

  private SmallTable replicates() {
    Map<Well, Reading> ours = judged.analysed().recalculated(value.group(), value.analyte());
    boolean reported = value.run().basis() == AnalyteRun.Basis.Q_VIEW;
    String failed =
        ours.isEmpty() || value.run().curve().recovery().isUsable() ? "" : " (curve failed)";
    SmallTable table =
        new SmallTable(
            "Well",
            "#Pixel intensity",
            reported ? "#By Q-View's curve" : "#",
            ours.isEmpty() ? "#" : "#By Wellread's curve",
            "#");
    for (Value.Replicate replicate : value.replicates()) {
      Optional<Well> well = replicate.wells().stream().findFirst();
      String struck = replicate.excluded() ? " struck" : "";
      table.row(
          well.map(this::wellLink).orElseGet(() -> new Span("?")),
          Widgets.span(struck, replicate.signal().text()),
          Widgets.span(
              struck,
              reported
                  ? well.flatMap(value::at).map(Quantity::text).orElse(replicate.reading().text())
                  : ""),
          Widgets.span(
              "computed" + struck, well.map(ours::get).orElse(Reading.ABSENT).brief() + failed),
          well.map(known -> exclusion(known, replicate.excluded())).orElseGet(Span::new));
    }
    return table;
  }

  private Component exclusion(Well well, boolean excluded) {
    ValueEdits edits = new ValueEdits(screen, judged);
    NativeButton link =
        Widgets.linkOnce(
            excluded ? "Include again" : "Exclude…",
            () -> {
              leaving.run();
              if (excluded) {
                edits.include(value.group(), well, value.analyte());
              } else {
                boolean wholeWell =
                    value.doubts().stream()
                        .anyMatch(doubt -> doubt.analyte() == null && doubt.wells().contains(well));
                edits.exclude(
                    value.group(), List.of(well), wholeWell ? List.of() : List.of(value.analyte()));
              }
            });
    link.addClassName("unbroken");
    link.setAriaLabel(excluded ? "Include " + well + " again" : "Exclude " + well);
    return link;
  }
}
