package io.stackyard.routes.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.stackyard.api.Api;
import io.stackyard.api.Bodies;
import io.stackyard.api.Listing;
import io.stackyard.api.Route;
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
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
      List<Advice.Barred> barred,
      List<String> warnings) {}

  /** A row of the table of items. Without {@code produced}, it is made now. */
  public record NewItem(
      String item,
      @Nullable String produced,
      String inbound,
      String outbound,
      @Nullable String repair,
      boolean dry,
      boolean rests,
      String type,
      String colour) {}

  /** Without {@code warehouse}, it goes to the advised one. */
  public record Storing(@JsonUnwrapped NewItem item, @Nullable String warehouse) {}

  /** Either an item, or an outbound and a type. */
  public record Pickup(@Nullable String item, @Nullable String outbound, @Nullable String type) {}

  @Inject Sites sites;
  @Inject Dispatch dispatch;
  @Context SecurityContext caller;
  @Context UriInfo request;

  @GET
  @Path("fill")
  @RolesAllowed("viewer")
  @Route("List how many items each warehouse of a network holds now")
  public Listing<LiveRouting.Held> fill(@PathParam("site") String site) {
    return Listing.of(request, dispatch.fill(network(site)));
  }

  @POST
  @Path("advice")
  @RolesAllowed("viewer")
  @Route(
      value = "Get the warehouse for a new item, with the reason. Nothing is booked.",
      body = NewItem.class)
  public Answer advise(@PathParam("site") String site, InputStream body) {
    Site network = network(site);
    Map<String, String> item = Bodies.texts(body);
    Advice advice = dispatch.advise(network, item);
    return new Answer(
        advice.item(),
        advice.warehouse(),
        advice.effort(),
        Reasons.of(advice),
        advice.cause(),
        advice.offers(),
        advice.barred(),
        dispatch.warnings(network, item));
  }

  @POST
  @Path("items")
  @Route(
      value = "Book a new item into the given warehouse, or else the advised one",
      body = Storing.class)
  public Dispatch.Receipt store(@PathParam("site") String site, InputStream body) {
    return dispatch.store(network(site), actor(), Bodies.texts(body));
  }

  @POST
  @Path("pickups")
  @Route(
      value = "Book out an item, or the one that a request for an outbound and type takes",
      body = Pickup.class)
  public Dispatch.Receipt pickUp(@PathParam("site") String site, InputStream body) {
    return dispatch.pickUp(network(site), actor(), Bodies.texts(body));
  }

  private Site network(String name) {
    return sites.named(name, RouteSite.NAME);
  }

  private String actor() {
    return caller.getUserPrincipal().getName();
  }
}
