package fi.sukkula.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** UDPipe 1 by way of its Python binding, from raw text. */
record Udpipe(Workspace workspace, Path model) implements Contestant {
  private static final Path FOLDER = Workspace.HOME.resolve("benchmark");

  /** Installs it and trains a model, unless an earlier run has. */
  static Udpipe trained(Workspace workspace) throws IOException, InterruptedException {
    Udpipe udpipe =
        new Udpipe(
            workspace, workspace.file(workspace.isTrial() ? "trial.udpipe" : "finnish.udpipe"));
    Path log = workspace.file("udpipe.log");
    Job.of("venv", List.of("python3", "-m", "venv", workspace.file("python").toString()), log)
        .run();
    Job.of(
            "pip",
            udpipe.python("-m", "pip", "install", "-r", FOLDER.resolve("requirements.txt")),
            log)
        .run();
    if (!Files.exists(udpipe.model)) {
      System.err.println("Training UDPipe");
      List<String> command = udpipe.script(workspace.isTrial() ? "try" : "train");
      workspace.trainingFiles().forEach(file -> command.add(file.toString()));
      Job.of("UDPipe's training", command, log).run();
    }
    return udpipe;
  }

  @Override
  public String name() {
    return "UDPipe 1";
  }

  @Override
  public Job parse(Text text) {
    List<String> command = script("parse");
    command.add(text.file().toString());
    return Job.of(name(), command, workspace.file(text.name() + "UDPipe.conllu"));
  }

  private List<String> script(String task) {
    return python(FOLDER.resolve("run_udpipe.py"), task, model);
  }

  private List<String> python(Object... arguments) {
    List<String> command = new ArrayList<>(List.of(workspace.file("python/bin/python").toString()));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    return command;
  }
}
