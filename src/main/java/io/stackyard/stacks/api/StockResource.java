package io.stackyard.stacks.api;

import io.stackyard.api.Api;
import io.stackyard.api.Listing;
import io.stackyard.api.Parameters;
import io.stackyard.api.Route;
import io.stackyard.operation.Sites;
import io.stackyard.stacks.catalog.StackSite;
import io.stackyard.stacks.operation.books.Reservation;
import io.stackyard.stacks.operation.books.Reservations;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Receipt;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.layout.UnusableStacks;
import io.stackyard.store.Entry;
import io.stackyard.store.Run;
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
import org.jspecify.annotations.Nullable;

/** Bookings on the stock of a stack site. */
@Path("sites/{site}")
@RequestScoped
@RolesAllowed("operator")
@Produces(Api.JSON)
public class StockResource {
  /** A {@code repeated} request has booked nothing, and gives the entry of the first. */
  public record Booked(Entry entry, boolean repeated) {
    static Booked of(Receipt receipt) {
      return new Booked(receipt.entry(), receipt.repeated());
    }
  }

  /** {@code run} is the plan that replaces the one that held the stack, if there was one. */
  public record Blocked(String stack, @Nullable Long run) {}

  public record Shipment(
      String product,
      int columns,
      @Nullable String stack,
      @Nullable String reference,
      @Nullable String at) {}

  public record Transfer(
      String product,
      String from,
      String to,
      int columns,
      @Nullable String reference,
      @Nullable String at) {}

  /** With {@code batch}, it counts that batch alone. */
  public record Count(
      String stack,
      String product,
      int columns,
      @Nullable String reference,
      @Nullable String batch,
      @Nullable String at) {}

  public record Unusable(String stack) {}

  @Inject Sites sites;
  @Inject Bookings bookings;
  @Inject Reservations reservations;
  @Inject UnusableStacks unusable;
  @Context SecurityContext caller;
  @Context UriInfo request;

  @GET
  @Path("reservations")
  @RolesAllowed("viewer")
  @Route("List the reserved stacks")
  public Listing<Reservation> reservations(@PathParam("site") String site) {
    return Listing.of(request, reservations.of(stackSite(site)));
  }

  @POST
  @Path("shipments")
  @Route("Ship the oldest columns, or those of one stack")
  public Booked ship(@PathParam("site") String site, Shipment body) {
    Site known = stackSite(site);
    return Booked.of(
        bookings.ship(
            known,
            sender(caller, known, body.reference(), body.at()),
            body.product(),
            body.columns(),
            body.stack()));
  }

  @POST
  @Path("moves")
  @Route("Move columns")
  public Booked move(@PathParam("site") String site, Transfer body) {
    Site known = stackSite(site);
    return Booked.of(
        bookings.move(
            known,
            sender(caller, known, body.reference(), body.at()),
            body.product(),
            body.from(),
            body.to(),
            body.columns()));
  }

  @POST
  @Path("counts")
  @Route("Count one stack or top")
  public Booked count(@PathParam("site") String site, Count body) {
    Site known = stackSite(site);
    return Booked.of(
        bookings.count(
            known,
            sender(caller, known, body.reference(), body.at()),
            body.stack(),
            body.product(),
            body.columns(),
            body.batch()));
  }

  @POST
  @Path("unusable-stacks")
  @Route("Block a stack, and repair the plan that held it")
  public Blocked block(@PathParam("site") String site, Unusable body) {
    String stack = body.stack();
    return new Blocked(
        stack, unusable.report(stackSite(site), actor(), stack).map(Run::id).orElse(null));
  }

  private Site stackSite(String name) {
    return sites.named(name, StackSite.NAME);
  }

  static Sender sender(
      SecurityContext caller, Site site, @Nullable String reference, @Nullable String at) {
    return new Sender(
        caller.getUserPrincipal().getName(),
        reference,
        at == null || at.isBlank() ? null : Parameters.time("at", at, site));
  }

  private String actor() {
    return caller.getUserPrincipal().getName();
  }
}
