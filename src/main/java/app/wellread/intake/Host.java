package app.wellread.intake;

import app.wellread.assay.InputFile;
import app.wellread.assay.Study;
import app.wellread.read.Batch;
import app.wellread.read.Contents;
import app.wellread.read.ReadException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the importer needs of the page or the command that it works for. */
public interface Host {
  /** A change to the study. */
  interface Change {
    Study apply(Study study) throws IOException;
  }

  Study study();

  /** Replaces the study in one step. It throws {@link Batch.Declined} if there is no room. */
  void change(Change change) throws IOException;

  /** The same, for the arrival of a plate, a template or an edits file. */
  void take(InputFile file, Change change) throws IOException;

  /** Gives plates that have just been read the host's own defaults. */
  Contents.Plates prepare(Contents.Plates found);

  /** The file as the study will record it. */
  InputFile identify(Path file, String path) throws IOException;

  /** The encoding of text that is not Unicode, or null to guess it. */
  @Nullable Charset encoding();

  /** Copies a member of a zip to a temporary file. */
  Path store(InputStream member) throws IOException;

  /** Hears of a file that went into the study, for a host that may read it again. */
  void keep(InputFile input, Path file, FileUse use) throws IOException;

  /** Keeps a table on disk, so that it takes no memory while it waits for the last plate. */
  void hold(InputFile input, Path file, FileUse use) throws IOException;

  Optional<Path> held(InputFile input);

  void failed(ReadException cause, Path file);

  void declined(String name, Batch.Declined cause) throws IOException;

  void remark(String sentence);
}
