package io.stackyard.stacks.api;

import io.stackyard.api.Api;
import io.stackyard.api.Downloads;
import io.stackyard.api.Listing;
import io.stackyard.api.Parameters;
import io.stackyard.api.Route;
import io.stackyard.stacks.operation.outbound.Deliveries;
import io.stackyard.stacks.operation.outbound.Feed;
import io.stackyard.stacks.operation.outbound.Staging;
import io.stackyard.stacks.web.paper.Papers;
import io.stackyard.store.Site;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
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
import org.jspecify.annotations.Nullable;

/** Deliveries, staging, pallets and the feed of a stack site. */
@Path("sites/{site}")
@RequestScoped
@RolesAllowed("viewer")
@Produces(Api.JSON)
public class OutboundResource {
  @Inject StackSites sites;
  @Inject Deliveries deliveries;
  @Inject Staging staging;
  @Inject Feed feed;
  @Inject Papers papers;
  @Context SecurityContext caller;
  @Context UriInfo request;

  @GET
  @Path("deliveries")
  @Route(
      value = "List a day's deliveries, the earliest due first",
      query = @Route.Query(name = "date", means = "Today by default."))
  public Listing<Deliveries.DeliveryView> day(
      @PathParam("site") String site, @QueryParam("date") @Nullable String date) {
    Site known = sites.named(site);
    return Listing.of(request, deliveries.on(known, sites.day(known, date)));
  }

  @GET
  @Path("deliveries/{delivery:.+}")
  @Produces(MediaType.WILDCARD)
  @Route(
      value = "A delivery's progress, and what is left to fetch",
      answer = Deliveries.DeliveryView.class,
      file = Api.PDF,
      query = {
        @Route.Query(name = "date", means = "Which load, if it is listed on several dates."),
        @Route.Query(name = "format", means = "json, the default, or pdf for the pick list.")
      })
  public Response delivery(
      @PathParam("site") String site,
      @PathParam("delivery") String delivery,
      @QueryParam("date") @Nullable String date,
      @QueryParam("format") @DefaultValue("json") String format) {
    Site known = sites.named(site);
    Deliveries.DeliveryView view =
        deliveries.of(known, delivery, date == null ? null : Parameters.date("date", date));
    return switch (format) {
      case "json" -> Response.ok(view, Api.JSON).build();
      case "pdf" -> Downloads.pdf("pick-list-" + view.delivery(), papers.pickList(known, view));
      default ->
          throw BadInputException.plain(
              "\"format\" must be json or pdf, not " + Names.quote(format) + ".");
    };
  }

  @GET
  @Path("staging/{date}")
  @Route("The moves that fill the sortation area for a day's shipping")
  public Staging.StagingList staging(
      @PathParam("site") String site, @PathParam("date") String date) {
    return staging.of(sites.named(site), Parameters.date("date", date));
  }

  @POST
  @Path("staging/{date}")
  @RolesAllowed("operator")
  @Route("Book these moves, and give those that were booked")
  public Staging.StagingList stage(@PathParam("site") String site, @PathParam("date") String date) {
    return staging.book(
        sites.named(site),
        caller.getUserPrincipal().getName(),
        Parameters.date("date", date),
        list -> true);
  }

  @GET
  @Path("pallets/{pallet:.+}")
  @Route("Where a pallet stands or went, with its events")
  public Feed.PalletStory pallet(
      @PathParam("site") String site, @PathParam("pallet") String pallet) {
    return feed.of(sites.named(site), pallet);
  }

  @GET
  @Path("events")
  @Route(
      value = "The events of the stock, the oldest first and each exactly once",
      query = {
        @Route.Query(name = "after", means = "The next of the last answer, or 0 for all."),
        @Route.Query(name = "limit", means = Listing.LIMITS)
      })
  public Feed.FeedPage events(
      @PathParam("site") String site, @QueryParam("after") @Nullable String after) {
    return feed.after(sites.named(site), Parameters.cursor("after", after), Listing.limit(request));
  }
}
