package app.wellread.web.review;

import app.wellread.analysis.review.Option;
import app.wellread.web.edit.Signer;
import app.wellread.web.session.Visitor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Input;
import com.vaadin.flow.dom.Element;
import java.util.Locale;
import java.util.Optional;

/**
 * The reason for one kind of decision: a box to type in, with the usual ones behind its arrow. It
 * is of plain elements, because a step must be drawn at once.
 */
final class ReasonField extends Div {
  private final Input text = new Input();

  ReasonField(Visitor visitor, Option.Kind kind) {
    String purpose = " to " + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    text.setAriaLabel("Reason" + purpose);
    text.setPlaceholder("Type a reason, or pick one");
    text.setValue(visitor.reason(kind));
    text.getElement()
        .setAttribute("maxlength", Integer.toString(Signer.LONGEST_REASON))
        .setAttribute("required", true);
    text.addValueChangeListener(
        change -> reason().ifPresent(reason -> visitor.setReason(kind, reason)));
    setClassName("reason-field");
    add(text);
    getElement().appendChild(usual(kind, "Usual reasons" + purpose));
  }

  private Element usual(Option.Kind kind, String label) {
    Element list = new Element("select").setAttribute("aria-label", label);
    list.appendChild(new Element("option").setAttribute("hidden", true));
    kind.reasons().forEach(reason -> list.appendChild(new Element("option").setText(reason)));
    list.addEventListener(
            "change", event -> text.setValue(event.getEventData().getString("element.value")))
        .addEventData("element.value");
    return list;
  }

  /** Empty while nothing is typed. */
  Optional<String> reason() {
    return Optional.of(text.getValue().strip())
        .filter(typed -> !typed.isEmpty() && typed.length() <= Signer.LONGEST_REASON);
  }

  void focus() {
    text.focus();
  }
}
