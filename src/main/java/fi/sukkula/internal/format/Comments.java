package fi.sukkula.internal.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes apart the {@code # key = value} comments of CoNLL-U, for its reader and its writer. */
public final class Comments {
  private Comments() {}

  /** The comment's value if it has this key. */
  public static @Nullable String value(String comment, String key) {
    int start = skipBlanks(comment, 1);
    if (!comment.startsWith(key, start)) {
      return null;
    }
    int equals = skipBlanks(comment, start + key.length());
    return comment.startsWith("=", equals) ? comment.substring(equals + 1).strip() : null;
  }

  /** The document that the comment opens, or that a sentence found by a search came from. */
  public static @Nullable String document(String comment) {
    String opened = value(comment, "newdoc id");
    return opened == null ? value(comment, "document") : opened;
  }

  /** The {@code sent_id} among the comments, or else the number. */
  public static String sentenceId(List<String> comments, long number) {
    for (String comment : comments) {
      String id = value(comment, "sent_id");
      if (id != null && !id.isEmpty()) {
        return id;
      }
    }
    return Long.toString(number);
  }

  /** Whether the comment opens a document or a paragraph. */
  public static boolean isBoundary(String comment) {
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
