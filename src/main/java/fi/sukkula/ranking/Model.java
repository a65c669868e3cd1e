package fi.sukkula.ranking;

import fi.sukkula.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;

/**
 * The weights for readings and for steps. Its file holds a magic number, the format's version, a
 * checksum of the rest, and the two tables, each after its length. Immutable.
 */
public final class Model {
  private static final int MAGIC = 0x53554B4D;
  private static final int VERSION = 1;
  private static final int HEADER = 12;
  private static final long SIZE_LIMIT = 256L << 20;

  final PackedWeights readings;
  final PackedWeights steps;

  Model(PackedWeights readings, PackedWeights steps) {
    this.readings = readings;
    this.steps = steps;
  }

  /** The model that ships in the jar. */
  public static Model finnish() {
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
      return new Model(table(in), table(in));
    } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new InputException(name + ": the model is damaged", e);
    }
  }

  private static PackedWeights table(ByteBuffer in) {
    int length = in.getInt();
    ByteBuffer part = in.slice(in.position(), length);
    in.position(in.position() + length);
    return PackedWeights.read(part);
  }

  /** The contents of its file. */
  public byte[] toBytes() {
    byte[] first = readings.toBytes();
    byte[] second = steps.toBytes();
    ByteBuffer out = ByteBuffer.allocate(HEADER + 2 * Integer.BYTES + first.length + second.length);
    out.putInt(MAGIC).putInt(VERSION).putInt(0);
    out.putInt(first.length).put(first).putInt(second.length).put(second);
    out.putInt(HEADER - Integer.BYTES, checksum(out.array()));
    return out.array();
  }

  private static int checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, HEADER, bytes.length - HEADER);
    return (int) crc.getValue();
  }
}
