package app.wellread.web.session;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.InputFile;
import app.wellread.intake.StoredFile;
import app.wellread.library.Change;
import app.wellread.library.KeptStudy;
import app.wellread.library.Originals;
import app.wellread.library.Person;
import app.wellread.library.Studies;
import app.wellread.web.resources.EditLock;
import app.wellread.web.resources.Refusal;
import app.wellread.web.resources.SharedStudy;
import app.wellread.web.state.LibraryCommands;
import app.wellread.web.state.LibraryLink;
import app.wellread.web.state.OpenStudy;
import app.wellread.web.state.Step;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Brings the library up to a tab's page. It runs on the study's write queue, and tells the tab by a
 * command whether its steps are on the disk. Steps that come faster than the disk are saved as one.
 */
record Autosave(Workspace workspace) {
  private static final int MOST_TITLES = 5;

  /** Something that writes to a kept study, and gives it as it then stands. */
  interface Write {
    KeptStudy after(KeptStudy last) throws IOException;
  }

  void schedule(String studyId) {
    workspace.visitor().shared(studyId).queue().add(() -> save(studyId));
  }

  private void save(String studyId) {
    OpenStudy open = workspace.state().open();
    LibraryLink link = open.link();
    if (link == null
        || !link.studyId().equals(studyId)
        || link.standing() != LibraryLink.Standing.SAVING) {
      return;
    }
    try (Originals originals = studies().library().originals()) {
      copyFiles(open, link.stored().files().keySet(), originals);
      Change change =
          new Change(
              title(link.unsaved()), link.stored().analysis().study(), open.analysis(), originals);
      write(link, open.analysis(), last -> studies().writer().save(last, change));
    } catch (IOException e) {
      fail(link, String.valueOf(e.getMessage()));
    } catch (RuntimeException | Error fault) {
      // The page must not go on saying "Saving…", whatever has happened.
      fail(link, workspace.visitor().resources().faults().report(fault));
    }
  }

  private void fail(LibraryLink link, String why) {
    workspace.run(
        state ->
            LibraryCommands.hear(workspace.seat()::news)
                .applyTo(LibraryCommands.saveFailed(link, why).applyTo(state)));
  }

  /**
   * Hands over those of the study's files that can be read, apart from the ones with these hashes.
   */
  static void copyFiles(OpenStudy open, Set<String> except, Originals originals)
      throws IOException {
    for (InputFile input :
        open.study().files().filter(file -> !except.contains(file.sha256())).toList()) {
      StoredFile file = open.file(input).orElse(null);
      if (file != null) {
        originals.add(input, file.path(), file.use());
      }
    }
  }

  private static String title(List<Step> steps) {
    return steps.stream().limit(MOST_TITLES).map(Step::title).collect(joining("; "))
        + (steps.size() > MOST_TITLES ? "; and " + (steps.size() - MOST_TITLES) + " more" : "");
  }

  /**
   * Writes as the study's editor, which the user becomes if nobody else is, and tells the tab. Call
   * it on the study's queue.
   *
   * @param study as the library will then hold it
   */
  void write(LibraryLink link, StudyAnalysis study, Write write) throws IOException {
    SharedStudy shared = workspace.visitor().shared(link.studyId());
    requireEditLock(shared);
    KeptStudy now = write.after(link.stored().kept());
    try {
      shared.share(now.step().number(), study);
      workspace.run(
          LibraryCommands.saved(
              link,
              LibraryReader.describe(
                  studies(), now, study, now.step().number(), link.stored().signed())));
    } finally {
      shared.editLock().wrote(now.step().number());
    }
  }

  void requireEditLock(SharedStudy shared) throws Refusal {
    Optional<EditLock.User> other = shared.editLock().takeIfFree(workspace.seat());
    if (other.isPresent()) {
      throw new Refusal(Person.called(other.get().person().name()) + " has taken over the study.");
    }
  }

  private Studies studies() {
    return workspace.visitor().studies().orElseThrow();
  }
}
