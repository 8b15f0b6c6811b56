package app.wellread.web.state;

import java.util.List;

/**
 * The files that were dropped together.
 *
 * @param litter the names of those that were not worth sending
 */
public record Drop(List<Upload> files, List<String> litter) {
  public static final Drop NONE = new Drop(List.of(), List.of());

  public boolean isEmpty() {
    return files.isEmpty() && litter.isEmpty();
  }

  Drop plus(Drop more) {
    return new Drop(Lists.join(files, more.files), Lists.join(litter, more.litter));
  }
}
