package app.wellread.image;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Why an image cannot be decoded, in words for the user. */
public final class ImageException extends IOException {
  private static final long serialVersionUID = 1;

  ImageException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
