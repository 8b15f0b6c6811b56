package app.wellread.web.session;

import app.wellread.assay.InputFile;
import app.wellread.intake.FileUse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The uploads of one workspace that stay on disk, by their SHA-256. */
public final class KeptFiles {

  private record Kept(Path path, FileUse use) {}

  private final Visitor visitor;
  private final Map<String, Kept> files = new ConcurrentHashMap<>();

  KeptFiles(Visitor visitor) {
    this.visitor = visitor;
  }

  /** Takes the file over. A second copy is left to the caller, and gives false. */
  boolean keep(InputFile input, Path path, FileUse use) {
    return files.putIfAbsent(input.sha256(), new Kept(path, use)) == null;
  }

  public Optional<Path> path(InputFile input) {
    return Optional.ofNullable(files.get(input.sha256())).map(Kept::path);
  }

  public boolean has(InputFile input, FileUse use) {
    return Optional.ofNullable(files.get(input.sha256()))
        .filter(kept -> kept.use() == use)
        .isPresent();
  }

  boolean isEmpty() {
    return files.isEmpty();
  }

  /** Deletes every upload that is not among these. */
  void keepOnly(Stream<InputFile> needed) {
    Set<String> digests = needed.map(InputFile::sha256).collect(Collectors.toSet());
    for (String digest : List.copyOf(files.keySet())) {
      if (!digests.contains(digest)) {
        Optional.ofNullable(files.remove(digest)).map(Kept::path).ifPresent(visitor::discard);
      }
    }
  }
}
