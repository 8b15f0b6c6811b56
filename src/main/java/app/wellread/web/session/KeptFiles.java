package app.wellread.web.session;

import app.wellread.assay.InputFile;
import app.wellread.assay.Study;
import app.wellread.intake.FileUse;
import app.wellread.library.Originals;
import app.wellread.library.Studies;
import java.io.IOException;
import java.nio.file.Files;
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

  /** Those of a kept study, which lie in the library and are never deleted from here. */
  private volatile Map<String, Studies.Original> lent = Map.of();

  KeptFiles(Visitor visitor) {
    this.visitor = visitor;
  }

  /** Takes the file over. A second copy is left to the caller, and gives false. */
  boolean keep(InputFile input, Path path, FileUse use) {
    return files.putIfAbsent(input.sha256(), new Kept(path, use)) == null;
  }

  public Optional<Path> path(InputFile input) {
    return find(input).map(Kept::path);
  }

  public boolean has(InputFile input, FileUse use) {
    return find(input).filter(kept -> kept.use() == use).isPresent();
  }

  private Optional<Kept> find(InputFile input) {
    return Optional.ofNullable(files.get(input.sha256()))
        .or(
            () ->
                Optional.ofNullable(lent.get(input.sha256()))
                    .filter(file -> Files.exists(file.path()))
                    .map(file -> new Kept(file.path(), file.use())));
  }

  void borrow(Map<String, Studies.Original> originals) {
    lent = originals;
  }

  /** Hands over those of the study's files that are here, apart from the ones with these hashes. */
  void copyTo(Originals originals, Study study, Set<String> except) throws IOException {
    for (InputFile input : study.files().filter(file -> !except.contains(file.sha256())).toList()) {
      Kept file = find(input).orElse(null);
      if (file != null) {
        originals.add(input, file.path(), file.use());
      }
    }
  }

  Set<String> borrowed() {
    return lent.keySet();
  }

  boolean isEmpty() {
    return files.isEmpty();
  }

  /**
   * Deletes every upload that is not among these. With {@code returning}, the library's other files
   * are let go too.
   */
  void keepOnly(Stream<InputFile> needed, boolean returning) {
    Set<String> digests = needed.map(InputFile::sha256).collect(Collectors.toSet());
    if (returning) {
      lent =
          lent.entrySet().stream()
              .filter(file -> digests.contains(file.getKey()))
              .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
    for (String digest : List.copyOf(files.keySet())) {
      if (!digests.contains(digest)) {
        Optional.ofNullable(files.remove(digest)).map(Kept::path).ifPresent(visitor::discard);
      }
    }
  }
}
