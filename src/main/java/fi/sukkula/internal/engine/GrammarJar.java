package fi.sukkula.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.sukkula.internal.grammar.emit.Compilation;
import fi.sukkula.internal.io.SafeOutput;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.ranking.weights.Model;
import fi.sukkula.io.InputException;
import fi.sukkula.machine.Program;
import fi.sukkula.machine.Programs;
import fi.sukkula.machine.TableCodec;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A grammar compiled ahead of time: its class and tables, with the folder's lexicon, frames and
 * model at their own paths. The manifest holds the format's version and a checksum of the rest.
 * Loading one needs neither ANTLR nor ASM.
 */
public final class GrammarJar {
  /** Raise it when the layout changes, or anything that compiled code links against. */
  private static final int FORMAT = 1;

  private static final String FORMAT_KEY = "Sukkula-Grammar-Format";
  private static final String CHECKSUM_KEY = "Sukkula-Checksum";
  private static final String CLASS = Programs.USER_CLASS.replace('.', '/') + ".class";
  private static final String TABLES = Programs.tablesOf(Programs.USER_CLASS);
  private static final String MODEL = "grammar.model";
  private static final int SIZE_LIMIT = 512 << 20;

  /** A fixed date, so that the same folder gives the same bytes. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private GrammarJar() {}

  /**
   * Writes the jar, whole or not at all.
   *
   * @throws InputException if the folder's lexicon or model is faulty, or the file cannot be
   *     written
   */
  public static void write(Compilation rules, Path jar) throws IOException {
    Language.of(rules, null, null).checkModel();
    SortedMap<String, byte[]> entries = entriesOf(rules);
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().putValue(FORMAT_KEY, String.valueOf(FORMAT));
    manifest.getMainAttributes().putValue(CHECKSUM_KEY, checksum(entries));
    try (SafeOutput file = SafeOutput.create(jar)) {
      try (ZipOutputStream zip = new ZipOutputStream(file.stream())) {
        open(zip, JarFile.MANIFEST_NAME);
        manifest.write(zip);
        for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
          open(zip, entry.getKey());
          zip.write(entry.getValue());
        }
      }
      file.commit();
    }
  }

  private static SortedMap<String, byte[]> entriesOf(Compilation rules) throws IOException {
    SortedMap<String, byte[]> entries = new TreeMap<>();
    entries.put(CLASS, rules.bytecode());
    ByteArrayOutputStream tables = new ByteArrayOutputStream();
    TableCodec.write(rules.tables(), new DataOutputStream(tables));
    entries.put(TABLES, tables.toByteArray());
    for (Path file : Language.lexiconIn(rules.folder())) {
      entries.put("lexicon/" + file.getFileName(), Files.readAllBytes(file));
    }
    for (Path file : Language.framesIn(rules.folder())) {
      entries.put("lexicon/frames/" + file.getFileName(), Files.readAllBytes(file));
    }
    // Even the built-in model goes in, so that the jar ranks alike under later releases.
    Language.modelOf(rules)
        .ifPresent(named -> entries.put(MODEL, Language.reader(named.file()).get().toBytes()));
    return entries;
  }

  private static void open(ZipOutputStream zip, String name) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(DATE);
    zip.putNextEntry(entry);
  }

  /** Whether a grammar's path is to be read as a jar, and not as a folder. */
  static boolean isOne(Path grammar) {
    return Files.isRegularFile(grammar)
        || (!Files.exists(grammar) && grammar.toString().endsWith(".jar"));
  }

  static Language load(Path jar, @Nullable WordForms morphology, @Nullable Path modelFile) {
    SortedMap<String, byte[]> entries = read(jar);
    byte[] tables = entries.get(TABLES);
    byte[] code = entries.get(CLASS);
    if (tables == null || code == null) {
      throw damaged(jar);
    }
    byte[] own = modelFile == null ? entries.get(MODEL) : null;
    Supplier<Model> model =
        own == null ? Language.reader(modelFile) : () -> Model.fromBytes(own, jar.toString());
    try (FileSystem inside = FileSystems.newFileSystem(jar)) {
      Program program =
          Programs.define(
              TableCodec.read(
                  new DataInputStream(new ByteArrayInputStream(tables)), jar.toString()),
              code);
      try {
        return Language.link(
            program, inside.getPath("/"), morphology, model, own != null || modelFile != null);
      } catch (InputException e) {
        throw new InputException(e.faults().stream().map(fault -> jar + "!" + fault).toList());
      }
    } catch (IOException | ProviderNotFoundException e) {
      throw damaged(jar);
    } catch (LinkageError e) {
      throw new InputException(
          jar + ": its code does not fit this release; compile the grammar again", e);
    }
  }

  /** The entries but the manifest, once it has vouched for them. */
  private static SortedMap<String, byte[]> read(Path jar) {
    if (!Files.isReadable(jar)) {
      throw new InputException(
          jar + (Files.exists(jar) ? ": cannot read: permission denied" : ": no such file"));
    }
    try (InputStream in = Files.newInputStream(jar)) {
      if (in.read() != 'P' || in.read() != 'K') {
        throw foreign(jar);
      }
      return readZip(jar);
    } catch (IOException | IllegalArgumentException | ProviderNotFoundException e) {
      throw damaged(jar);
    }
  }

  private static SortedMap<String, byte[]> readZip(Path jar) throws IOException {
    // Unlike a JarFile, a file system also opens a jar that lies inside another.
    try (FileSystem zip = FileSystems.newFileSystem(jar);
        Stream<Path> files = Files.walk(zip.getPath("/"))) {
      Path manifest = zip.getPath(JarFile.MANIFEST_NAME);
      Attributes attributes =
          Files.exists(manifest)
              ? new Manifest(new ByteArrayInputStream(start(manifest, SIZE_LIMIT)))
                  .getMainAttributes()
              : new Attributes();
      requireFormat(jar, attributes.getValue(FORMAT_KEY));
      SortedMap<String, byte[]> entries = new TreeMap<>();
      int room = SIZE_LIMIT;
      for (Path file :
          files
              .filter(Files::isRegularFile)
              .filter(file -> !file.startsWith("/META-INF"))
              .toList()) {
        byte[] bytes = start(file, room);
        room -= bytes.length;
        entries.put(file.toString().substring(1), bytes);
      }
      if (!checksum(entries).equals(attributes.getValue(CHECKSUM_KEY))) {
        throw damaged(jar);
      }
      return entries;
    }
  }

  private static byte[] start(Path file, int most) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(most);
    }
  }

  private static void requireFormat(Path jar, @Nullable String stated) {
    if (stated == null) {
      throw foreign(jar);
    }
    int format = Integer.parseInt(stated);
    if (format != FORMAT) {
      String remedy =
          format > FORMAT
              ? "newer than this release reads (" + FORMAT + "); upgrade Sukkula"
              : "older than this release reads (" + FORMAT + "); compile it again";
      throw new InputException(
          jar + ": the compiled grammar has format " + format + ", which is " + remedy);
    }
  }

  private static String checksum(SortedMap<String, byte[]> entries) {
    CRC32 crc = new CRC32();
    entries.forEach(
        (name, bytes) -> {
          crc.update(name.getBytes(UTF_8));
          crc.update(bytes);
        });
    return Long.toHexString(crc.getValue());
  }

  private static InputException foreign(Path jar) {
    return new InputException(
        jar + ": not a grammar folder, nor a jar from 'sukkula grammar compile'");
  }

  private static InputException damaged(Path jar) {
    return new InputException(jar + ": the compiled grammar is damaged or cut short");
  }
}
