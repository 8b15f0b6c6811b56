package app.wellread.web.state;

import app.wellread.assay.Study;
import app.wellread.assay.StudyWork;
import app.wellread.intake.StudyChange;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The commands that tell a tab what has been read from the library or written to it. */
public final class LibraryCommands {

  private LibraryCommands() {}

  private static Command onLink(UnaryOperator<LibraryLink> change) {
    return state ->
        state
            .open()
            .kept()
            .map(link -> state.with(state.open().with(change.apply(link))))
            .orElse(state);
  }

  /**
   * Opens a state of a kept study. It never takes the place of work that the library does not have.
   */
  public static Command open(LibraryState stored) {
    return Command.needingRoom(
        state -> {
          if (state.open().hasStudy() && !state.open().isInLibrary()) {
            throw new CommandRefused(
                Outcome.Kind.REFUSED,
                "The study was not opened, because this page has work that is not saved.");
          }
          return state.startingOver(OpenStudy.of(stored));
        });
  }

  /**
   * Discards work that could not be saved, and opens the library's present state of the study. The
   * discarded work can be brought back until {@code until}.
   */
  public static Command giveUp(LibraryState present, Instant until) {
    return Command.needingRoom(
        state -> TabCommands.closing(state, until).startingOver(OpenStudy.of(present)));
  }

  /**
   * Opens the library's present state of the study, and replays the tab's unsaved steps on top of
   * it. Both the user's work and that of other people stay, and each replayed step can be undone.
   */
  public static Command catchUp(LibraryState present) {
    return Command.needingRoom(
        state -> {
          LibraryLink link = linkTo(present, state);
          if (link.stored().kept().equals(present.kept())) {
            return state.with(state.open().with(link.withProblem("").with(LibraryLink.News.NONE)));
          }
          OpenStudy open = atPresent(present, link);
          List<Notice> remarks = new ArrayList<>();
          for (Step step : link.unsaved()) {
            StudyChange.Result replayed = step.change().onTopOf(open.study());
            replayed
                .remarks()
                .forEach(
                    remark ->
                        remarks.add(
                            Notice.remark(
                                "“" + step.title() + "” met somebody else's work. " + remark)));
            if (!StudyWork.areSame(open.study(), replayed.study())
                || !sameFiles(open.study(), replayed.study())) {
              open = open.after(step.title(), replayed.study());
            }
          }
          return state
              .with(open.withFiles(state.open().files()))
              .with(state.prompts().withNotices(List.of()).plus(remarks));
        });
  }

  private static boolean sameFiles(Study one, Study other) {
    return one.files().toList().equals(other.files().toList());
  }

  /** Makes the earlier state that the page shows the present one, as a step. */
  public static Command bringBack(LibraryState present) {
    return Command.needingRoom(
        state -> {
          LibraryLink link = linkTo(present, state);
          String title =
              "Brought back the state after step " + link.stored().kept().step().number();
          return state.startingOver(
              atPresent(present, link)
                  .after(title, state.open().study())
                  .withFiles(present.files()));
        });
  }

  private static OpenStudy atPresent(LibraryState present, LibraryLink earlier) {
    return OpenStudy.of(present)
        .with(LibraryLink.to(present).withNewVersionAllowed(earlier.newVersionAllowed()));
  }

  private static LibraryLink linkTo(LibraryState stored, TabState state) throws CommandRefused {
    return state
        .open()
        .kept()
        .filter(link -> link.studyId().equals(stored.kept().id()))
        .orElseThrow(CommandRefused::outOfDate);
  }

  /**
   * The study has been kept as {@code stored}. The steps that were taken meanwhile are saved next.
   * If the tab has gone on to another study, that stays as it is.
   */
  public static Command kept(String opening, LibraryState stored) {
    return state -> {
      OpenStudy open = state.open();
      if (!open.opening().equals(opening)) {
        return state;
      }
      LibraryLink link = LibraryLink.to(stored);
      Study before = stored.analysis().study();
      if (!before.equals(open.study())) {
        link =
            link.plus(
                new Step(
                    "Changed the study while it was being kept",
                    new StudyChange(before, open.study())));
      }
      return state.with(open.linked(link));
    };
  }

  /** The steps that {@code written} had to save are on the disk, which now holds {@code stored}. */
  public static Command saved(LibraryLink written, LibraryState stored) {
    return state ->
        state
            .open()
            .kept()
            .filter(link -> link.stored().equals(written.stored()))
            .map(
                link ->
                    state.with(state.open().linked(link.saved(written.unsaved().size(), stored))))
            .orElse(state);
  }

  public static Command saveFailed(LibraryLink written, String why) {
    return onLink(link -> link.stored().equals(written.stored()) ? link.withProblem(why) : link);
  }

  public static Command saveAgain() {
    return onLink(link -> link.withProblem(""));
  }

  /** The user agrees that their next step ends the sign-off. */
  public static Command allowNewVersion() {
    return onLink(link -> link.withNewVersionAllowed(true));
  }

  /**
   * Records whether somebody else is editing the study or has changed it. It does nothing while a
   * drop is under way, because the news would cause that drop to be refused.
   */
  public static Command hear(Function<LibraryLink, LibraryLink.News> news) {
    return state ->
        state.inbox().isBusy() ? state : onLink(link -> link.with(news.apply(link))).applyTo(state);
  }

  /**
   * The user may not see this study any more. If they have work that is not saved, it stays on
   * their page.
   */
  public static Command withdraw(String studyId, String why) {
    return state -> {
      OpenStudy open = state.open();
      if (open.kept().filter(link -> link.studyId().equals(studyId)).isEmpty()) {
        return state;
      }
      return open.isInLibrary()
          ? state.startingOver(OpenStudy.NONE).saying(Notice.remark(why))
          : state
              .with(open.with(null))
              .saying(
                  Notice.error(
                      why
                          + " This page still has it, with the changes that were not saved. Keep it"
                          + " again, or download it."));
    };
  }
}
