package app.wellread.web.ui;

import app.wellread.analysis.common.Quantity;
import app.wellread.analysis.common.Status;
import app.wellread.assay.Flag;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;

/** How a result looks in a table, and the key to that. */
public final class CellStyles {
  private CellStyles() {}

  /** A status outranks a flag, whose sign is in the text anyway. */
  public static String of(Quantity value) {
    String tint =
        switch (value.status()) {
          case FAILED -> "failed";
          case CHECK -> "check";
          case REJECTED -> "rejected struck";
          case EXCLUDED -> value.text().isEmpty() ? "masked" : "masked struck";
          case ACCEPTED -> "accepted";
          case OK ->
              value.suffix().equals(Quantity.STAND_IN) ? "limit" : tint(value.reading().flag());
        };
    return value.computed() ? tint + " computed" : tint;
  }

  private static String tint(Flag flag) {
    return switch (flag) {
      case NONE, MISSING -> "";
      case BELOW, ABOVE -> "limit";
      default -> "masked";
    };
  }

  /** The value with its mark, on one line. */
  public static Span span(Quantity value) {
    return Widgets.span("cell-key " + of(value), Thousands.grouped(value.markedText()));
  }

  static Div key(
      boolean withStatuses, boolean withStandIns, boolean withRejected, boolean withQView) {
    Div key = Widgets.div("legend");
    if (withStatuses) {
      key.add(
          entry("check", Status.CHECK.mark() + " 1.5", "to check"),
          entry("failed", Status.FAILED.mark() + " 1.5", "its curve or a control failed"),
          entry("accepted", Status.ACCEPTED.mark() + " 1.5", "accepted"));
      if (withRejected) {
        key.add(entry("rejected struck", Status.REJECTED.mark() + " 1.5", "rejected"));
      }
    }
    key.add(entry("limit", "< 0.3", "below range"), entry("limit", "> 900", "above range"));
    if (withStatuses) {
      key.add(entry("computed", "1.5" + Quantity.EDITED, "edited"));
    }
    if (withStandIns) {
      key.add(entry("limit computed", "0.15" + Quantity.STAND_IN, "stand-in for a limit"));
    }
    if (withQView) {
      key.add(
          entry("computed", "1.5" + Quantity.COMPUTED, "computed by Wellread"),
          new Span("Other numbers are Q-View's."));
    }
    return key;
  }

  private static Span entry(String classes, String example, String meaning) {
    return new Span(Widgets.span("cell-key " + classes, example), new Span(meaning));
  }
}
