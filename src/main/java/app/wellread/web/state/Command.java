package app.wellread.web.state;

import java.io.IOException;

/**
 * The one way in which a {@link TabState} changes. A command is a quick, pure function: whatever
 * takes time is done before it is made. {@link StudyCommands}, {@link TabCommands}, {@link
 * DropCommands} and {@link LibraryCommands} have them all.
 */
public interface Command {
  /** It refuses by throwing, with a message for the user. Nothing has changed then. */
  TabState applyTo(TabState state) throws IOException;

  /** Whether the command can enlarge the study, so that the caps on open plates must be checked. */
  default boolean needsRoom() {
    return false;
  }

  static Command needingRoom(Command command) {
    return new Command() {
      @Override
      public TabState applyTo(TabState state) throws IOException {
        return command.applyTo(state);
      }

      @Override
      public boolean needsRoom() {
        return true;
      }
    };
  }

  /**
   * Wraps this command so that it is refused as out of date if it would change the study, and the
   * study is no longer the one in {@code seen}, which the user was looking at.
   */
  default Command madeOn(OpenStudy seen) {
    Command checked =
        state -> {
          TabState next = applyTo(state);
          if (!next.open().showsSameAs(state.open()) && !state.open().showsSameAs(seen)) {
            throw CommandRefused.outOfDate();
          }
          return next;
        };
    return needsRoom() ? needingRoom(checked) : checked;
  }
}
