package io.stackyard.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.stackyard.operation.UndatedCountException;
import io.stackyard.store.Entry;
import io.stackyard.tables.BadInputException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An error, as RFC 9457 writes it.
 *
 * @param problems for refused input, each with its place
 * @param unlisted how many more there are
 * @param bookings those that a refused export would have undone
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
public record ProblemDocument(
    String type,
    String title,
    int status,
    String detail,
    List<ListedProblem> problems,
    int unlisted,
    List<Entry> bookings) {
  public static final String TYPE = "application/problem+json";

  private static final int UNPROCESSABLE = 422;

  static Response of(Response.StatusType status, @Nullable String detail) {
    String title = status.getReasonPhrase();
    return new ProblemDocument(
            "about:blank",
            title,
            status.getStatusCode(),
            detail == null ? title : detail,
            List.of(),
            0,
            List.of())
        .response();
  }

  static Response of(UndatedCountException refused) {
    Response.Status status = Response.Status.CONFLICT;
    return new ProblemDocument(
            "about:blank",
            status.getReasonPhrase(),
            status.getStatusCode(),
            refused.reason(),
            List.of(),
            0,
            refused.bookings())
        .response();
  }

  static Response of(BadInputException refused) {
    return new ProblemDocument(
            "about:blank",
            "Unprocessable Content",
            UNPROCESSABLE,
            String.valueOf(refused.getMessage()),
            refused.problems().stream().map(ListedProblem::of).toList(),
            refused.unlisted(),
            List.of())
        .response();
  }

  Response saying(String words) {
    return new ProblemDocument(type, title, status, words, problems, unlisted, bookings).response();
  }

  private Response response() {
    return Response.status(status).type(TYPE).entity(this).build();
  }
}
