package fi.sukkula.internal.ranking.weights;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Suppliers;
import fi.sukkula.io.InputException;
import fi.sukkula.machine.Program;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.zip.CRC32;

/**
 * The weights for readings and for steps. Its file holds a magic number, the format's version, a
 * checksum of the rest, and the two tables, each after its length. Format 2 adds the names in the
 * grammar that it was trained for, a byte that says whether it uses the encoder, and any
 * corrections. Immutable.
 */
public final class Model {
  private static final Supplier<Model> FINNISH = Suppliers.memoize(Model::readBuiltIn);

  private static final int MAGIC = 0x53554B4D;
  private static final int VERSION = 2;
  private static final int HEADER = 12;
  private static final long SIZE_LIMIT = 256L << 20;

  /** Grammars that have fewer than one name in this many in common are wholly different. */
  private static final int STRANGERS = 5;

  public final PackedWeights readings;
  public final PackedWeights steps;

  /** Whether the built-in encoder's scores join those of the weights. */
  public final boolean usesEncoder;

  public final Corrections corrections;

  private final String name;

  /** Empty if the file does not tell. */
  private final List<String> grammar;

  public Model(
      String name,
      PackedWeights readings,
      PackedWeights steps,
      List<String> grammar,
      boolean usesEncoder,
      Corrections corrections) {
    this.corrections = corrections;
    this.usesEncoder = usesEncoder;
    this.name = name;
    this.grammar = grammar;
    this.readings = readings;
    this.steps = steps;
  }

  /** The model that ships in the jar. */
  public static Model finnish() {
    return FINNISH.get();
  }

  private static Model readBuiltIn() {
    try (InputStream in = Model.class.getResourceAsStream("finnish.model")) {
      if (in == null) {
        throw new IllegalStateException("the jar has no Finnish model");
      }
      return fromBytes(in.readAllBytes(), "the built-in model");
    } catch (IOException e) {
      throw new IllegalStateException("cannot read the built-in model", e);
    }
  }

  /** Reads a model file; a missing, damaged or newer one is refused by name. */
  public static Model read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + ": no such model file");
    }
    try {
      if (Files.size(file) > SIZE_LIMIT) {
        throw new InputException(file + ": too large to be a Sukkula model");
      }
      return fromBytes(Files.readAllBytes(file), file.toString());
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read", e);
    }
  }

  /** Reads the contents of a model file; {@code name} is for messages. */
  public static Model fromBytes(byte[] bytes, String name) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (bytes.length < HEADER || in.getInt() != MAGIC) {
      throw new InputException(name + ": not a Sukkula model");
    }
    int version = in.getInt();
    if (version > VERSION) {
      throw new InputException(
          name
              + ": the model has format "
              + version
              + ", which is newer than this release reads ("
              + VERSION
              + "); upgrade Sukkula");
    }
    if (version < 1 || in.getInt() != checksum(bytes)) {
      throw new InputException(name + ": the model is damaged or cut short");
    }
    try {
      return new Model(
          name,
          PackedWeights.read(section(in)),
          PackedWeights.read(section(in)),
          version < 2 ? List.of() : UTF_8.decode(section(in)).toString().lines().toList(),
          version >= 2 && in.get() != 0,
          version >= 2 && in.hasRemaining() ? Corrections.read(in) : Corrections.NONE);
    } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new InputException(name + ": the model is damaged", e);
    }
  }

  private static ByteBuffer section(ByteBuffer in) {
    int length = in.getInt();
    ByteBuffer part = in.slice(in.position(), length);
    in.position(in.position() + length);
    return part;
  }

  /** Whether the grammar is the one that this was trained for, however much edited. */
  public boolean fits(Program program) {
    Set<String> names = program.names();
    return grammar.isEmpty()
        || STRANGERS * grammar.stream().filter(names::contains).count()
            >= Math.max(grammar.size(), names.size());
  }

  /** Refuses to rank a grammar that this does not {@linkplain #fits fit}. */
  public void requireFit(Program program) {
    if (!fits(program)) {
      throw new InputException(
          name
              + ": trained for a different grammar, which shares hardly any relations and states with this one; train a model with 'sukkula train --grammar'");
    }
  }

  /** The contents of its file. */
  public byte[] toBytes() {
    byte[] first = readings.toBytes();
    byte[] second = steps.toBytes();
    byte[] names = String.join("\n", grammar).getBytes(UTF_8);
    byte[] last = corrections.toBytes();
    ByteBuffer out =
        ByteBuffer.allocate(
            last.length
                + HEADER
                + 1
                + 3 * Integer.BYTES
                + first.length
                + second.length
                + names.length);
    out.putInt(MAGIC).putInt(VERSION).putInt(0);
    out.putInt(first.length)
        .put(first)
        .putInt(second.length)
        .put(second)
        .putInt(names.length)
        .put(names)
        .put((byte) (usesEncoder ? 1 : 0))
        .put(last);
    out.putInt(HEADER - Integer.BYTES, checksum(out.array()));
    return out.array();
  }

  private static int checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, HEADER, bytes.length - HEADER);
    return (int) crc.getValue();
  }
}
