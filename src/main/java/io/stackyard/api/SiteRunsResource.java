package io.stackyard.api;

import io.stackyard.api.Route.Query;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import io.stackyard.store.Standing;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Starts and lists a site's runs. */
@Path("sites/{site}/runs")
@RequestScoped
@RolesAllowed("viewer")
@Produces(Api.JSON)
public class SiteRunsResource {
  /** Further fields are the planner's options. */
  public record Order(@Nullable String planner, @Nullable LocalDate date, @Nullable String at) {}

  @Inject Sites sites;
  @Inject Runs runs;
  @Inject RunList list;
  @Inject Releases releases;
  @Context SecurityContext caller;
  @Context UriInfo request;

  @POST
  @RolesAllowed("manager")
  @Route(
      value = "Queue a run, with the command's options as further fields",
      body = Order.class,
      status = 202,
      answer = RunView.class)
  public Response start(@PathParam("site") String name, InputStream body) {
    Site site = sites.named(name);
    Map<String, String> options = Bodies.texts(body);
    String planner =
        Objects.requireNonNullElse(options.remove("planner"), site.kind().planners().get(0).name());
    String at = options.remove("at");
    Instant asOf = at == null ? null : Parameters.moment("at", at, site);
    Run run = runs.request(site, caller.getUserPrincipal().getName(), planner, options, asOf);
    return RunView.of(run, site, null, null).accepted(request);
  }

  @GET
  @Route(
      value = "List runs, the newest first",
      query = @Query(name = "date", means = "Only those for this day."))
  public Listing<RunView> all(
      @PathParam("site") String name, @QueryParam("date") @Nullable String date) {
    Site site = sites.named(name);
    if (date == null) {
      return Listing.of(request, page -> views(site, list.of(site, page)));
    }
    LocalDate day = Parameters.date("date", date);
    return Listing.of(request, views(site, list.forDays(site, day, day)));
  }

  private List<RunView> views(Site site, List<Run> found) {
    Map<Long, Standing> standings = releases.standings(found);
    return found.stream().map(run -> RunView.of(run, site, standings.get(run.id()), null)).toList();
  }
}
