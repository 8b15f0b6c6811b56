package app.wellread.library;

/**
 * Somebody who uses a library.
 *
 * @param subject how the sign-in provider knows them; empty where nobody signs in, and then they
 *     see everything
 * @param name what others see of them; empty if they have given none
 */
public record Person(String subject, String name) {
  public static final Person ADMIN = new Person("", "The admin");

  /** The name, or a word that stands in for it at the start of a sentence. */
  public static String called(String name) {
    return name.isEmpty() ? "Somebody" : name;
  }
}
