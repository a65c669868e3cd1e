package fi.sukkula.internal.web;

import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.Position;
import fi.sukkula.internal.query.output.AnswerJson;
import fi.sukkula.internal.query.output.Passwords;
import fi.sukkula.query.Answer;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** {@code /ask}: what {@code sukkula ask --format json} does, with the question's tree drawn. */
record AskRoute(@Nullable Asking database) implements Route {

  @Override
  public void handle(Exchange exchange) throws IOException {
    if (database == null) {
      throw new Rejection(HttpStatus.NOT_FOUND, "The server was started without --db.");
    }
    Answer answer;
    try {
      answer = database.ask(Parameters.of(exchange, "question").required("question"));
    } catch (SQLException e) {
      throw new Rejection(
          HttpStatus.BAD_GATEWAY,
          "The database failed: "
              + Passwords.hide(String.valueOf(e.getMessage()).lines().findFirst().orElse("")));
    }
    Replies.json(
        exchange,
        json -> {
          AnswerJson.writeFields(answer, json);
          if (answer instanceof Answer.Rows rows) {
            json.writeStringField(
                "svg", Replies.written(Format.SVG, rows.tree(), new Position(1, 0)));
          }
        });
  }
}
