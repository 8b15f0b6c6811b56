package app.wellread.cli;

import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Template;
import app.wellread.read.Batch;
import app.wellread.read.Contents;
import app.wellread.read.PlateReader;
import app.wellread.read.ReadException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the files of a command into one study, and reports those that cannot be read. */
final class Inputs implements Batch {
  private final Commands console;
  private final @Nullable Integer report;
  private final List<Template> templates = new ArrayList<>();
  private Study study = Study.EMPTY;
  private @Nullable Path unpacked;
  private int plates;
  private int failures;

  Inputs(Commands console, @Nullable Integer report) {
    this.console = console;
    this.report = report;
  }

  void read(Path file) throws IOException {
    try {
      PlateReader.readAll(file, Subcommand.nameOf(file), this);
    } finally {
      discardUnpacked();
    }
  }

  private void discardUnpacked() throws IOException {
    if (unpacked != null) {
      Files.deleteIfExists(unpacked);
    }
  }

  @Override
  public Path store(InputStream member) throws IOException {
    discardUnpacked();
    Path file = Files.createTempFile("wellread-", null);
    unpacked = file;
    try (OutputStream out = Files.newOutputStream(file)) {
      member.transferTo(out);
    }
    return file;
  }

  @Override
  public void opened(Contents contents, Path file) throws ReadException {
    if (contents instanceof Contents.Layout layout) {
      templates.add(layout.template());
    } else if (contents instanceof Contents.Plates found) {
      List<Plate> chosen = new ArrayList<>();
      for (Plate plate : found.study().plates()) {
        chosen.add(report == null ? plate : PlateReader.withReport(plate, report));
      }
      Study.Joined joined = study.join(new Study(chosen, found.study().reference()));
      joined.repeats().forEach(console::warn);
      study = joined.study();
      plates += chosen.size();
    }
  }

  @Override
  public void failed(ReadException cause, Path file) {
    console.warn(cause.getMessage());
    failures++;
  }

  Study study() {
    return study;
  }

  List<Template> templates() {
    return templates;
  }

  int failures() {
    return failures;
  }

  /** Repeats and unreadable files count, so that a script's columns do not depend on them. */
  int platesOffered() {
    return plates + failures;
  }
}
