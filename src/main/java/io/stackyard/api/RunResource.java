package io.stackyard.api;

import io.stackyard.jobs.Executions;
import io.stackyard.operation.Audit;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.store.Run;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.SheetWriter;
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
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run: its state, its files, and what can be done with it. */
@Path("runs/{id}")
@RequestScoped
@RolesAllowed("viewer")
@Produces(Api.JSON)
public class RunResource {
  @Inject Sites sites;
  @Inject Runs runs;
  @Inject Releases releases;
  @Inject Audit audit;
  @Inject Executions executions;
  @Context SecurityContext caller;
  @Context UriInfo request;

  @GET
  public RunView one(@PathParam("id") long id) {
    Run run = runs.get(id);
    return RunView.of(run, sites.of(run), releases.standing(run), runs.json(run).orElse(null));
  }

  @GET
  @Path("input")
  @Produces(MediaType.WILDCARD)
  public Response input(@PathParam("id") long id) {
    List<Sheet> sheets =
        runs.input(runs.get(id)).tables().values().stream().map(Sheet::of).toList();
    return Downloads.zip("run-" + id + "-input", out -> SheetWriter.zip(sheets, out));
  }

  @GET
  @Path("export")
  @Produces(MediaType.WILDCARD)
  public Response export(@PathParam("id") long id, @QueryParam("format") @Nullable String format) {
    return Downloads.sheets("run-" + id, runs.outcome(runs.get(id)).sheets(), format);
  }

  @GET
  @Path("executions")
  public Listing<Executions.Execution> executions(@PathParam("id") long id) {
    return Listing.of(request, executions.of(runs.get(id)));
  }

  @GET
  @Path("verify")
  public Audit.Verdict verify(@PathParam("id") long id) {
    return audit.verify(runs.get(id));
  }

  @POST
  @Path("release")
  @RolesAllowed("manager")
  public RunView release(@PathParam("id") long id) {
    releases.release(runs.get(id), actor());
    return one(id);
  }

  @POST
  @Path("withdraw")
  @RolesAllowed("manager")
  public RunView withdraw(@PathParam("id") long id) {
    releases.withdraw(runs.get(id), actor());
    return one(id);
  }

  @POST
  @Path("cancel")
  @RolesAllowed("manager")
  public RunView cancel(@PathParam("id") long id) {
    runs.cancel(runs.get(id), actor());
    return one(id);
  }

  @POST
  @Path("restart")
  @RolesAllowed("manager")
  public Response restart(@PathParam("id") long id) {
    return one(runs.restart(runs.get(id), actor()).id()).accepted(request);
  }

  private String actor() {
    return caller.getUserPrincipal().getName();
  }
}
