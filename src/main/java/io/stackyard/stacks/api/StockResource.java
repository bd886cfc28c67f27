package io.stackyard.stacks.api;

import io.stackyard.api.Api;
import io.stackyard.api.Listing;
import io.stackyard.api.Parameters;
import io.stackyard.api.Route;
import io.stackyard.stacks.book.Deviation;
import io.stackyard.stacks.operation.books.Reservation;
import io.stackyard.stacks.operation.books.Reservations;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Cargo;
import io.stackyard.stacks.operation.floor.Corrections;
import io.stackyard.stacks.operation.floor.Receipt;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.layout.UnusableStacks;
import io.stackyard.stacks.operation.outbound.FeedEvent;
import io.stackyard.store.Entry;
import io.stackyard.store.Role;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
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
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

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

  /** A {@code pallet} needs no {@code product} or {@code columns}, here and below. */
  public record Shipment(
      @Nullable String product,
      @Nullable Integer columns,
      @Nullable String stack,
      @Nullable String reference,
      @Nullable String at,
      @Nullable String delivery,
      @Nullable String batch,
      @Nullable String pallet) {}

  public record Shipped(
      Entry entry, boolean repeated, List<Taken> taken, @Nullable Deviation deviation) {}

  public record Taken(String stack, int columns, @Nullable String batch, List<String> pallets) {}

  public record Transfer(
      @Nullable String product,
      @Nullable String from,
      String to,
      @Nullable Integer columns,
      @Nullable String reference,
      @Nullable String at,
      @Nullable String batch,
      @Nullable String pallet) {}

  public record Return(
      @Nullable String product,
      String stack,
      @Nullable Integer columns,
      @Nullable String batch,
      @Nullable String pallet,
      @Nullable String delivery,
      @Nullable String reference,
      @Nullable String at) {}

  public record WriteOff(
      @Nullable String product,
      @Nullable String stack,
      @Nullable Integer columns,
      String reason,
      @Nullable String batch,
      @Nullable String pallet,
      @Nullable String reference,
      @Nullable String at) {}

  /** See {@link Corrections#correct}. {@code entry} is the shipment's, as in a reversal. */
  public record Correction(
      JsonNode entry,
      int columns,
      @Nullable String stack,
      @Nullable String pallet,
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

  @Inject StackSites sites;
  @Inject Bookings bookings;
  @Inject Corrections corrections;
  @Inject Reservations reservations;
  @Inject UnusableStacks unusable;
  @Context SecurityContext caller;
  @Context UriInfo request;

  @GET
  @Path("reservations")
  @RolesAllowed("viewer")
  @Route("List the reserved stacks")
  public Listing<Reservation> reservations(@PathParam("site") String site) {
    return Listing.of(request, reservations.of(sites.named(site)));
  }

  @POST
  @Path("shipments")
  @Route("Ship a pallet, a delivery's picks, the oldest columns, or those of one stack")
  public Shipped ship(@PathParam("site") String site, Shipment body) {
    Site known = sites.named(site);
    Receipt booked =
        bookings.ship(
            known,
            sender(caller, known, body.reference(), body.at()),
            new Cargo(body.product(), body.columns(), body.batch(), body.pallet()),
            body.stack(),
            body.delivery());
    return new Shipped(
        booked.entry(),
        booked.repeated(),
        FeedEvent.Moved.of(booked.event().carried()).stream()
            .map(each -> new Taken(each.place(), -each.columns(), each.batch(), each.pallets()))
            .toList(),
        booked.deviation());
  }

  @POST
  @Path("returns")
  @Route("Take back columns that were shipped")
  public Booked takeBack(@PathParam("site") String site, Return body) {
    Site known = sites.named(site);
    return Booked.of(
        bookings.takeBack(
            known,
            sender(caller, known, body.reference(), body.at()),
            new Cargo(body.product(), body.columns(), body.batch(), body.pallet()),
            body.stack(),
            body.delivery()));
  }

  @POST
  @Path("write-offs")
  @RolesAllowed("manager")
  @Route("Write columns off, held and expired ones first")
  public Booked writeOff(@PathParam("site") String site, WriteOff body) {
    Site known = sites.named(site);
    return Booked.of(
        bookings.writeOff(
            known,
            sender(caller, known, body.reference(), body.at()),
            new Cargo(body.product(), body.columns(), body.batch(), body.pallet()),
            body.stack(),
            body.reason()));
  }

  @POST
  @Path("corrections")
  @Route("Say that a shipment really took fewer columns")
  public Booked correct(@PathParam("site") String site, Correction body) {
    Site known = sites.named(site);
    return Booked.of(
        corrections.correct(
            known,
            sender(caller, known, null, body.at()),
            entry(body.entry()),
            body.columns(),
            body.pallet(),
            body.stack()));
  }

  /** The id of a booking, or the entry that the booking answered with. */
  static long entry(JsonNode given) {
    try {
      return Long.parseLong((given.isObject() ? given.path("id") : given).asString("").strip());
    } catch (NumberFormatException e) {
      throw BadInputException.plain(
          "The field \"entry\" must be the id of a booking, not "
              + Names.quote(given.toString())
              + ".");
    }
  }

  @POST
  @Path("moves")
  @Route("Move columns")
  public Booked move(@PathParam("site") String site, Transfer body) {
    Site known = sites.named(site);
    return Booked.of(
        bookings.move(
            known,
            sender(caller, known, body.reference(), body.at()),
            new Cargo(body.product(), body.columns(), body.batch(), body.pallet()),
            body.from(),
            body.to()));
  }

  @POST
  @Path("counts")
  @Route("Count one stack or top")
  public Booked count(@PathParam("site") String site, Count body) {
    Site known = sites.named(site);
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
        stack, unusable.report(sites.named(site), actor(), stack).map(Run::id).orElse(null));
  }

  static Sender sender(
      SecurityContext caller, Site site, @Nullable String reference, @Nullable String at) {
    return new Sender(
        caller.getUserPrincipal().getName(),
        reference,
        at == null || at.isBlank() ? null : Parameters.time("at", at, site),
        caller.isUserInRole(Role.MANAGER.word()));
  }

  private String actor() {
    return caller.getUserPrincipal().getName();
  }
}
