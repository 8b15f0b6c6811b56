package app.wellread.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.wellread.read.files.Digest;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The secret of one run of the desktop program. Whoever has it may use that run. */
public record AccessKey(String secret) {
  private static final SecureRandom RANDOM = new SecureRandom();

  static AccessKey random() {
    return new AccessKey(randomText());
  }

  private static String randomText() {
    byte[] bytes = new byte[16];
    RANDOM.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  public boolean matches(@Nullable String given) {
    return given != null && areSame(secret, given);
  }

  /** Stands for the key without showing it. The server takes each ticket once. */
  public String ticket() {
    return ticket(randomText());
  }

  private String ticket(String number) {
    return number + "-" + Digest.of((number + secret).getBytes(UTF_8));
  }

  public boolean hasMade(String ticket) {
    return areSame(ticket(ticket.replaceFirst("-.*", "")), ticket);
  }

  /** It takes the same time wherever the two differ. */
  private static boolean areSame(String one, String other) {
    return MessageDigest.isEqual(one.getBytes(UTF_8), other.getBytes(UTF_8));
  }
}
