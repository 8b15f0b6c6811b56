package app.wellread.library;

/**
 * One thing that is damaged in a library.
 *
 * @param subject what is damaged: a file's SHA-256, a study's ID, or a table's name
 * @param sentence for the admin
 */
record Damage(String subject, String sentence) {}
