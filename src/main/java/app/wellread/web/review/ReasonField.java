package app.wellread.web.review;

import static java.util.function.Predicate.not;

import app.wellread.analysis.review.Option;
import app.wellread.analysis.review.ReviewStep;
import app.wellread.web.edit.Signer;
import app.wellread.web.ui.Widgets;
import app.wellread.web.view.ReviewTrail;
import app.wellread.web.view.StepFocus;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Input;
import com.vaadin.flow.dom.Element;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The reason for a step's decision: a box that starts with the bare fact, with the usual reasons
 * behind its arrow. It is of plain elements, because a step must be drawn at once.
 */
final class ReasonField extends Div {
  private final Input text = new Input();
  private final ReviewTrail trail;
  private final String fact;

  ReasonField(ReviewTrail trail, ReviewStep step, List<Option> options) {
    this.trail = trail;
    fact = step.fact().substring(0, Math.min(step.fact().length(), Signer.LONGEST_REASON));
    StepFocus focus = trail.focus();
    text.setAriaLabel("Reason");
    text.setPlaceholder("Type a reason, or pick one");
    text.setValue(focus.reason().orElse(fact));
    text.getElement()
        .setAttribute("maxlength", Integer.toString(Signer.LONGEST_REASON))
        .setAttribute("required", true);
    text.addValueChangeListener(change -> focus.setReason(change.getValue()));
    setClassName("reason-field");
    add(Widgets.span("hint", "Reason"), text);
    getElement().appendChild(usual(options));
  }

  private Element usual(List<Option> options) {
    Element list = new Element("select").setAttribute("aria-label", "Usual reasons");
    list.appendChild(new Element("option").setAttribute("hidden", true));
    Stream.concat(
            Stream.of(fact, trail.lastReason()),
            options.stream().flatMap(option -> option.kind().reasons().stream()))
        .filter(not(String::isEmpty))
        .distinct()
        .forEach(reason -> list.appendChild(new Element("option").setText(reason)));
    list.addEventListener(
            "change", event -> text.setValue(event.getEventData().getString("element.value")))
        .addEventData("element.value");
    return list;
  }

  /** Gives the reason to a decision. While nothing is typed, it takes the focus instead. */
  void giveTo(Consumer<String> decision) {
    String reason = text.getValue().strip();
    if (reason.isEmpty() || reason.length() > Signer.LONGEST_REASON) {
      text.focus();
      return;
    }
    if (!reason.equals(fact)) {
      trail.rememberReason(reason);
    }
    decision.accept(reason);
  }
}
