package app.wellread.web.state;

import app.wellread.assay.Study;
import java.time.Instant;
import java.util.List;

/** The commands that close the study or bring it back, and those for the page's messages. */
public final class TabCommands {
  private TabCommands() {}

  /**
   * Closes the study. Unless the library has all of it, closing can be undone until {@code until}.
   */
  public static Command close(Instant until) {
    return state -> closing(state, until).startingOver(OpenStudy.NONE);
  }

  static TabState closing(TabState state, Instant until) throws CommandRefused {
    if (state.open().has(LibraryLink.Standing.SAVING)) {
      throw CommandRefused.because("the study is still being saved. Try again in a moment.");
    }
    return state.open().hasStudy() && !state.open().isInLibrary()
        ? state.withUndoOfClosing(until)
        : state;
  }

  /**
   * Reopens the closed study whose ID is {@code closing}. It is never merged with a study that is
   * open. That study is closed instead, as by {@link #close}.
   */
  public static Command undoClose(String closing, Instant until) {
    return state -> {
      ClosedStudy closed =
          state.closed().stream()
              .filter(each -> each.id().equals(closing))
              .findFirst()
              .orElseThrow(
                  () ->
                      CommandRefused.because(
                          "the time to undo is over, and the files have been deleted."));
      return closing(forgetClosed(closing).applyTo(state), until).startingOver(closed.study());
    };
  }

  /** Ends the time to undo a closing, which deletes its files. */
  public static Command forgetClosed(String closing) {
    return state ->
        state.withClosed(Lists.without(state.closed(), each -> each.id().equals(closing)));
  }

  /** Closes everything for good, as at the end of the session. */
  public static Command discardAll() {
    return state -> state.withClosed(List.of()).startingOver(OpenStudy.NONE);
  }

  /**
   * Runs the command, then drops the undo history and tells the user so. It is for a command that
   * would exceed a memory cap only because of that history.
   */
  public static Command withoutHistory(Command command) {
    return Command.needingRoom(
        state -> {
          TabState next = command.applyTo(state);
          return next.with(next.open().withoutHistory())
              .saying(
                  Notice.remark(
                      "The earlier steps cannot be undone any more, because Wellread needed their"
                          + " room."));
        });
  }

  /** The user has received a Wellread file of this study. */
  public static Command downloaded(String opening, Study study) {
    return state ->
        state.open().opening().equals(opening) ? state.with(state.open().savedAs(study)) : state;
  }

  public static Command say(Notice notice) {
    return state -> state.saying(notice);
  }

  public static Command dismiss(Notice notice) {
    return state ->
        state.with(
            state.prompts().withNotices(Lists.without(state.prompts().notices(), notice::equals)));
  }

  public static Command offer(LotOffer offer) {
    return state ->
        state.with(state.prompts().withOffers(Lists.plus(state.prompts().offers(), offer)));
  }

  public static Command dismiss(LotOffer offer) {
    return state ->
        state.with(
            state.prompts().withOffers(Lists.without(state.prompts().offers(), offer::equals)));
  }
}
