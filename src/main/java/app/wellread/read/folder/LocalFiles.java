package app.wellread.read.folder;

import app.wellread.assay.EditFile;
import app.wellread.assay.InputFile;
import app.wellread.assay.Study;
import app.wellread.read.Batch;
import app.wellread.read.Contents;
import app.wellread.read.PlateReader;
import app.wellread.read.ReadException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gathers files, folders and zips on this computer into one study. */
public final class LocalFiles implements Batch {
  private final @Nullable Charset encoding;
  private final boolean digests;
  private final PlateAssembler assembler = new PlateAssembler();
  private final List<ReadException> failures = new ArrayList<>();
  private final Map<InputFile, EditFile> editFiles = new LinkedHashMap<>();
  private Study study = Study.EMPTY;
  private @Nullable Path unpacked;
  private int platesOffered;

  /** {@code digests} asks for each file's SHA-256, which takes longer than reading a project. */
  public LocalFiles(@Nullable Charset encoding, boolean digests) {
    this.encoding = encoding;
    this.digests = digests;
  }

  public void read(Path file, String name) throws IOException {
    try {
      PlateReader.readAll(file, name, this);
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
  public @Nullable Charset encoding() {
    return encoding;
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
  public void opened(Contents contents, Path file) throws IOException {
    opened(contents, file, String.valueOf(file.getFileName()));
  }

  @Override
  public void opened(Contents contents, Path file, String path) throws IOException {
    InputFile input = new InputFile(path, digests ? Digest.of(file) : "");
    if (contents instanceof Contents.Layout layout) {
      assembler.add(new LooseTemplate(layout.template(), input));
    } else if (contents instanceof Contents.Plates found) {
      study = assembler.add(study, found, input);
      if (input.folder().isEmpty()) {
        platesOffered +=
            (int) found.study().plates().stream().filter(plate -> !Merger.isGrid(plate)).count();
      }
    }
  }

  @Override
  public boolean tookTable(Path file, String path, ReadException cause) throws IOException {
    Optional<EditFile> edits;
    try {
      edits = PlateReader.readTables(file, new InputFile(path, "").name(), encoding).edits();
    } catch (ReadException e) {
      // The caller has the better reason why the file cannot be used.
      return false;
    }
    if (edits.isPresent()) {
      editFiles.put(new InputFile(path, digests ? Digest.of(file) : ""), edits.get());
    }
    return edits.isPresent();
  }

  public Map<InputFile, EditFile> editFiles() {
    return editFiles;
  }

  @Override
  public void passedOver(String fileName) {
    assembler.passOver(fileName);
  }

  @Override
  public void failed(ReadException cause, Path file) {
    failures.add(cause);
  }

  /** Places the grids and templates. Call it once, after the last file. */
  public Study finish() throws ReadException {
    study = assembler.finish(study);
    return study;
  }

  public PlateAssembler assembler() {
    return assembler;
  }

  public List<ReadException> failures() {
    return failures;
  }

  /** The reports and projects that were named one by one, whether or not they are one plate. */
  public int platesOffered() {
    return platesOffered;
  }
}
