package app.wellread.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;

/**
 * Shows a message to somebody who has started Wellread by a double-click, and so has no console.
 * The window belongs to a process of its own, because the server's Java is told that there is no
 * display.
 */
public final class Message {
  private Message() {}

  /** It is printed too. It does not wait for the user. */
  static void show(String text) {
    System.err.println(text);
    Path java =
        Path.of(
            System.getProperty("java.home"), "bin", File.separatorChar == '/' ? "java" : "javaw");
    try (OutputStream input =
        new ProcessBuilder(
                java.toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Message.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start()
            .getOutputStream()) {
      input.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      System.err.println("No window could be opened for this message.");
    }
  }

  /** Shows what comes on standard input, as text that can be copied. */
  public static void main(String[] args) throws IOException {
    String message = new String(System.in.readAllBytes(), UTF_8);
    if (!GraphicsEnvironment.isHeadless()) {
      JTextArea text = new JTextArea(message, 6, 56);
      text.setLineWrap(true);
      text.setWrapStyleWord(true);
      text.setEditable(false);
      text.setOpaque(false);
      JOptionPane.showMessageDialog(null, text, "Wellread", JOptionPane.ERROR_MESSAGE);
    }
    System.exit(0);
  }
}
