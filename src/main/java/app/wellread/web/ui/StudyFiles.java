package app.wellread.web.ui;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.export.Content;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.web.session.Workspace;
import app.wellread.web.state.LibraryState;
import app.wellread.web.state.TabCommands;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Paragraph;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The downloads that hold every open plate, and the offer to save before plates are closed. */
public final class StudyFiles {
  private StudyFiles() {}

  public static Anchor link(Screen screen, String text, Format format, Csv csv) {
    Workspace workspace = screen.workspace();
    Supplier<Optional<StudyAnalysis>> study = shownPlates(screen);
    return screen
        .downloads()
        .link(
            text,
            fileName(screen, format),
            signedOr(
                workspace,
                format,
                out ->
                    format
                        .of(
                            study.get().orElseThrow(IOException::new),
                            csv,
                            null,
                            workspace.images())
                        .writeTo(out)));
  }

  /**
   * The file that was frozen, if the study stands as it was signed off at the time of the click.
   */
  public static Content signedOr(Workspace workspace, Format format, Content fresh) {
    return out -> {
      LibraryState.Signed signed = workspace.state().open().signed().orElse(null);
      (signed == null ? fresh : signed.signature().file(format).orElse(fresh)).writeTo(out);
    };
  }

  /** The PDF to sign: the study's report, or that of the plate that is open alone. */
  public static Anchor report(Screen screen, String text) {
    return link(
        screen, text, screen.analysis().isJoined() ? Format.STUDY_PDF : Format.PDF, Csv.EXCEL);
  }

  public static Anchor save(Screen screen, String text) {
    return save(screen, text, () -> {});
  }

  /** The work counts as saved only once the browser says that it has the whole file. */
  private static Anchor save(Screen screen, String text, Runnable saved) {
    String opening = screen.openStudy().opening();
    Supplier<Optional<StudyAnalysis>> study = shownPlates(screen);
    AtomicReference<Study> written = new AtomicReference<>(Study.EMPTY);
    Anchor link =
        screen
            .downloads()
            .link(
                text,
                fileName(screen, Format.JSON),
                out -> {
                  StudyAnalysis now = study.get().orElseThrow(IOException::new);
                  Format.JSON.of(now, Csv.EXCEL).writeTo(out);
                  written.set(now.study());
                });
    link.getElement()
        .addEventListener(
            "downloaded",
            event ->
                screen.run(TabCommands.downloaded(opening, requireNonNull(written.get())), saved))
        .allowInert();
    return link;
  }

  /**
   * Closes the study, but first offers to save work that would be lost. {@code keep} offers the
   * library, where there is one.
   */
  public static void close(Screen screen, @Nullable Runnable keep) {
    screen.afterSaving(
        () -> {
          if (screen.openStudy().isUnsaved()) {
            offerToSave(screen, keep);
          } else {
            screen.run(TabCommands.close(screen.workspace().undoDeadline()));
          }
        });
  }

  private static void offerToSave(Screen screen, @Nullable Runnable keep) {
    Dialog dialog = Widgets.dialog("Save your work first?", "Cancel");
    Runnable go =
        () -> screen.run(TabCommands.close(screen.workspace().undoDeadline()), dialog::close);
    if (keep != null && screen.isDesktop()) {
      dialog.add(new Paragraph("Your edits and choices have not been saved."));
      dialog
          .getFooter()
          .add(
              new Button("Close without saving", click -> go.run()),
              Widgets.primary(
                  "Save…",
                  () -> {
                    dialog.close();
                    keep.run();
                  }));
      dialog.open();
      return;
    }
    Anchor save = save(screen, "Save, then close", go);
    save.addClassName("primary");
    dialog.add(
        new Paragraph(
            "Your edits and choices are in no file yet. Save downloads a Wellread file, which opens"
                + " here again with all of them."));
    dialog.getFooter().add(new Button("Close without saving", click -> go.run()), save);
    if (keep != null) {
      dialog.add(
          Widgets.link(
              "Keep on this server instead…",
              () -> {
                dialog.close();
                keep.run();
              }));
    }
    dialog.setWidth("34rem");
    dialog.open();
  }

  private static String fileName(Screen screen, Format format) {
    String kind =
        switch (format) {
          case JSON -> ".wellread.";
          case REPORT -> " results.";
          case TEMPLATE -> " next plate.";
          case STUDY_PDF -> " report.";
          case PIPETTING -> " pipetting sheet.";
          default -> " wellread.";
        };
    return FileNames.of(screen.openStudy()) + kind + format.extension(screen.analysis());
  }

  /**
   * With every change up to the click, but no plate that came in after the link was drawn. Empty
   * once one is closed.
   */
  private static Supplier<Optional<StudyAnalysis>> shownPlates(Screen screen) {
    Workspace workspace = screen.workspace();
    Set<String> names = Set.copyOf(screen.plateNames());
    return () -> {
      StudyAnalysis now = workspace.state().open().analysis();
      List<Plate> plates =
          now.study().plates().stream().filter(plate -> names.contains(plate.name())).toList();
      if (plates.size() < names.size()) {
        return Optional.empty();
      }
      return Optional.of(
          plates.size() == now.plates().size()
              ? now
              : now.update(now.study().with(plates, now.study().reference())));
    };
  }
}
