/** Sukkula, a Finnish dependency parser. Start from {@link fi.sukkula.Parser}. */
module fi.sukkula {
  exports fi.sukkula;
  exports fi.sukkula.io;
  exports fi.sukkula.morphology;
  exports fi.sukkula.query;
  exports fi.sukkula.search;
  exports fi.sukkula.translate;
  exports fi.sukkula.tree;

  // Compiled grammars link against this. Programs do not call it.
  exports fi.sukkula.machine;

  requires transitive java.sql;
  requires transitive org.jspecify;
  requires com.fasterxml.jackson.core;
  requires com.github.albfernandez.juniversalchardet;
  requires com.google.common;
  requires de.siegmar.fastcsv;
  requires org.antlr.antlr4.runtime;
  requires org.objectweb.asm;

  // Grammar jars are read as file systems.
  requires jdk.zipfs;

  // Only for Morphology.withVoikko.
  requires static libvoikko;

  // Only for the compiler.
  requires static com.google.errorprone.annotations;

  // Only for the command line, which runs from the class path.
  requires static info.picocli;
  requires static io.javalin;
  requires static me.tongfei.progressbar;
  requires static org.dhatim.fastexcel;
  requires static org.dhatim.fastexcel.reader;
  requires static org.postgresql.jdbc;
  requires static org.xerial.sqlitejdbc;
}
