package fi.sukkula.internal.web;

import java.io.IOException;

/** Answers the requests to one path. */
interface Route {
  void handle(Exchange exchange) throws IOException;
}
