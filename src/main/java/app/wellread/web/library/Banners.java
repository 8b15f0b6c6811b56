package app.wellread.web.library;

import app.wellread.assay.Numbers;
import app.wellread.library.KeptStep;
import app.wellread.web.session.LibraryActions;
import app.wellread.web.state.LibraryCommands;
import app.wellread.web.state.LibraryLink;
import app.wellread.web.state.LibraryState;
import app.wellread.web.ui.KeepWords;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.StudyFiles;
import app.wellread.web.ui.TabName;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the page must say of a kept study, or of what the library knows. A study that is simply
 * saved needs no word.
 */
public final class Banners {
  private static final String OPENING = "Opening the study…";
  private static final String SAVING = "Saving…";

  private final Screen screen;
  private final LibraryRequests requests;

  private Banners(Screen screen) {
    this.screen = screen;
    requests = new LibraryRequests(screen);
  }

  public static Stream<Component> of(Screen screen) {
    Banners banners = new Banners(screen);
    return Stream.of(
            screen.openStudy().kept().flatMap(banners::standing).stream(),
            screen.openStudy().signed().flatMap(banners::differences).stream(),
            screen.state().prompts().offers().stream()
                .flatMap(offer -> LotBanner.of(screen, offer).stream()))
        .flatMap(each -> each);
  }

  private Optional<Component> standing(LibraryLink link) {
    return switch (link.standing()) {
      case SAVED, SAVING -> Optional.empty();
      case NOT_SAVED -> Optional.of(notSaved(link));
      case READING -> Optional.of(reading(link));
      case EARLIER -> Optional.of(earlier(link));
    };
  }

  private Component notSaved(LibraryLink link) {
    Div banner =
        Widgets.message(
            "error",
            "Your last changes are on this page, but not in the library. "
                + link.problem()
                + (link.news().equals(LibraryLink.News.NONE)
                    ? ""
                    : " Saving yours adds them to the other person's, which stay."));
    if (link.news().equals(LibraryLink.News.NONE)) {
      banner.add(Widgets.linkOnce("Try again", () -> screen.run(LibraryCommands.saveAgain())));
    } else {
      banner.add(
          requests.link("Take over and save mine", SAVING, LibraryActions::takeOver),
          requests.link("Give mine up", OPENING, LibraryActions::giveUp));
    }
    banner.add(
        Widgets.link(
            KeepWords.of(screen.visitor()).verb() + " as another study…",
            () -> KeepDialog.open(screen)),
        StudyFiles.save(screen, "Download my work"));
    return banner;
  }

  private Component reading(LibraryLink link) {
    String editor = link.news().otherEditor();
    boolean behind = link.news().behind();
    Div banner =
        Widgets.message(
            "warning",
            editor == null
                ? "This study has changed since you opened it."
                : editor
                    + " is editing this study, so you can only read it. Nothing of yours is lost."
                    + (behind ? " It has changed since you opened it." : ""));
    if (behind) {
      banner.add(
          requests.link("Show the changes", OPENING, library -> library.open(link.studyId())));
    }
    if (editor != null) {
      banner.add(requests.link("Take over", OPENING, LibraryActions::takeOver));
    }
    return banner;
  }

  private Component earlier(LibraryLink link) {
    KeptStep step = link.stored().kept().step();
    return Widgets.message(
        "warning",
        "This is the study as it stood after step "
            + step.number()
            + ", on "
            + LibraryRequests.time(step.at())
            + ": "
            + step.title()
            + ".",
        requests.link(
            link.news().otherEditor() != null
                ? "Take over and bring this state back"
                : "Bring this state back",
            SAVING,
            LibraryActions::bringBack),
        requests.link("Return to the present", OPENING, library -> library.open(link.studyId())));
  }

  private Optional<Component> differences(LibraryState.Signed signed) {
    return signed.differences().isEmpty()
        ? Optional.empty()
        : Optional.of(
            Widgets.message(
                "warning",
                "This Wellread differs in "
                    + Numbers.count(signed.differences().size(), "place")
                    + " from what was signed with release "
                    + signed.signature().release()
                    + ". The workbook, the PDF and “As signed” hold the signed numbers; all else is"
                    + " worked out anew.",
                Widgets.link(
                    "See the differences",
                    () -> screen.open(TabName.STUDY_RESULTS, SignedPanel.DIFFERENCES))));
  }
}
