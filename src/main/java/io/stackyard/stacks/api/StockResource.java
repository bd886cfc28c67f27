package io.stackyard.stacks.api;

import io.stackyard.api.Api;
import io.stackyard.api.Listing;
import io.stackyard.api.Route;
import io.stackyard.operation.Sites;
import io.stackyard.stacks.catalog.StackSite;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.operation.Ledger;
import io.stackyard.stacks.operation.Reservation;
import io.stackyard.stacks.operation.Reservations;
import io.stackyard.stacks.operation.UnusableStacks;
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
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bookings on the stock of a stack site. */
@Path("sites/{site}")
@RequestScoped
@RolesAllowed("operator")
@Produces(Api.JSON)
public class StockResource {
  /** {@code entry} is null if the request was a repetition, or changed nothing. */
  public record Booked(@Nullable Entry entry) {}

  /** {@code run} is the plan that replaces the one that held the stack, if there was one. */
  public record Blocked(String stack, @Nullable Long run) {}

  public record Shipment(
      String product, int columns, @Nullable String stack, @Nullable String reference) {}

  public record Transfer(
      String product, String from, String to, int columns, @Nullable String reference) {}

  /** With {@code batch}, it counts that batch alone. */
  public record Count(
      String stack,
      String product,
      int columns,
      @Nullable String reference,
      @Nullable String batch) {}

  public record Unusable(String stack) {}

  @Inject Sites sites;
  @Inject Ledger ledger;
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
    return booked(
        ledger.ship(
            stackSite(site),
            actor(),
            body.product(),
            body.columns(),
            body.stack(),
            body.reference()));
  }

  @POST
  @Path("moves")
  @Route("Move columns")
  public Booked move(@PathParam("site") String site, Transfer body) {
    Ledger.Move move = new Ledger.Move(body.product(), body.from(), body.to(), body.columns());
    return booked(ledger.move(stackSite(site), actor(), List.of(move), body.reference()));
  }

  @POST
  @Path("counts")
  @Route("Count one stack or top")
  public Booked count(@PathParam("site") String site, Count body) {
    return booked(
        ledger.count(
            stackSite(site),
            actor(),
            body.stack(),
            new Demand(
                body.product(), body.columns(), Batch.of(Objects.toString(body.batch(), ""))),
            body.reference()));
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

  private static Booked booked(Optional<Entry> entry) {
    return new Booked(entry.orElse(null));
  }

  private String actor() {
    return caller.getUserPrincipal().getName();
  }
}
