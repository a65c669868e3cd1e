package fi.sukkula.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The launcher with some options. */
record Sukkula(Workspace workspace, String name, List<String> options) implements Contestant {
  static Sukkula usual(Workspace workspace) {
    return new Sukkula(workspace, "Sukkula", List.of("--threads", "1"));
  }

  static Sukkula with(Workspace workspace, String option) {
    return new Sukkula(workspace, "Sukkula " + option, List.of("--threads", "1", option));
  }

  @Override
  public Job parse(Text text) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(workspace.launcher(), "parse"));
    command.addAll(options);
    command.add(text.file().toString());
    return Job.of(
        name, command, workspace.file(text.name() + name.replaceAll("\\W", "") + ".conllu"));
  }
}
