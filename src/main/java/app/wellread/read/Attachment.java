package app.wellread.read;

import org.jspecify.annotations.Nullable;

/**
 * An image or another large value in a project.
 *
 * @param fileName made by Wellread, never taken from the project
 * @param image null for a value that is no image
 */
public record Attachment(String fileName, @Nullable ImageType image, long size, Place place) {
  /** Where the bytes are. */
  public sealed interface Place {
    String describe();
  }

  /** In, or referred to by, a cell of a table. */
  public record InTable(String table, long rowKey, int column) implements Place {
    @Override
    public String describe() {
      return "table " + table + ", row " + rowKey;
    }
  }

  /** In a LOB file that no readable row could be matched to. */
  public record Loose(int segment, boolean compressed) implements Place {
    @Override
    public String describe() {
      return "segment " + (segment + 1) + ", matched to no row";
    }
  }
}
