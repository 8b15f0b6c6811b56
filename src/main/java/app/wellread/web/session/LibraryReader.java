package app.wellread.web.session;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.library.KeptStep;
import app.wellread.library.KeptStudy;
import app.wellread.library.Signature;
import app.wellread.library.SignedResults;
import app.wellread.library.Studies;
import app.wellread.web.resources.SharedStudy;
import app.wellread.web.state.LibraryState;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a state of a kept study for a tab. Tabs that read the same state get the same plates. */
record LibraryReader(Workspace workspace) {

  /**
   * The study as it stands or, with a {@code step}, as it stood after that. It may wait for its
   * turn.
   */
  LibraryState read(String studyId, @Nullable KeptStep step) throws IOException {
    Visitor visitor = workspace.visitor();
    Studies studies = visitor.studies().orElseThrow();
    return visitor
        .resources()
        .inTurn(
            () -> {
              KeptStudy present = studies.find(studyId);
              KeptStudy wanted = step == null ? present : present.at(step);
              SharedStudy shared = visitor.shared(studyId);
              StudyAnalysis study = shared.stateAt(wanted.step().number()).orElse(null);
              if (study == null) {
                visitor.resources().plates.requireRoom(workspace.seat(), wanted.step().plates());
                study =
                    shared.share(wanted.step().number(), new StudyAnalysis(studies.read(wanted)));
              }
              // It is judged here, and not while the screen waits.
              String unused = study.headline();
              return describe(studies, wanted, study, present.step().number(), null);
            });
  }

  /** {@code known} is a sign-off that need not be read again if the study still has it. */
  static LibraryState describe(
      Studies studies,
      KeptStudy kept,
      StudyAnalysis study,
      int presentStep,
      LibraryState.@Nullable Signed known)
      throws IOException {
    Signature signature = studies.signature(kept).orElse(null);
    LibraryState.Signed signed = null;
    if (signature != null) {
      signed =
          known != null && known.signature().equals(signature)
              ? known
              : new LibraryState.Signed(
                  signature, signature.results().differences(SignedResults.of(study)));
    }
    return new LibraryState(kept, study, studies.originals(kept.id()), signed, presentStep);
  }
}
