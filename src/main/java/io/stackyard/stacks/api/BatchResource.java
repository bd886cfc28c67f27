package io.stackyard.stacks.api;

import io.stackyard.api.Api;
import io.stackyard.api.Listing;
import io.stackyard.api.Parameters;
import io.stackyard.api.Route;
import io.stackyard.stacks.operation.floor.Holds;
import io.stackyard.stacks.operation.reports.Recalls;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.core.UriInfo;
import org.jspecify.annotations.Nullable;

/** Holds and recalls at a stack site. */
@Path("sites/{site}")
@RequestScoped
@RolesAllowed("viewer")
@Produces(Api.JSON)
public class BatchResource {
  @Inject StackSites sites;
  @Inject Holds holds;
  @Inject Recalls recalls;
  @Context SecurityContext caller;
  @Context UriInfo request;

  @GET
  @Path("holds")
  @Route("List the holds in force")
  public Listing<Holds.PlacedHold> holds(@PathParam("site") String site) {
    return Listing.of(request, holds.of(sites.named(site)));
  }

  @POST
  @Path("holds")
  @RolesAllowed("operator")
  @Route(
      value = "Put a batch or a stack on hold",
      query =
          @Route.Query(
              name = "confirm",
              means = "With true, the batch may be one that has not arrived yet."))
  public Holds.PlacedHold hold(
      @PathParam("site") String site,
      @QueryParam("confirm") @Nullable String confirm,
      Holds.HoldRequest body) {
    return holds.place(
        sites.named(site),
        caller.getUserPrincipal().getName(),
        body,
        Parameters.isTrue("confirm", confirm));
  }

  @DELETE
  @Path("holds/{hold}")
  @RolesAllowed("manager")
  @Route("Lift a hold")
  public void lift(@PathParam("site") String site, @PathParam("hold") long hold) {
    holds.lift(sites.named(site), caller.getUserPrincipal().getName(), hold);
  }

  @GET
  @Path("batches/{batch}")
  @Route("Where a batch stands, and which shipments took it")
  public Recalls.Recall batch(@PathParam("site") String site, @PathParam("batch") String batch) {
    return recalls.of(sites.named(site), batch);
  }
}
