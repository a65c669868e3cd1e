package fi.sukkula.internal.io;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import fi.sukkula.io.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * An output file that appears whole or not at all: it is written beside its target and moved there
 * by {@link #commit}. Devices and pipes cannot be replaced, so they are written directly.
 */
public final class SafeOutput implements AutoCloseable {
  private static final int MAX_LINKS = 40;
  private static final int BUFFER_SIZE = 1 << 16;

  private final String name;
  private final Path target;
  private final @Nullable Path temporary;
  private final FileChannel channel;
  private final OutputStream stream = new BufferedOutputStream(new Sink(), BUFFER_SIZE);
  private @Nullable IOException failure;
  private boolean finished;

  private SafeOutput(String name, Path target, @Nullable Path temporary, FileChannel channel) {
    this.name = name;
    this.target = target;
    this.temporary = temporary;
    this.channel = channel;
  }

  /**
   * Starts to write a file. A symbolic link is followed and stays a link.
   *
   * @throws InputException if the file cannot be written
   */
  public static SafeOutput create(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": is a folder, not a file");
    }
    try {
      Path target = followLinks(file);
      if (isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
        return new SafeOutput(file.toString(), target, null, FileChannel.open(target, APPEND));
      }
      return replacing(file.toString(), target);
    } catch (IOException e) {
      throw Faults.cannotWrite(file.toString(), e);
    }
  }

  private static SafeOutput replacing(String name, Path target) throws IOException {
    boolean exists = Files.exists(target);
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(name);
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = target.resolveSibling(".sukkula-" + unique + ".tmp");
    SafeOutput output =
        new SafeOutput(name, target, temporary, FileChannel.open(temporary, CREATE_NEW, WRITE));
    // An interrupted run never reaches close().
    temporary.toFile().deleteOnExit();
    PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    try {
      if (exists && view != null) {
        Files.setPosixFilePermissions(temporary, view.readAttributes().permissions());
      }
    } catch (IOException e) {
      output.close();
      throw e;
    }
    return output;
  }

  private static Path followLinks(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(path) && !isDescriptor(path); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(file.toString(), null, "its links form a circle");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path;
  }

  /** /dev/stdout may lead to a regular file, which the shell holds open and we must not replace. */
  private static boolean isDescriptor(Path path) throws IOException {
    Path parent = path.getParent();
    if (parent == null) {
      return false;
    }
    Path folder = parent.toRealPath();
    return folder.startsWith("/proc") || folder.startsWith("/dev/fd");
  }

  /** Where to write; buffered. Closing it only flushes it. Its exceptions name the file. */
  public OutputStream stream() {
    return stream;
  }

  /**
   * Puts the finished file in place.
   *
   * @throws InputException if this or any earlier write failed, even one that the caller ignored
   */
  public void commit() {
    try {
      if (failure == null) {
        stream.flush();
        if (temporary != null) {
          // Some file systems admit only now that they are full.
          channel.force(false);
        }
        channel.close();
        if (temporary != null) {
          Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        }
        finished = true;
        return;
      }
    } catch (IOException e) {
      failure = failure == null ? e : failure;
    }
    throw Faults.cannotWrite(name, failure);
  }

  /** Discards what was written unless it was committed. */
  @Override
  public void close() {
    if (finished) {
      return;
    }
    finished = true;
    try {
      channel.close();
      if (temporary != null) {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw Faults.cannotWrite(name, e);
    }
  }

  /** Remembers a failed write, because a PrintStream around it would not tell. */
  private final class Sink extends OutputStream {
    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      ByteBuffer buffer = ByteBuffer.wrap(bytes, offset, length);
      try {
        while (buffer.hasRemaining()) {
          channel.write(buffer);
        }
      } catch (IOException e) {
        failure = e;
        throw new IOException(Faults.cannotWrite(name, e).getMessage(), e);
      }
    }
  }
}
