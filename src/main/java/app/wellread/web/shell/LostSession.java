package app.wellread.web.shell;

import static java.util.function.Predicate.not;

import app.wellread.analysis.common.Words;
import app.wellread.library.KeptStep;
import app.wellread.web.state.LibraryLink;
import app.wellread.web.state.Notice;
import app.wellread.web.state.OpenStudy;
import elemental.json.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a page knew when its session ended under it, as in a restart of the server. The browser
 * keeps that across the reload, and the new page then says what was not saved. See page.js.
 *
 * @param step the number of the last step that the page knew to be in the library; 0 if the study
 *     was not kept
 * @param unsaved the titles of the steps after that, or a stand-in for work on a study that was not
 *     kept
 * @param click what the user clicked last, if the server never answered that
 * @param hadDialog whether a dialog was open
 */
record LostSession(int step, String unsaved, String click, boolean hadDialog) {
  private static final int LONGEST_TEXT = 300;

  static LostSession of(JsonObject detail) {
    return new LostSession(
        (int) detail.getNumber("event.detail.step"),
        cut(detail.getString("event.detail.unsaved")),
        cut(detail.getString("event.detail.click")),
        detail.getString("event.detail.dialog").equals("open"));
  }

  private static String cut(String text) {
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
  }

  /** What the page is to remember of this study. */
  static String unsavedIn(OpenStudy study) {
    return study
        .kept()
        .map(
            link ->
                Words.list(
                    link.unsaved().stream().map(each -> "“" + each.title() + "”").toList(), 3))
        .orElse(study.isUnsaved() ? "edits and choices" : "");
  }

  /**
   * Titles name samples, so they are shown only to somebody for whom the study has opened again.
   */
  Optional<Notice> notice(OpenStudy reopened) {
    LibraryLink link = reopened.link();
    if (link == null) {
      return step == 0 && !unsaved.isEmpty()
          ? Optional.of(
              Notice.error(
                  "Your edits and choices had not been saved, so they are lost. Wellread was"
                      + " restarted, or your session ended."))
          : Optional.empty();
    }
    KeptStep last = link.stored().kept().step();
    String reopening =
        "Wellread was restarted, or your session ended. The study is open again as it was"
            + " last saved, after “"
            + last.title()
            + "”.";
    List<String> lost = losses();
    if (lost.isEmpty()) {
      return Optional.of(Notice.remark(reopening));
    }
    // A step that came in after the page last heard from the server may be one of these.
    String what = String.join("; ", lost);
    return Optional.of(
        Notice.error(
            reopening
                + (last.number() > step
                    ? " Check under History whether this was saved: "
                    : " This was not saved, so do it again: ")
                + what
                + "."));
  }

  private List<String> losses() {
    return Stream.of(
            unsaved,
            click.isEmpty() ? "" : "your last click, on “" + click + "”",
            hadDialog ? "what was in the open dialog" : "")
        .filter(not(String::isEmpty))
        .toList();
  }
}
