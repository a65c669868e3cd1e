package fi.sukkula.internal.web;

import io.javalin.http.HttpStatus;

/** A request that gets a status and one line in the place of a result. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final HttpStatus status;

  Rejection(HttpStatus status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  Rejection(String message) {
    this(HttpStatus.BAD_REQUEST, message);
  }
}
