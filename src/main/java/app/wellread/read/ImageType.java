package app.wellread.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import app.wellread.assay.Internal;
import java.util.Arrays;
import java.util.Optional;

/** The image formats that a project may hold, told by their first bytes. */
public enum ImageType {
  TIFF("tif", "II*\0", "MM\0*"),
  PNG("png", "\u0089PNG", "\u0089PNG"),
  JPEG("jpg", "\u00ff\u00d8\u00ff", "\u00ff\u00d8\u00ff");

  private final String extension;
  private final String signature;
  private final String otherSignature;

  ImageType(String extension, String signature, String otherSignature) {
    this.extension = extension;
    this.signature = signature;
    this.otherSignature = otherSignature;
  }

  @Internal
  public static Optional<ImageType> of(byte[] start) {
    String head = new String(start, 0, Math.min(start.length, 4), ISO_8859_1);
    return Arrays.stream(values())
        .filter(type -> head.startsWith(type.signature) || head.startsWith(type.otherSignature))
        .findFirst();
  }

  public String extension() {
    return extension;
  }
}
