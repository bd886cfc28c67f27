package io.stackyard.stacks.api;

import io.stackyard.api.Api;
import io.stackyard.api.Bodies;
import io.stackyard.api.Route;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.stacks.operation.floor.PaperConfirmations;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.store.Run;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.SecurityContext;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The put-away of one released plan, stack by stack. */
@Path("runs/{id}/put-aways")
@RequestScoped
@RolesAllowed("viewer")
@Produces(Api.JSON)
public class RunPutAwayResource {
  /** Without a stack, the whole plan is confirmed. */
  public record Confirmation(
      @Nullable String stack, @Nullable Integer columns, @Nullable String at) {}

  @Inject Sites sites;
  @Inject Runs runs;
  @Inject PaperConfirmations paper;
  @Context SecurityContext caller;

  @GET
  @Route("The columns put away, by stack")
  public Map<String, Integer> putAway(@PathParam("id") long id) {
    return new TreeMap<>(paper.done(runs.get(id)));
  }

  @POST
  @RolesAllowed("operator")
  @Route("Confirm a stack's total so far, or without fields the whole plan")
  public Map<String, Integer> confirm(@PathParam("id") long id, Confirmation body) {
    Run run = runs.get(id);
    Sender sender = StockResource.sender(caller, sites.of(run), null, body.at());
    if (body.stack() != null) {
      paper.confirm(run, sender, body.stack(), body.columns());
    } else if (body.columns() == null) {
      paper.confirmAll(run, sender);
    } else {
      throw Bodies.missing("stack");
    }
    return putAway(id);
  }

  @DELETE
  @RolesAllowed("operator")
  @Route("Undo the last confirmation of the whole plan")
  public Map<String, Integer> undo(@PathParam("id") long id) {
    Run run = runs.get(id);
    paper.undoAll(run, StockResource.sender(caller, sites.of(run), null, null));
    return putAway(id);
  }
}
