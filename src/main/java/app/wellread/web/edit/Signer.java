package app.wellread.web.edit;

import app.wellread.assay.Edit;
import app.wellread.web.resources.SignedIn;
import app.wellread.web.session.Visitor;
import app.wellread.web.state.Command;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.Screen;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Makes edits with their reason, their author and the time. */
public record Signer(Screen screen) {
  public static final int LONGEST_REASON = 500;
  private static final int LONGEST_INITIALS = 40;
  private static final DateTimeFormatter FINE_TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSSSSS xxx", Locale.ROOT);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss xxx", Locale.ROOT);

  /** The field is hidden where people sign in. What is typed is kept for the session. */
  public TextField initials() {
    Visitor visitor = screen.visitor();
    TextField field = new TextField("Your initials");
    field.addThemeVariants(TextFieldVariant.LUMO_SMALL);
    field.setMaxLength(LONGEST_INITIALS);
    field.setValue(visitor.initials());
    field.setVisible(SignedIn.name().isEmpty());
    field.addValueChangeListener(change -> visitor.setInitials(change.getValue().strip()));
    return field;
  }

  /** The command that adds them as one step. {@code edits} has each plate's under its name. */
  public Command adding(Map<String, List<Edit>> edits, String reason) {
    return StudyCommands.addEdits(signed(edits, reason));
  }

  public Map<String, List<Edit>> signed(Map<String, List<Edit>> edits, String reason) {
    String by = SignedIn.name().orElse(screen.visitor().initials());
    String at = now();
    Map<String, List<Edit>> signed = new LinkedHashMap<>();
    edits.forEach(
        (name, own) ->
            signed.put(name, own.stream().map(edit -> edit.signed(reason, by, at)).toList()));
    return signed;
  }

  /**
   * The edits of one decision are known by their time, so a second decision within one second gets
   * its fraction too.
   */
  private String now() {
    ZonedDateTime now = ZonedDateTime.now(ZoneId.systemDefault());
    String plain = TIME.format(now);
    return screen.study().allEdits().anyMatch(edit -> edit.at().equals(plain))
        ? FINE_TIME.format(now)
        : plain;
  }
}
