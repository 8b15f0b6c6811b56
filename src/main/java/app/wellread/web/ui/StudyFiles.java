package app.wellread.web.ui;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.export.Content;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.web.session.OpenStudy;
import app.wellread.web.session.Workspace;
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
    Supplier<Optional<StudyAnalysis>> study = shownPlates(screen.workspace());
    return screen
        .downloads()
        .link(
            text,
            fileName(screen, format),
            signedOr(
                screen.workspace(),
                format,
                out -> format.of(study.get().orElseThrow(IOException::new), csv).writeTo(out)));
  }

  /**
   * The file that was frozen, if the study stands as it was signed off at the time of the click.
   */
  public static Content signedOr(Workspace workspace, Format format, Content fresh) {
    return out ->
        workspace
            .kept()
            .flatMap(OpenStudy::signed)
            .flatMap(signed -> signed.signature().file(format))
            .orElse(fresh)
            .writeTo(out);
  }

  /** The work counts as saved only once the browser says that it has the whole file. */
  public static Anchor save(Screen screen, String text, Runnable saved) {
    Workspace workspace = screen.workspace();
    Supplier<Optional<StudyAnalysis>> study = shownPlates(workspace);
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
            event -> {
              workspace.editor().markSaved(requireNonNull(written.get()));
              saved.run();
            })
        .allowInert();
    return link;
  }

  /**
   * Runs {@code closing} at once where nothing is unsaved, and else offers to save first. {@code
   * keep} offers the library, where there is one.
   */
  public static void afterSaving(
      Screen screen, boolean unsaved, String verb, Runnable closing, @Nullable Runnable keep) {
    if (!unsaved) {
      closing.run();
      return;
    }
    Dialog dialog = Widgets.dialog("Save your work first?", "Cancel");
    Runnable go =
        () -> {
          dialog.close();
          closing.run();
        };
    Anchor save = save(screen, "Save, then " + verb, go);
    save.addClassName("primary");
    dialog.add(
        new Paragraph(
            "Your edits and choices are in no file yet. Save downloads a Wellread file, which opens"
                + " here again with all of them."));
    dialog
        .getFooter()
        .add(new Button(Words.capitalised(verb) + " without saving", click -> go.run()), save);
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
          case PIPETTING -> " pipetting sheet.";
          default -> " wellread.";
        };
    return FileNames.of(screen.workspace().analysis())
        + kind
        + format.extension(screen.workspace().analysis());
  }

  /**
   * With every change up to the click, but no plate that came in after the link was drawn. Empty
   * once one is closed.
   */
  private static Supplier<Optional<StudyAnalysis>> shownPlates(Workspace workspace) {
    Set<String> names = Set.copyOf(workspace.plateNames());
    return () -> {
      StudyAnalysis now = workspace.analysis();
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
