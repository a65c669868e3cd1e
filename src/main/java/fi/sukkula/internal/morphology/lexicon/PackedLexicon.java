package fi.sukkula.internal.morphology.lexicon;

import fi.sukkula.internal.morphology.paradigm.Paradigm;
import fi.sukkula.internal.morphology.paradigm.Paradigms;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The built-in lexicon as the build packs it into the jar: a ready index, and entries that are
 * decoded one by one when a word needs them. Start-up therefore reads no lexicon line.
 */
public final class PackedLexicon {
  static final String FILE = "/fi/sukkula/internal/morphology/lexicon/lexicon.bin";

  private static final int MAGIC = 0x53756b4c;
  private static final int VERSION = 2;

  final RootTree roots;
  final EntryIndex index;

  private final byte[] file;
  private final int[] offsets;
  private final int firstEntry;

  /** The file has few different sets of marks, so entries share them. */
  private final Map<List<String>, Set<String>> markSets = new ConcurrentHashMap<>();

  PackedLexicon(byte[] file) {
    ByteBuffer in = ByteBuffer.wrap(file);
    if (file.length < 8 || in.getInt() != MAGIC || in.getInt() != VERSION) {
      throw new IllegalStateException(FILE + " is not a lexicon file of version " + VERSION);
    }
    this.file = file;
    this.roots = new RootTree(readInts(in));
    this.index = new EntryIndex(readInts(in), readInts(in), readInts(in));
    this.offsets = readInts(in);
    this.firstEntry = in.position();
  }

  /** The build's step: packs the lexicon on the class path into the class folder that is named. */
  public static void main(String[] arguments) throws IOException {
    Path target = Path.of(arguments[0], FILE);
    Files.createDirectories(Objects.requireNonNull(target.getParent()));
    Files.write(target, pack(LexiconFiles.builtIn()));
  }

  int size() {
    return offsets.length;
  }

  Entry entry(int number) {
    int offset = firstEntry + offsets[number];
    ByteBuffer in = ByteBuffer.wrap(file, offset, file.length - offset);
    String lemma = readText(in, "");
    List<String> parts = readTexts(in);
    Paradigm paradigm = Paradigms.FINNISH.numbered(in.getShort());
    String strong = readText(in, lemma);
    return new Entry(
        lemma,
        parts.isEmpty() ? List.of(lemma) : parts,
        paradigm,
        strong,
        readText(in, strong),
        in.get(),
        in.getInt(),
        in.getLong(),
        in.get(),
        readMarks(in));
  }

  private Set<String> readMarks(ByteBuffer in) {
    List<String> names = readTexts(in);
    Set<String> marks = markSets.get(names);
    if (marks == null) {
      marks = Set.of(names.toArray(new String[0]));
      markSets.put(names, marks);
    }
    return marks;
  }

  static byte[] pack(List<Entry> entries) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    int[] offsets = new int[entries.size()];
    for (int number = 0; number < offsets.length; number++) {
      offsets[number] = body.size();
      write(entries.get(number), new DataOutputStream(body));
    }
    EntryIndex index = EntryIndex.of(entries);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(MAGIC);
    out.writeInt(VERSION);
    writeInts(RootTree.of(entries).cells, out);
    writeInts(index.starts, out);
    writeInts(index.hashes, out);
    writeInts(index.numbers, out);
    writeInts(offsets, out);
    body.writeTo(out);
    return bytes.toByteArray();
  }

  private static void write(Entry entry, DataOutputStream out) throws IOException {
    writeText(entry.lemma(), "", out);
    writeTexts(entry.parts().size() == 1 ? List.of() : entry.parts(), out);
    out.writeShort(entry.paradigm().number);
    writeText(entry.strong(), entry.lemma(), out);
    writeText(entry.weak(), entry.strong(), out);
    out.writeByte(entry.hiatus());
    out.writeInt(entry.state());
    out.writeLong(entry.tags());
    out.writeByte(entry.cost());
    writeTexts(new TreeSet<>(entry.marks()), out);
  }

  /** A text that begins its model is only its length, negated; any other is its bytes. */
  private static void writeText(String text, String model, DataOutputStream out)
      throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    if (bytes.length > Byte.MAX_VALUE) {
      throw new IllegalArgumentException("'" + text + "' is too long for the built-in lexicon");
    }
    if (model.startsWith(text)) {
      out.writeByte(-text.length());
    } else {
      out.writeByte(bytes.length);
      out.write(bytes);
    }
  }

  private String readText(ByteBuffer in, String model) {
    int length = in.get();
    if (length <= 0) {
      return model.substring(0, -length);
    }
    int start = in.position();
    in.position(start + length);
    return new String(file, start, length, StandardCharsets.UTF_8);
  }

  private static void writeTexts(Collection<String> texts, DataOutputStream out)
      throws IOException {
    out.writeByte(texts.size());
    for (String text : texts) {
      writeText(text, "", out);
    }
  }

  private List<String> readTexts(ByteBuffer in) {
    List<String> texts = new ArrayList<>();
    for (int left = in.get(); left > 0; left--) {
      texts.add(readText(in, ""));
    }
    return texts;
  }

  private static void writeInts(int[] values, DataOutputStream out) throws IOException {
    out.writeInt(values.length);
    for (int value : values) {
      out.writeInt(value);
    }
  }

  private static int[] readInts(ByteBuffer in) {
    int[] values = new int[in.getInt()];
    in.asIntBuffer().get(values);
    in.position(in.position() + Integer.BYTES * values.length);
    return values;
  }
}
