package fi.sukkula.internal.meaning;

import fi.sukkula.internal.io.TextFiles;
import fi.sukkula.internal.morphology.paradigm.Lines;
import fi.sukkula.io.InputException;
import fi.sukkula.tree.Reading;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The verbs' frames, from the files of {@code lexicon/frames/}. Immutable. */
public final class Frames {
  private static final List<String> BUILT_IN =
      List.of("frames/multi-word-verbs.txt", "frames/verbs.txt");

  private final Map<String, List<Frame>> byVerb = new HashMap<>();

  /** Of the same class as the others, which keeps the callers' loops quick. */
  private final List<Frame> none = new ArrayList<>(0);

  private Frames() {}

  /**
   * The built-in frames, after those of a grammar's own files.
   *
   * @param roles the roles that the grammar declares, and that its own files may name
   * @throws InputException with every faulty line
   */
  public static Frames with(List<Path> files, List<String> roles) {
    Frames frames = new Frames();
    List<String> faults = new ArrayList<>();
    for (Path file : files) {
      frames.read(file.toString(), new Lines(TextFiles.read(file)), roles::contains, faults);
    }
    for (String name : BUILT_IN) {
      frames.read("lexicon/" + name, Lines.ofLexicon(name), role -> true, faults);
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return frames;
  }

  private void read(String name, Lines lines, Predicate<String> isRole, List<String> faults) {
    while (lines.next()) {
      try {
        Frame frame = frame(lines.fields(), isRole);
        byVerb.computeIfAbsent(frame.verb(), verb -> new ArrayList<>()).add(frame);
      } catch (InputException e) {
        faults.add(name + ":" + lines.number() + ": " + e.getMessage());
      }
    }
  }

  private static Frame frame(List<String> fields, Predicate<String> isRole) {
    if (fields.get(0).contains("=")) {
      throw new InputException(
          "a frame starts with its verb, as in: pitää subject=Experiencer elative=Theme");
    }
    List<FrameMember> members = new ArrayList<>(0);
    Map<String, String> roles = new HashMap<>(8);
    for (int i = 1; i < fields.size(); i++) {
      String field = fields.get(i);
      int equals = field.indexOf('=');
      if (equals < 0 && roles.isEmpty()) {
        members.add(member(field));
      } else if (equals <= 0) {
        throw new InputException("expected slot=Role, found '" + field + "'");
      } else if (!isRole.test(field.substring(equals + 1))) {
        throw new InputException(
            "the grammar declares no role '" + field.substring(equals + 1) + "'");
      } else if (roles.put(field.substring(0, equals), field.substring(equals + 1)) != null) {
        throw new InputException("the slot " + field.substring(0, equals) + " is given twice");
      }
    }
    long cues = 0;
    for (FrameMember member : members) {
      cues |= member.cue();
    }
    return new Frame(fields.get(0), members, roles, cues);
  }

  private static FrameMember member(String field) {
    int open = field.indexOf('(');
    if (open < 0) {
      return new FrameMember(field, null);
    }
    if (open == 0 || !field.endsWith(")")) {
      throw new InputException("expected form(lemma), found '" + field + "'");
    }
    return new FrameMember(field.substring(0, open), field.substring(open + 1, field.length() - 1));
  }

  /** The frames of a reading's lemma or else of its last compound part, the commonest first. */
  public List<Frame> of(Reading verb) {
    List<Frame> frames = byVerb.get(verb.lemma());
    return frames != null ? frames : byVerb.getOrDefault(verb.lastPart(), none);
  }
}
