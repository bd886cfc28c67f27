package io.stackyard.stacks.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.stackyard.api.Api;
import io.stackyard.api.Bodies;
import io.stackyard.api.Parameters;
import io.stackyard.api.Route;
import io.stackyard.operation.Sites;
import io.stackyard.operation.Undo;
import io.stackyard.stacks.book.Advice;
import io.stackyard.stacks.book.Deviation;
import io.stackyard.stacks.catalog.StackSite;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Load;
import io.stackyard.stacks.operation.floor.NextStacks;
import io.stackyard.stacks.operation.floor.Receipt;
import io.stackyard.stacks.operation.floor.Reversals;
import io.stackyard.stacks.operation.plans.DayProgress;
import io.stackyard.store.Entry;
import io.stackyard.store.Site;
import io.stackyard.tables.BadInputException;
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
import jakarta.ws.rs.core.SecurityContext;
import java.time.LocalDate;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The day on the floor of a stack site: where a load goes, where it went, and how far the day is.
 */
@Path("sites/{site}")
@RequestScoped
@RolesAllowed("viewer")
@Produces(Api.JSON)
public class FloorResource {
  /**
   * @param stack {@code side} if no stack is free
   * @param planned otherwise it is the best free place
   * @param beside the other stack beneath the top, once the next load goes on top
   */
  public record NextStack(
      String stack,
      int columns,
      LocalDate date,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) String batch,
      boolean planned,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) String beside) {}

  /** One load. See {@link Load} and {@link Sender}. */
  public record Arrival(
      String product,
      String stack,
      @Nullable Integer columns,
      @Nullable LocalDate date,
      @Nullable String batch,
      @Nullable String reference,
      @Nullable LocalDate expires,
      @Nullable String at,
      @Nullable String pallet) {}

  /** A {@code repeated} load has booked nothing, and gives the entry of the first. */
  public record PutAway(Entry entry, @Nullable Deviation deviation, boolean repeated) {}

  /** {@code entry} is the id of a booking, or the entry that the booking answered with. */
  public record Reversal(JsonNode entry, @Nullable String at) {}

  @Inject StackSites sites;
  @Inject NextStacks nextStacks;
  @Inject Bookings bookings;
  @Inject Reversals reversals;
  @Inject Sites anySite;
  @Inject Undo undo;
  @Inject DayProgress progress;
  @Context SecurityContext caller;

  @GET
  @Path("next-stack")
  @Route("Where the next load of a product goes, and how many columns that stack still takes")
  public NextStack next(
      @PathParam("site") String site,
      @QueryParam("product") @Nullable String product,
      @QueryParam("date") @Nullable String date,
      @QueryParam("batch") @Nullable String batch,
      @QueryParam("expires") @Nullable String expires) {
    if (product == null || product.isBlank()) {
      throw BadInputException.plain("Name the product, as in next-stack?product=P1.");
    }
    LocalDate day = date == null || date.isBlank() ? null : Parameters.date("date", date);
    Advice advice =
        nextStacks.of(
            sites.named(site),
            product,
            day,
            new Batch(
                requireNonNullElse(batch, ""),
                expires == null ? null : Parameters.date("expires", expires)));
    return new NextStack(
        advice.next().stack(),
        advice.next().columns(),
        advice.date(),
        advice.next().goods().batch(),
        advice.planned(),
        advice.next().ground() == 0 ? advice.next().beside() : "");
  }

  @POST
  @Path("put-aways")
  @RolesAllowed("operator")
  @Route("Add one load to a stack, planned or not")
  public PutAway putAway(@PathParam("site") String site, Arrival body) {
    Site known = sites.named(site);
    if (body.columns() == null && StringUtils.isBlank(body.pallet())) {
      throw Bodies.missing("columns");
    }
    Receipt booked =
        bookings.putAway(
            known,
            StockResource.sender(caller, known, body.reference(), body.at()),
            new Load(
                body.product(),
                body.stack(),
                requireNonNullElse(body.columns(), 1),
                body.date(),
                body.batch(),
                body.expires(),
                body.pallet()));
    return new PutAway(booked.entry(), booked.deviation(), booked.repeated());
  }

  @POST
  @Path("reversals")
  @RolesAllowed("operator")
  @Route("Undo a booking with a new entry, at a site of any kind")
  public StockResource.Booked reverse(@PathParam("site") String site, Reversal body) {
    long id = StockResource.entry(body.entry());
    Site known = anySite.named(site);
    if (!known.kind().name().equals(StackSite.NAME)) {
      Undo.Undone undone = undo.reverse(known, caller.getUserPrincipal().getName(), id);
      return new StockResource.Booked(undone.entry(), undone.repeated());
    }
    return StockResource.Booked.of(
        reversals.reverse(known, StockResource.sender(caller, known, null, body.at()), id));
  }

  @GET
  @Path("progress/{date}")
  @Route("What is listed, put away and left to do on a day, by product")
  public DayProgress.DaySummary progress(
      @PathParam("site") String site, @PathParam("date") String date) {
    return progress.of(sites.named(site), Parameters.date("date", date));
  }
}
