package io.stackyard.stacks.api;

import io.stackyard.api.Api;
import io.stackyard.api.Downloads;
import io.stackyard.api.Route;
import io.stackyard.stacks.web.paper.Papers;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** What a stack site prints, in the language that the request accepts. */
@Path("sites/{site}")
@RequestScoped
@RolesAllowed("viewer")
@Produces(MediaType.WILDCARD)
public class PaperResource {
  private static final String BLOCK = "One block's stacks. All by default.";

  @Inject StackSites sites;
  @Inject Papers papers;

  @GET
  @Path("labels")
  @Route(
      value = "The labels that drivers scan at the stacks",
      file = Api.PDF,
      query = @Route.Query(name = "block", means = BLOCK))
  public Response labels(
      @PathParam("site") String site, @QueryParam("block") @Nullable String block) {
    return Downloads.pdf(site + "-labels", papers.labels(sites.named(site), block));
  }

  @GET
  @Path("count-sheet")
  @Route(
      value = "A sheet for counting the stock",
      file = Api.PDF,
      query = @Route.Query(name = "block", means = BLOCK))
  public Response countSheet(
      @PathParam("site") String site, @QueryParam("block") @Nullable String block) {
    return Downloads.pdf(site + "-count-sheet", papers.countSheet(sites.named(site), block));
  }
}
