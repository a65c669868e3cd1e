package fi.sukkula.machine;

import fi.sukkula.io.InputException;
import fi.sukkula.machine.Move.Change;
import fi.sukkula.machine.Tables.Automaton;
import fi.sukkula.machine.Tables.Property;
import fi.sukkula.machine.Tables.Routine;
import fi.sukkula.machine.Tables.Source;
import fi.sukkula.tree.Rule;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The stored form of a grammar's {@link Tables}. Thousands of moves are made of a few hundred
 * strings, links and changes, so each of those is written once and then referred to by number.
 */
public final class TableCodec {
  private static final int MAGIC = 0x53554B47;
  private static final int VERSION = 1;

  private TableCodec() {}

  /** Writes the tables with the format's version. */
  public static void write(Tables tables, DataOutputStream out) throws IOException {
    out.writeInt(MAGIC);
    out.writeInt(VERSION);
    new Writer(out).tables(tables);
  }

  /** Reads what {@link #write} wrote; {@code name} is for messages. */
  public static Tables read(DataInputStream in, String name) throws IOException {
    if (in.readInt() != MAGIC) {
      throw new InputException(name + ": not a compiled grammar");
    }
    int version = in.readInt();
    if (version != VERSION) {
      throw new InputException(
          name
              + ": compiled grammar of format "
              + version
              + "; this release reads format "
              + VERSION);
    }
    return new Reader(in).tables();
  }

  private static final class Writer {
    private final DataOutputStream out;
    private final Map<String, Integer> strings = new LinkedHashMap<>();
    private final Map<Link, Integer> links = new LinkedHashMap<>();
    private final Map<Change, Integer> changes = new LinkedHashMap<>();

    Writer(DataOutputStream out) {
      this.out = out;
    }

    void tables(Tables tables) throws IOException {
      out.writeInt(tables.sources().size());
      for (Source source : tables.sources()) {
        out.writeByte(source.property().ordinal());
        string(source.value());
        out.writeShort(source.bit());
      }
      strings(tables.words());
      strings(tables.stateNames());
      out.writeInt(tables.routines().size());
      for (Routine routine : tables.routines()) {
        out.writeInt(routine.name());
        out.writeInt(routine.moves().size());
        for (Move move : routine.moves()) {
          move(move);
        }
      }
      out.writeInt(tables.automata().size());
      for (Automaton automaton : tables.automata()) {
        string(automaton.name());
        out.writeInt(automaton.routines().size());
        for (int routine : automaton.routines()) {
          out.writeInt(routine);
        }
      }
      strings(tables.roles());
      out.writeInt(tables.castings().size());
      for (Casting casting : tables.castings()) {
        out.writeByte(casting.kind().ordinal());
        string(casting.name());
      }
    }

    private void move(Move move) throws IOException {
      Link link = move.link();
      Rule rule = link == null ? null : link.rule();
      out.writeBoolean(rule != null);
      if (link != null && rule != null && isNew(links, link)) {
        string(link.function());
        string(link.label());
        string(rule.name());
        string(rule.file());
        out.writeInt(rule.line());
        out.writeBoolean(rule.lenient());
      }
      if (isNew(changes, move.change())) {
        bits(move.change().cleared());
        bits(move.change().set());
        bits(move.change().inherited());
      }
      out.writeInt(move.nextState());
      Side side = move.side();
      out.writeByte(side == null ? -1 : side.ordinal());
      out.writeByte(move.control().ordinal());
      string(move.place());
    }

    private void bits(Bits bits) throws IOException {
      for (int i = 0; i < Bits.WORDS; i++) {
        out.writeLong(bits.word(i));
      }
    }

    private void strings(List<String> list) throws IOException {
      out.writeInt(list.size());
      for (String text : list) {
        string(text);
      }
    }

    private void string(String text) throws IOException {
      if (isNew(strings, text)) {
        out.writeUTF(text);
      }
    }

    /** Writes the value's number; the value itself must follow if it has not been written yet. */
    private <T> boolean isNew(Map<T, Integer> numbers, T value) throws IOException {
      Integer known = numbers.putIfAbsent(value, numbers.size());
      out.writeInt(known == null ? numbers.size() - 1 : known);
      return known == null;
    }
  }

  private static final class Reader {
    private final DataInputStream in;
    private final List<String> strings = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();
    private final Control[] controls = Control.values();

    Reader(DataInputStream in) {
      this.in = in;
    }

    Tables tables() throws IOException {
      List<Source> sources = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        sources.add(new Source(Property.values()[in.readByte()], string(), in.readShort()));
      }
      List<String> words = strings();
      List<String> stateNames = strings();
      List<Routine> routines = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        routines.add(new Routine(in.readInt(), moves()));
      }
      List<Automaton> automata = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        automata.add(new Automaton(string(), numbers()));
      }
      List<String> roles = strings();
      List<Casting> castings = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        castings.add(new Casting(Casting.Kind.values()[in.readByte()], string()));
      }
      return new Tables(sources, words, stateNames, routines, automata, roles, castings);
    }

    private List<Move> moves() throws IOException {
      List<Move> moves = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        Link link = in.readBoolean() ? link() : null;
        Change change = change();
        int nextState = in.readInt();
        int side = in.readByte();
        Control control = controls[in.readByte()];
        moves.add(
            new Move(
                link, change, nextState, side < 0 ? null : Side.values()[side], control, string()));
      }
      return moves;
    }

    private Link link() throws IOException {
      int number = in.readInt();
      if (number == links.size()) {
        String function = string();
        String label = string();
        links.add(
            new Link(
                function, label, new Rule(string(), string(), in.readInt(), in.readBoolean())));
      }
      return links.get(number);
    }

    private Change change() throws IOException {
      int number = in.readInt();
      if (number == changes.size()) {
        changes.add(new Change(bits(), bits(), bits()));
      }
      return changes.get(number);
    }

    private Bits bits() throws IOException {
      return new Bits(in.readLong(), in.readLong(), in.readLong(), in.readLong(), in.readLong());
    }

    private List<Integer> numbers() throws IOException {
      List<Integer> numbers = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        numbers.add(in.readInt());
      }
      return numbers;
    }

    private List<String> strings() throws IOException {
      List<String> list = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        list.add(string());
      }
      return list;
    }

    private String string() throws IOException {
      int number = in.readInt();
      if (number == strings.size()) {
        strings.add(in.readUTF());
      }
      return strings.get(number);
    }
  }
}
