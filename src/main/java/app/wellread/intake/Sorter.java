package app.wellread.intake;

import app.wellread.assay.InputFile;
import app.wellread.read.Batch;
import app.wellread.read.Contents;
import app.wellread.read.PlateReader;
import app.wellread.read.ReadException;
import app.wellread.read.folder.LooseTemplate;
import app.wellread.read.report.UserTables;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Hands each file that has been read to the importer, by its kind. */
record Sorter(Importer importer, Host host) implements Batch {
  @Override
  public @Nullable Charset encoding() {
    return host.encoding();
  }

  @Override
  public Path store(InputStream member) throws IOException {
    return host.store(member);
  }

  @Override
  public void opened(Contents contents, Path file) throws IOException {
    opened(contents, file, String.valueOf(file.getFileName()));
  }

  @Override
  public void opened(Contents contents, Path file, String path) throws IOException {
    InputFile input = host.identify(file, path);
    if (contents instanceof Contents.Layout layout) {
      try {
        host.take(input, study -> importer.add(study, new LooseTemplate(layout.template(), input)));
      } catch (Declined e) {
        importer.forget(input);
        throw e;
      }
      host.keep(input, file, FileUse.of(layout.template().findings()));
    } else if (contents instanceof Contents.Plates found) {
      try {
        host.take(input, study -> importer.add(study, host.prepare(found), input));
      } catch (Declined e) {
        importer.lose(path);
        throw e;
      }
      if (!found.saved()) {
        host.keep(input, file, FileUse.of(found.study().plates().get(0).source()));
      }
    }
  }

  @Override
  public boolean tookTable(Path file, String path, ReadException cause) throws IOException {
    String name = new InputFile(path, "").name();
    UserTables tables;
    try {
      tables = PlateReader.readTables(file, name, host.encoding());
    } catch (ReadException e) {
      // The caller has the better reason why the file cannot be used.
      return false;
    }
    InputFile input = host.identify(file, path);
    try {
      if (tables.edits().isPresent() || tables.analytes().isPresent()) {
        host.take(input, study -> importer.addWaiting(study, input));
      } else {
        importer.addTable(input, cause);
      }
      host.hold(input, file, FileUse.of(tables.findings()));
    } catch (ReadException e) {
      failed(e.in(name), file);
    } catch (Declined e) {
      declined(name, e);
    }
    return true;
  }

  @Override
  public void passedOver(String fileName) {
    importer.passOver(fileName);
  }

  @Override
  public void failed(ReadException cause, Path file) {
    host.failed(cause, file);
  }

  @Override
  public void failed(ReadException cause, Path file, String path) {
    importer.lose(path);
    failed(cause, file);
  }

  @Override
  public void declined(String fileName, Declined cause) throws IOException {
    host.declined(fileName, cause);
  }
}
