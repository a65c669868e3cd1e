package fi.sukkula.internal.web;

import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.Position;
import fi.sukkula.internal.query.output.AnswerJson;
import fi.sukkula.internal.query.output.Passwords;
import fi.sukkula.query.Answer;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * {@code /ask}: what {@code sukkula ask --format json} does, with the question's tree drawn. The
 * client keeps the conversation, and sends it with each question.
 */
record AskRoute(@Nullable Asking database) implements Route {

  private static final int LONGEST_HISTORY = 20;

  @Override
  public void handle(Exchange exchange) throws IOException {
    if (database == null) {
      throw new Rejection(HttpStatus.NOT_FOUND, "The server was started without --db.");
    }
    Parameters parameters = Parameters.of(exchange, "question", "history");
    String question = parameters.required("question");
    List<String> history = parameters.get("history").orElse("").lines().toList();
    if (history.size() > LONGEST_HISTORY) {
      throw new Rejection(
          "The history has more than " + LONGEST_HISTORY + " lines; ask the whole question anew.");
    }
    Asking.Reply reply;
    try {
      reply = database.ask(history, question);
    } catch (SQLException e) {
      throw new Rejection(
          HttpStatus.BAD_GATEWAY,
          "The database failed: "
              + Passwords.hide(String.valueOf(e.getMessage()).lines().findFirst().orElse("")));
    }
    Replies.json(
        exchange,
        json -> {
          AnswerJson.writeFields(reply.answer(), json);
          json.writeStringField(
              "history",
              reply.history().stream()
                  .map(line -> line.replaceAll("\\R", " "))
                  .collect(Collectors.joining("\n")));
          if (reply.answer() instanceof Answer.Rows rows) {
            json.writeStringField(
                "svg", Replies.written(Format.SVG, rows.tree(), new Position(1, 0)));
          }
        });
  }
}
