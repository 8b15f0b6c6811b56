package app.wellread.web.library;

import app.wellread.assay.Numbers;
import app.wellread.library.KeptStep;
import app.wellread.web.session.Keeper;
import app.wellread.web.session.OpenStudy;
import app.wellread.web.session.Workspace;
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
  private final Errands errands;

  private Banners(Screen screen) {
    this.screen = screen;
    errands = new Errands(screen);
  }

  public static Stream<Component> of(Screen screen) {
    Banners banners = new Banners(screen);
    Workspace workspace = screen.workspace();
    return Stream.concat(
        workspace.kept().stream().flatMap(banners::ofStudy),
        workspace.arrivals().offers().stream()
            .flatMap(offer -> LotBanner.of(screen, offer).stream()));
  }

  private Stream<Component> ofStudy(OpenStudy study) {
    return Stream.of(
            Optional.of(new Watch(study, () -> changed(study))),
            standing(study),
            study.signed().flatMap(this::differences))
        .flatMap(Optional::stream);
  }

  private void changed(OpenStudy study) {
    if (study.isWithdrawn()) {
      screen.closeDialogs();
    }
    screen.refresh();
  }

  private Optional<Component> standing(OpenStudy study) {
    return switch (study.standing()) {
      case SAVED -> Optional.empty();
      case UNSAVED -> Optional.of(unsaved(study));
      case READING -> Optional.of(reading(study));
      case EARLIER -> Optional.of(earlier(study));
    };
  }

  private Component unsaved(OpenStudy study) {
    Div banner =
        Widgets.message(
            "error",
            "Your last changes are on this page, but not in the library. " + study.problem());
    if (study.otherEditor().isPresent() || study.isBehind()) {
      banner.add(
          errands.link("Take over and save mine", SAVING, Keeper::saveOnTop),
          Widgets.link("Keep as another study…", () -> KeepDialog.open(screen)),
          errands.link("Give mine up", OPENING, Keeper::giveUp));
    } else {
      banner.add(errands.link("Try again", SAVING, Keeper::saveAgain));
    }
    banner.add(StudyFiles.save(screen, "Download my work", screen::refresh));
    return banner;
  }

  private Component reading(OpenStudy study) {
    Optional<String> editor = study.otherEditor();
    Div banner =
        Widgets.message(
            "warning",
            editor
                .map(
                    name ->
                        name
                            + " is editing this study, so you can only read it. Nothing of yours is"
                            + " lost."
                            + (study.isBehind() ? " It has changed since you opened it." : ""))
                .orElse("This study has changed since you opened it."));
    if (study.isBehind()) {
      banner.add(
          errands.link("Show the changes", OPENING, keeper -> keeper.open(study.stored().id())));
    }
    if (editor.isPresent()) {
      banner.add(errands.link("Take over", OPENING, Keeper::takeOver));
    }
    return banner;
  }

  private Component earlier(OpenStudy study) {
    KeptStep step = study.stored().step();
    return Widgets.message(
        "warning",
        "This is the study as it stood after step "
            + step.number()
            + ", on "
            + Errands.time(step.at())
            + ": "
            + step.title()
            + ".",
        errands.link(
            study.otherEditor().isPresent()
                ? "Take over and bring this state back"
                : "Bring this state back",
            SAVING,
            Keeper::bringBack),
        errands.link("Return to the present", OPENING, keeper -> keeper.open(study.stored().id())));
  }

  private Optional<Component> differences(OpenStudy.Signed signed) {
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
                    () -> screen.open(TabName.FINAL, SignedPanel.DIFFERENCES))));
  }
}
