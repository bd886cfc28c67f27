package io.stackyard.api;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.MissingException;
import io.stackyard.solver.NoPlanException;
import io.stackyard.store.Database;
import io.stackyard.tables.BadInputException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Turns every failure into a problem document, so that no stack trace reaches a client. */
@Provider
public class Failures implements ExceptionMapper<Throwable> {
  private static final Logger LOG = Logger.getLogger(Failures.class.getName());

  @Override
  public Response toResponse(Throwable failure) {
    if (failure instanceof BadInputException refused) {
      return ProblemDocument.of(refused);
    }
    if (failure instanceof MissingException) {
      return ProblemDocument.of(Response.Status.NOT_FOUND, failure.getMessage());
    }
    if (failure instanceof ConflictException || failure instanceof NoPlanException) {
      return ProblemDocument.of(Response.Status.CONFLICT, failure.getMessage());
    }
    if (failure instanceof WebApplicationException web) {
      return ProblemDocument.of(web.getResponse().getStatusInfo(), failure.getMessage());
    }
    LOG.log(Level.SEVERE, "A request failed", failure);
    return Database.caused(failure)
        ? ProblemDocument.of(
            Response.Status.SERVICE_UNAVAILABLE, "The database does not answer. Try again shortly.")
        : ProblemDocument.of(
            Response.Status.INTERNAL_SERVER_ERROR, "Stackyard failed. The server's log says why.");
  }
}
