package app.wellread.intake;

import app.wellread.read.files.Member;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Reads a few of a command's files side by side, so that all cores work, and hands each out once.
 *
 * <p>It leaves some files for the caller to read in their turn: the members of a zip, which share a
 * limit on their size, a file that must be copied first, and a file whose reading throws.
 *
 * @param <T> what reading a file gives
 */
final class ReadAhead<T> {
  /** A few only, because one table can take as much memory as 50 plates. */
  private static final int AT_ONCE = 4;

  private static final Member.Store NO_COPIES =
      member -> {
        throw new IOException("A file that must be copied is read in its turn.");
      };

  /** Several threads call this at once, each for another member. */
  interface Reader<T> {
    T read(Member member, Member.Store store) throws IOException;
  }

  private final List<Member> members;
  private final Reader<T> reader;
  private final Map<Integer, T> ready = new ConcurrentHashMap<>();

  /** The first file is read in its turn, so that a command with one file starts no thread. */
  private int firstUnread = 1;

  ReadAhead(List<Member> members, Reader<T> reader) {
    this.members = members;
    this.reader = reader;
  }

  /** What the member at this place holds. Empty if the caller must read it, as on a second call. */
  Optional<T> take(int place) {
    if (place == firstUnread) {
      firstUnread = Math.min(members.size(), place + AT_ONCE);
      IntStream.range(place, firstUnread)
          .filter(each -> members.get(each).zip().isEmpty())
          .parallel()
          .forEach(this::tryToRead);
    }
    return Optional.ofNullable(ready.remove(place));
  }

  private void tryToRead(int place) {
    try {
      ready.put(place, reader.read(members.get(place), NO_COPIES));
    } catch (IOException e) {
      // The caller reads it again, and reports the cause if it fails then too.
    }
  }
}
