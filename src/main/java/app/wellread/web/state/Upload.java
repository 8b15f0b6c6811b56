package app.wellread.web.state;

import app.wellread.assay.InputFile;
import app.wellread.read.ReadException;
import app.wellread.read.files.Member;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One file of a drop, which lies on the server's disk and has not been read yet.
 *
 * @param file null if it did not arrive. Opening the member then says why
 */
public record Upload(InputFile input, Member member, @Nullable Path file) {
  public static Upload of(Member member, Path file, String sha256) {
    return new Upload(new InputFile(member.path(), sha256), member.with(store -> file), file);
  }

  public static Upload failed(Member member, ReadException cause) {
    return new Upload(
        new InputFile(member.path(), ""),
        member.with(
            store -> {
              throw cause;
            }),
        null);
  }

  Upload from(String origin) {
    return new Upload(new InputFile(input.path(), input.sha256(), origin), member, file);
  }
}
