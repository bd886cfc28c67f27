package io.stackyard.api;

import io.stackyard.api.Route.Query;
import io.stackyard.jobs.Executions;
import io.stackyard.operation.Audit;
import io.stackyard.operation.Printer;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.store.Run;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.SheetWriter;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Instance;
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
  /** {@code replaces} names the run of the plan in force, and is needed if the draft is older. */
  public record Release(@Nullable Long replaces) {}

  @Inject Sites sites;
  @Inject Runs runs;
  @Inject Releases releases;
  @Inject Audit audit;
  @Inject Executions executions;
  @Inject Instance<Printer> printers;
  @Context SecurityContext caller;
  @Context UriInfo request;

  @GET
  @Route("Read a run and its result")
  public RunView one(@PathParam("id") long id) {
    Run run = runs.get(id);
    return RunView.of(run, sites.of(run), releases.standing(run), runs.json(run).orElse(null));
  }

  @GET
  @Path("input")
  @Produces(MediaType.WILDCARD)
  @Route(value = "Download the frozen input", file = Api.ZIP)
  public Response input(@PathParam("id") long id) {
    List<Sheet> sheets =
        runs.input(runs.get(id)).tables().values().stream().map(Sheet::of).toList();
    return Downloads.zip("run-" + id + "-input", out -> SheetWriter.zip(sheets, out));
  }

  @GET
  @Path("export")
  @Produces(MediaType.WILDCARD)
  @Route(
      value = "Download the result as a table",
      file = {Api.CSV, Api.XLSX, Api.PDF},
      query =
          @Query(name = "format", means = "csv, the default, xlsx, or pdf for a put-away list."))
  public Response export(@PathParam("id") long id, @QueryParam("format") @Nullable String format) {
    Run run = runs.get(id);
    return printers.stream()
        .filter(any -> "pdf".equals(format))
        .flatMap(printer -> printer.print(run).stream())
        .findFirst()
        .map(pdf -> Downloads.pdf("run-" + id, pdf))
        .orElseGet(() -> Downloads.sheets("run-" + id, runs.outcome(run).sheets(), format));
  }

  @GET
  @Path("executions")
  @Route("List JBeret's executions of the run")
  public Listing<Executions.Execution> executions(@PathParam("id") long id) {
    return Listing.of(request, executions.of(runs.get(id)));
  }

  @GET
  @Path("verify")
  @Route("Check the plan against its input, and the site's hashes")
  public Audit.Verdict verify(@PathParam("id") long id) {
    return audit.verify(runs.get(id));
  }

  @POST
  @Path("release")
  @RolesAllowed("manager")
  @Route("Release a draft. 200 also when repeated, or 409 with the reason.")
  public RunView release(@PathParam("id") long id, Release body) {
    if (body.replaces() == null) {
      releases.release(runs.get(id), actor());
    } else {
      releases.release(runs.get(id), actor(), body.replaces());
    }
    return one(id);
  }

  @POST
  @Path("withdraw")
  @RolesAllowed("manager")
  @Route("Withdraw a released plan")
  public RunView withdraw(@PathParam("id") long id) {
    releases.withdraw(runs.get(id), actor());
    return one(id);
  }

  @POST
  @Path("cancel")
  @RolesAllowed("manager")
  @Route("Cancel a run")
  public RunView cancel(@PathParam("id") long id) {
    runs.cancel(runs.get(id), actor());
    return one(id);
  }

  @POST
  @Path("restart")
  @RolesAllowed("manager")
  @Route(value = "Queue a new run with the same options", status = 202, answer = RunView.class)
  public Response restart(@PathParam("id") long id) {
    return one(runs.restart(runs.get(id), actor()).id()).accepted(request);
  }

  private String actor() {
    return caller.getUserPrincipal().getName();
  }
}
