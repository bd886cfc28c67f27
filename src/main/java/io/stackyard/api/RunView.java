package io.stackyard.api;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.stackyard.catalog.Figure;
import io.stackyard.solver.Progress;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.Standing;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A run as the API shows it.
 *
 * @param standing of a run that is done
 * @param result what {@code --json} prints. Lists leave it null.
 */
public record RunView(
    long id,
    Run.State state,
    String site,
    String planner,
    LocalDate date,
    Map<String, String> options,
    @Nullable Standing standing,
    String requestedBy,
    Instant requestedAt,
    @Nullable Instant startedAt,
    @Nullable Instant finishedAt,
    String version,
    Progress.@Nullable Update progress,
    List<Figure> figures,
    @Nullable String error,
    @JsonRawValue @Nullable String result) {

  static RunView of(Run run, Site site, @Nullable Standing standing, @Nullable String result) {
    return new RunView(
        run.id(),
        run.state(),
        site.name(),
        run.order().planner(),
        run.order().date(),
        run.order().options().values(),
        run.state() == Run.State.DONE ? standing : null,
        run.order().by(),
        run.requestedAt(),
        run.startedAt(),
        run.finishedAt(),
        run.version(),
        run.progress(),
        run.figures(),
        run.error(),
        result);
  }

  Response accepted(UriInfo request) {
    return Response.accepted(this)
        .location(request.getBaseUriBuilder().path("runs/" + id).build())
        .build();
  }
}
