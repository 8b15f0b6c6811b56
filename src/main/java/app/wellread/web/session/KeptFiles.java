package app.wellread.web.session;

import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.InputFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The uploads of one workspace that stay on disk, by their SHA-256. */
final class KeptFiles {
  /** Why an upload may be read again. */
  enum Use {
    /** It holds images and a database. */
    PROJECT,
    /** Its encoding is a guess, which the user may correct. */
    GUESSED_TEXT,
    /** Its plate is built from it again when another file's encoding is corrected. */
    OTHER;

    static Use of(List<Finding> findings) {
      return findings.stream().anyMatch(found -> found.check() == Check.ENCODING)
          ? GUESSED_TEXT
          : OTHER;
    }
  }

  private record Kept(Path path, Use use) {}

  private final Visitor visitor;
  private final Map<String, Kept> files = new ConcurrentHashMap<>();

  KeptFiles(Visitor visitor) {
    this.visitor = visitor;
  }

  /** Takes the file over. A second copy is left to the caller, and gives false. */
  boolean keep(InputFile input, Path path, Use use) {
    return files.putIfAbsent(input.sha256(), new Kept(path, use)) == null;
  }

  Optional<Path> path(InputFile input) {
    return Optional.ofNullable(files.get(input.sha256())).map(Kept::path);
  }

  boolean has(InputFile input, Use use) {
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
