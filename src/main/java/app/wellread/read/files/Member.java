package app.wellread.read.files;

import app.wellread.assay.Finding;
import app.wellread.assay.InputFile;
import app.wellread.read.ReadException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * One file that was given, on its own or in a folder or a zip. Nothing of it has been read yet.
 *
 * @param path its name, behind the folders that it came in
 * @param zip the path of the zip that holds it; empty if none does
 * @param nameFindings one where the alphabet of its name is a guess
 */
public record Member(String path, String zip, List<Finding> nameFindings, Bytes bytes) {
  private static final Pattern OUR_KINDS =
      Pattern.compile("(?is).*\\.(?:q-view|csv|tsv|xlsx?|xlsm|json|zip)");

  /** Gives a file that holds the member's bytes. */
  public interface Bytes {
    /**
     * Returns a file with the member's bytes, copied to the store if need be.
     *
     * @throws ReadException if the member cannot be read
     * @throws IOException if the store throws one
     */
    Path open(Store store) throws IOException;
  }

  /** Copies a member of a zip to a temporary file. */
  public interface Store {
    Path copy(InputStream member) throws IOException;
  }

  public static Member of(String path, Bytes bytes) {
    return new Member(path, "", List.of(), bytes);
  }

  public static Member unreadable(String path, ReadException cause) {
    return of(
        path,
        store -> {
          throw cause;
        });
  }

  public Member with(Bytes other) {
    return new Member(path, zip, nameFindings, other);
  }

  public String name() {
    return new InputFile(path, "").name();
  }

  /** The same cause, with the name of its zip in front if it has one. */
  ReadException located(ReadException cause) {
    return zip.isEmpty() ? cause : cause.in(zip);
  }

  /**
   * Whether a failure to read this file must be reported, and not just skipped. It must be if the
   * file was given on its own or is named like a project. It must also be if the file has an
   * extension that Wellread reads and failed for a reason other than being of the wrong kind.
   */
  public boolean isMissed(ReadException cause) {
    return name().equals(path)
        || isNamedAsProject()
        || (cause.kind() != ReadException.Kind.WRONG_KIND && OUR_KINDS.matcher(name()).matches());
  }

  boolean isNamedAsProject() {
    return name().toLowerCase(Locale.ROOT).endsWith(".q-view");
  }
}
