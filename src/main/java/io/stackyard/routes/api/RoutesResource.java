package io.stackyard.routes.api;

import io.stackyard.api.Api;
import io.stackyard.api.Fields;
import io.stackyard.api.Listing;
import io.stackyard.operation.Sites;
import io.stackyard.routes.catalog.LiveRouting;
import io.stackyard.routes.catalog.Reasons;
import io.stackyard.routes.catalog.RouteSite;
import io.stackyard.routes.model.Advice;
import io.stackyard.routes.model.Offer;
import io.stackyard.routes.operation.Dispatch;
import io.stackyard.store.Site;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.List;

/** Live answers and bookings of a warehouse network. */
@Path("sites/{site}/routes")
@RequestScoped
@RolesAllowed("operator")
@Produces(Api.JSON)
public class RoutesResource {
  /** An {@link Advice}, with its reason in a sentence. */
  public record Answer(
      String item,
      String warehouse,
      int effort,
      String reason,
      Advice.Cause cause,
      List<Offer> offers,
      List<Advice.Barred> barred) {}

  @Inject Sites sites;
  @Inject Dispatch dispatch;
  @Context SecurityContext caller;
  @Context UriInfo request;

  @GET
  @Path("fill")
  @RolesAllowed("viewer")
  public Listing<LiveRouting.Held> fill(@PathParam("site") String site) {
    return Listing.of(request, dispatch.fill(network(site)));
  }

  @POST
  @Path("advice")
  @RolesAllowed("viewer")
  public Answer advise(@PathParam("site") String site, InputStream body) {
    Advice advice = dispatch.advise(network(site), Fields.of(body).all());
    return new Answer(
        advice.item(),
        advice.warehouse(),
        advice.effort(),
        Reasons.of(advice),
        advice.cause(),
        advice.offers(),
        advice.barred());
  }

  @POST
  @Path("items")
  public Dispatch.Receipt store(@PathParam("site") String site, InputStream body) {
    return dispatch.store(network(site), actor(), Fields.of(body).all());
  }

  @POST
  @Path("pickups")
  public Dispatch.Receipt pickUp(@PathParam("site") String site, InputStream body) {
    return dispatch.pickUp(network(site), actor(), Fields.of(body).all());
  }

  private Site network(String name) {
    return sites.named(name, RouteSite.NAME);
  }

  private String actor() {
    return caller.getUserPrincipal().getName();
  }
}
