package fi.sukkula.internal.format;

import org.jspecify.annotations.Nullable;

/** Takes apart the {@code # key = value} comments of CoNLL-U, for its reader and its writer. */
final class Comments {
  private Comments() {}

  /** The comment's value if it has this key. */
  static @Nullable String value(String comment, String key) {
    int start = skipBlanks(comment, 1);
    if (!comment.startsWith(key, start)) {
      return null;
    }
    int equals = skipBlanks(comment, start + key.length());
    return comment.startsWith("=", equals) ? comment.substring(equals + 1).strip() : null;
  }

  /** Whether the comment opens a document or a paragraph. */
  static boolean isBoundary(String comment) {
    int start = skipBlanks(comment, 1);
    return comment.startsWith("newdoc", start) || comment.startsWith("newpar", start);
  }

  private static int skipBlanks(String comment, int from) {
    int at = from;
    while (at < comment.length() && comment.charAt(at) <= ' ') {
      at++;
    }
    return at;
  }
}
