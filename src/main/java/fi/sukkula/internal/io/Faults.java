package fi.sukkula.internal.io;

import fi.sukkula.io.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Words the file system's exceptions, whose messages are often just a path, for a user. */
final class Faults {
  private Faults() {}

  static InputException cannotRead(String name, IOException e) {
    String cause = e instanceof NoSuchFileException ? "no such file" : "cannot read: " + reason(e);
    return new InputException(name + ": " + cause, e);
  }

  static InputException cannotWrite(String name, IOException e) {
    String cause = e instanceof NoSuchFileException ? "no such folder" : reason(e);
    return new InputException(name + ": cannot write: " + cause, e);
  }

  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof EOFException) {
      return "the file is cut short";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return reason == null ? "input/output error" : reason;
  }
}
