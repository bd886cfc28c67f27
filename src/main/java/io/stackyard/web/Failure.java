package io.stackyard.web;

import io.stackyard.message.Message;
import io.stackyard.message.RefusalException;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.MissingException;
import io.stackyard.solver.NoPlanException;
import io.stackyard.store.Database;
import io.stackyard.tables.BadInputException;
import jakarta.faces.application.ViewExpiredException;
import jakarta.servlet.http.HttpServletResponse;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.lang3.exception.ExceptionUtils;

/**
 * What a user is told about an exception.
 *
 * @param key of the message, which may hold the detail
 */
public record Failure(int status, String key, Message detail) {
  private static final Logger LOG = Logger.getLogger(Failure.class.getName());
  private static final int UNPROCESSABLE = 422;

  public static Failure of(int status, String key) {
    return new Failure(status, key, Message.NONE);
  }

  /** A refusal is told in its own words. Anything else goes to the log. */
  public static Failure of(Throwable thrown) {
    for (Throwable cause : ExceptionUtils.getThrowableList(thrown)) {
      Message words = cause instanceof RefusalException refused ? refused.why() : Message.NONE;
      if (cause instanceof BadInputException) {
        return new Failure(UNPROCESSABLE, "error.refused", words);
      } else if (cause instanceof ConflictException || cause instanceof NoPlanException) {
        return new Failure(HttpServletResponse.SC_CONFLICT, "error.refused", words);
      } else if (cause instanceof MissingException) {
        return new Failure(HttpServletResponse.SC_NOT_FOUND, "error.refused", words);
      } else if (cause instanceof ForbiddenException) {
        return of(HttpServletResponse.SC_FORBIDDEN, "error.role");
      } else if (cause instanceof ViewExpiredException) {
        return of(HttpServletResponse.SC_GONE, "error.expired");
      }
    }
    LOG.log(Database.refused(thrown) ? Level.FINE : Level.SEVERE, "A request failed", thrown);
    return Database.caused(thrown)
        ? of(
            HttpServletResponse.SC_SERVICE_UNAVAILABLE,
            Database.causedByDisk(thrown) ? "error.disk" : "error.database")
        : of(HttpServletResponse.SC_INTERNAL_SERVER_ERROR, "error.failed");
  }
}
