package io.stackyard.stacks.api;

import io.stackyard.api.Api;
import io.stackyard.api.Fields;
import io.stackyard.api.Listing;
import io.stackyard.operation.Sites;
import io.stackyard.stacks.catalog.StackSite;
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
import java.io.InputStream;
import java.util.List;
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

  @Inject Sites sites;
  @Inject Ledger ledger;
  @Inject Reservations reservations;
  @Inject UnusableStacks unusable;
  @Context SecurityContext caller;
  @Context UriInfo request;

  @GET
  @Path("reservations")
  @RolesAllowed("viewer")
  public Listing<Reservation> reservations(@PathParam("site") String site) {
    return Listing.of(request, reservations.of(stackSite(site)));
  }

  @POST
  @Path("shipments")
  public Booked ship(@PathParam("site") String site, InputStream body) {
    Fields fields = Fields.of(body).only("product", "columns", "stack", "reference");
    String from = fields.optional("stack").orElse(null);
    return booked(
        ledger.ship(
            stackSite(site),
            actor(),
            fields.text("product"),
            fields.whole("columns"),
            from,
            reference(fields)));
  }

  @POST
  @Path("moves")
  public Booked move(@PathParam("site") String site, InputStream body) {
    Fields fields = Fields.of(body).only("product", "from", "to", "columns", "reference");
    Ledger.Move move =
        new Ledger.Move(
            fields.text("product"),
            fields.text("from"),
            fields.text("to"),
            fields.whole("columns"));
    return booked(ledger.move(stackSite(site), actor(), List.of(move), reference(fields)));
  }

  @POST
  @Path("counts")
  public Booked count(@PathParam("site") String site, InputStream body) {
    Fields fields = Fields.of(body).only("stack", "product", "columns", "reference");
    return booked(
        ledger.count(
            stackSite(site),
            actor(),
            fields.text("stack"),
            fields.text("product"),
            fields.whole("columns"),
            reference(fields)));
  }

  @POST
  @Path("unusable-stacks")
  public Blocked block(@PathParam("site") String site, InputStream body) {
    String stack = Fields.of(body).only("stack").text("stack");
    return new Blocked(
        stack, unusable.report(stackSite(site), actor(), stack).map(Run::id).orElse(null));
  }

  private Site stackSite(String name) {
    return sites.named(name, StackSite.NAME);
  }

  private static @Nullable String reference(Fields fields) {
    return fields.optional("reference").orElse(null);
  }

  private static Booked booked(Optional<Entry> entry) {
    return new Booked(entry.orElse(null));
  }

  private String actor() {
    return caller.getUserPrincipal().getName();
  }
}
