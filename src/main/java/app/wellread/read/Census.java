package app.wellread.read;

import app.wellread.assay.InputFile;
import app.wellread.assay.Study;
import app.wellread.read.folder.LooseTemplate;
import app.wellread.read.folder.PlateAssembler;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Gathers the plates of a folder or a zip for its diagnostics, which leave the user's own tables
 * aside.
 */
final class Census implements Batch {
  private final PlateAssembler assembler = new PlateAssembler();
  private final List<ReadException> failures = new ArrayList<>();
  private final Path unpacked;
  private Study study = Study.EMPTY;

  record Result(Study study, List<ReadException> failures) {}

  private Census(Path unpacked) {
    this.unpacked = unpacked;
  }

  static Result of(Path folder) throws IOException {
    Census census = new Census(Files.createTempFile("wellread-", null));
    try {
      PlateReader.readAll(folder, "folder", census);
      return new Result(census.assembler.finish(census.study), census.failures);
    } finally {
      Files.deleteIfExists(census.unpacked);
    }
  }

  @Override
  public Path store(InputStream member) throws IOException {
    try (OutputStream out = Files.newOutputStream(unpacked)) {
      member.transferTo(out);
    }
    return unpacked;
  }

  @Override
  public void opened(Contents contents, Path file) throws IOException {
    opened(contents, file, String.valueOf(file.getFileName()));
  }

  @Override
  public void opened(Contents contents, Path file, String path) throws IOException {
    InputFile input = new InputFile(path, "");
    if (contents instanceof Contents.Layout layout) {
      assembler.add(new LooseTemplate(layout.template(), input));
    } else if (contents instanceof Contents.Plates found) {
      study = assembler.add(study, found, input);
    }
  }

  @Override
  public void failed(ReadException cause, Path file) {
    failures.add(cause);
  }
}
