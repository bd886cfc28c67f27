package io.stackyard.api;

import io.stackyard.message.RefusalException;
import io.stackyard.message.Words;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.DriverPass;
import io.stackyard.operation.MissingException;
import io.stackyard.operation.UndatedCountException;
import io.stackyard.solver.NoPlanException;
import io.stackyard.store.Database;
import io.stackyard.tables.BadInputException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Turns every failure into a problem document, so that no stack trace reaches a client. */
@Provider
@ApplicationScoped
public class Failures implements ExceptionMapper<Throwable> {
  private static final Logger LOG = Logger.getLogger(Failures.class.getName());
  private static final int RETRY_SECONDS = 5;

  @Inject Words words;
  @Context HttpHeaders headers;

  @Override
  public Response toResponse(Throwable failure) {
    Response answer = problem(failure);
    return failure instanceof RefusalException refused
            && headers.getHeaderString(DriverPass.HEADER) != null
            && answer.getEntity() instanceof ProblemDocument problem
        ? problem.saying(words.forDriver(refused.why()))
        : answer;
  }

  private static Response problem(Throwable failure) {
    if (failure instanceof BadInputException refused) {
      return ProblemDocument.of(refused);
    }
    if (failure instanceof UndatedCountException undated) {
      return ProblemDocument.of(undated);
    }
    if (failure instanceof MissingException) {
      return ProblemDocument.of(Response.Status.NOT_FOUND, failure.getMessage());
    }
    if (failure instanceof ConflictException || failure instanceof NoPlanException) {
      return ProblemDocument.of(Response.Status.CONFLICT, failure.getMessage());
    }
    if (failure instanceof WebApplicationException web) {

      Response.ResponseBuilder answer =
          Response.fromResponse(
              ProblemDocument.of(web.getResponse().getStatusInfo(), failure.getMessage()));
      return answer
          .header(HttpHeaders.ALLOW, web.getResponse().getHeaderString(HttpHeaders.ALLOW))
          .build();
    }
    LOG.log(Database.refused(failure) ? Level.FINE : Level.SEVERE, "A request failed", failure);
    if (Database.caused(failure)) {
      return unavailable(Database.explain(failure));
    }
    return ExceptionUtils.indexOfType(failure, OutOfMemoryError.class) >= 0
        ? unavailable(
            "The server ran out of memory. Try again, or give it more, as in JAVA_TOOL_OPTIONS=-Xmx4g.")
        : ProblemDocument.of(
            Response.Status.INTERNAL_SERVER_ERROR, "Stackyard failed. The server's log says why.");
  }

  private static Response unavailable(String reason) {
    return Response.fromResponse(ProblemDocument.of(Response.Status.SERVICE_UNAVAILABLE, reason))
        .header(HttpHeaders.RETRY_AFTER, RETRY_SECONDS)
        .build();
  }
}
