package app.wellread.web.resources;

import app.wellread.assay.Plate;
import app.wellread.assay.WellPlacement;
import app.wellread.image.PlateImages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The images of the plates that were looked at last, with their wells found. All visitors share its
 * room, and any thread may call it. An entry is reached only by the path of its project, which only
 * those with the study know. It goes when newer ones need its room, or soon after that file has
 * gone.
 */
public final class ImageCache {
  private static final long ROOM = 32 << 20;
  private static final Duration TIDY_EVERY = Duration.ofSeconds(30);

  private record Key(Path project, String report, @Nullable WellPlacement placement) {
    Key(Path project, Plate plate) {
      this(project, plate.reportText(), plate.choices().placement());
    }
  }

  private final ServerResources resources;

  /** The least recently used comes first. It is guarded by its own lock. */
  private final Map<Key, PlateImages> entries = new LinkedHashMap<>(16, 0.75f, true);

  /** Keeps several clicks on one plate from each starting a search. */
  private final List<Object> searching = Stream.generate(Object::new).limit(64).toList();

  ImageCache(ServerResources resources) {
    this.resources = resources;
  }

  /** Never waits. */
  public Optional<PlateImages> known(Path project, Plate plate) {
    synchronized (entries) {
      return Optional.ofNullable(entries.get(new Key(project, plate)));
    }
  }

  /** Waits for its turn, and so must not be called under a session's lock. */
  public PlateImages searchInTurn(Path project, Plate plate) throws IOException {
    synchronized (searching.get(Math.floorMod(project.hashCode(), searching.size()))) {
      return resources.inTurn(() -> search(project, plate));
    }
  }

  /** For work that already has its turn. */
  public PlateImages search(Path project, Plate plate) throws IOException {
    Optional<PlateImages> known = known(project, plate);
    if (known.isPresent()) {
      return known.get();
    }
    Path scratch = resources.write(out -> {});
    try {
      PlateImages images = PlateImages.search(project, plate, scratch);
      keep(new Key(project, plate), images);
      return images;
    } finally {
      PrivateFolder.delete(scratch);
    }
  }

  private void keep(Key key, PlateImages images) {
    synchronized (entries) {
      entries.put(key, images);
      while (entries.size() > 1
          && entries.entrySet().stream()
                  .mapToLong(
                      entry -> entry.getValue().bytes() + 2L * entry.getKey().report().length())
                  .sum()
              > ROOM) {
        entries.remove(entries.keySet().iterator().next());
      }
    }
  }

  /** Starts to forget the images of projects that have been closed or deleted. */
  void keepTidy() {
    synchronized (entries) {
      entries.keySet().removeIf(key -> !Files.exists(key.project()));
    }
    resources.later(TIDY_EVERY, this::keepTidy);
  }
}
