package fi.sukkula.machine;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Loads grammars that were compiled ahead of time, which needs neither ANTLR nor ASM. */
public final class Programs {
  /** The class to which a user's grammar is compiled. */
  public static final String USER_CLASS = "fi.sukkula.compiled.UserGrammar";

  /** The class to which the build compiles {@code relations/} and {@code automata/}. */
  public static final String FINNISH = "fi.sukkula.compiled.Finnish";

  private Programs() {}

  /** The grammar that the build compiled to a class of this name. */
  public static Program named(String className) {
    try (InputStream in = Programs.class.getResourceAsStream("/" + tablesOf(className))) {
      if (in == null) {
        throw new IllegalStateException(className + " has not been compiled; build with Maven");
      }
      DataInputStream data = new DataInputStream(new ByteArrayInputStream(in.readAllBytes()));
      return link(TableCodec.read(data, className), Class.forName(className));
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("cannot load " + className, e);
    }
  }

  /** Loads a user's grammar, in a class loader of its own so that it can be collected. */
  public static Program define(Tables tables, byte[] bytecode) {
    return link(tables, new Loader().define(bytecode));
  }

  /** Joins a grammar's class to its tables. */
  public static Program link(Tables tables, Class<?> code) {
    try {
      return new Program(tables, code.asSubclass(Automata.class).getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot start " + code.getName(), e);
    }
  }

  /** The resource that holds the tables of a grammar's class. */
  public static String tablesOf(String className) {
    return className.replace('.', '/') + ".tables";
  }

  private static final class Loader extends ClassLoader {
    Loader() {
      super(Program.class.getClassLoader());
    }

    Class<?> define(byte[] bytes) {
      return defineClass(USER_CLASS, bytes, 0, bytes.length);
    }
  }
}
