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

  /** Whether it may bring so much that the caps on open plates must be asked. */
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
   * The same command, which is refused if it would change a study that is not the one that its user
   * saw.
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
