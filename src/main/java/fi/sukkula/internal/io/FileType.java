package fi.sukkula.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the first bytes of a file tell {@link DecodingReader}: that it is no text, or that it is in
 * UTF-16 or UTF-32.
 */
final class FileType {
  private record Signature(String bytes, String meaning) {}

  private static final int SAMPLE_BYTES = 4096;

  private static final List<Signature> DOCUMENTS =
      List.of(
          new Signature("%PDF-", "a PDF file"),
          new Signature("PK\3\4", "a Word or other Office document, or a ZIP archive"),
          new Signature("\320\317\21\340", "a Word or other Office document"),
          new Signature("{\\rtf", "an RTF document"),
          new Signature("\211PNG", "a PNG image"),
          new Signature("\377\330\377", "a JPEG image"),
          new Signature("GIF87a", "a GIF image"),
          new Signature("GIF89a", "a GIF image"),
          new Signature("II*\0", "a TIFF image"),
          new Signature("MM\0*", "a TIFF image"),
          new Signature("\37\213", "a gzip archive"),
          new Signature("\3757zXZ", "an xz archive"),
          new Signature("(\265/\375", "a Zstandard archive"));

  // UTF-32LE comes first because its mark starts with that of UTF-16LE.
  private static final List<Signature> BYTE_ORDER_MARKS =
      List.of(
          new Signature("\377\376\0\0", "UTF-32LE"),
          new Signature("\0\0\376\377", "UTF-32BE"),
          new Signature("\377\376", "UTF-16LE"),
          new Signature("\376\377", "UTF-16BE"));

  /** The first bytes, one in each character. */
  private final String head;

  FileType(byte[] bytes, int length) {
    head = new String(bytes, 0, Math.min(length, SAMPLE_BYTES), ISO_8859_1);
  }

  /** Whether these are too few bytes to judge by. A finished line never is. */
  boolean isUndecided() {
    return (head.length() < 4 && head.indexOf('\n') < 0 && head.indexOf('\r') < 0)
        || isUnfinished(DOCUMENTS);
  }

  private boolean isUnfinished(List<Signature> signatures) {
    for (Signature signature : signatures) {
      if (signature.bytes().length() > head.length() && signature.bytes().startsWith(head)) {
        return true;
      }
    }
    return false;
  }

  /** What the file is if it is no text, with an article; {@code given} is the user's encoding. */
  @Nullable String binaryKind(@Nullable Charset given) {
    String document = match(DOCUMENTS);
    if (document != null) {
      return document;
    }
    if (head.startsWith("RIFF") && head.startsWith("WEBP", 8)) {
      return "a WebP image";
    }
    boolean givenWide = given != null && given.name().matches(".*UTF-(16|32).*");
    if (givenWide || wideCharset() != null) {
      return null;
    }
    int controls = 0;
    for (int i = 0; i < head.length(); i++) {
      controls += isControl(head.charAt(i)) ? 1 : 0;
    }
    // Random bytes are one tenth control characters; a stray one does not make text binary.
    if (controls < 3 || controls * 30 < head.length()) {
      return null;
    }
    return head.startsWith("BM") ? "a BMP image" : "a binary file";
  }

  /** UTF-16 or UTF-32 if a byte-order mark or the places of the zero bytes say so. */
  @Nullable Charset wideCharset() {
    String marked = match(BYTE_ORDER_MARKS);
    if (marked != null) {
      return Charset.forName(marked);
    }
    if (isUtf16(1)) {
      return UTF_16LE;
    }
    return isUtf16(0) ? UTF_16BE : null;
  }

  /**
   * Whether a third of the byte pairs are Latin-1 text, with the zero at this index in the pair.
   */
  private boolean isUtf16(int high) {
    int pairs = head.length() / 2;
    int latin = 0;
    int controls = 0;
    for (int i = 0; i < 2 * pairs; i += 2) {
      if (head.charAt(i + high) == 0) {
        if (isControl(head.charAt(i + 1 - high))) {
          controls++;
        } else {
          latin++;
        }
      }
    }
    return latin * 3 > pairs && controls * 50 < pairs;
  }

  private @Nullable String match(List<Signature> signatures) {
    for (Signature signature : signatures) {
      if (head.startsWith(signature.bytes())) {
        return signature.meaning();
      }
    }
    return null;
  }

  /** Tabs, line and page ends, the DOS end mark and a terminal's escape all occur in text. */
  private static boolean isControl(char c) {
    return c < '\t' || (c > '\r' && c < ' ' && c != 0x1A && c != 0x1B);
  }
}
