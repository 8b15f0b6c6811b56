package app.wellread.desktop;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a running desktop program is, with the key that lets a browser in. */
record StartAddress(int port, AccessKey key) {
  static final String HOST = "127.0.0.1";
  private static final Pattern FORM = Pattern.compile("http://[\\d.]+:(\\d{1,5})/\\?token=(\\w+)");

  static StartAddress parse(String lasting) throws IOException {
    Matcher parts = FORM.matcher(lasting);
    if (!parts.matches()) {
      throw new IOException("This is not Wellread's address.");
    }
    return new StartAddress(Integer.parseInt(parts.group(1)), new AccessKey(parts.group(2)));
  }

  String lasting() {
    return with(key.secret());
  }

  /** For the browser's command line, which other users can read on some systems. */
  String forOneVisit() {
    return with(key.ticket());
  }

  private String with(String token) {
    return "http://" + HOST + ":" + port + "/?token=" + token;
  }
}
