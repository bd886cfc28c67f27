package io.stackyard.stacks.api;

import io.stackyard.api.Api;
import io.stackyard.api.Listing;
import io.stackyard.api.Parameters;
import io.stackyard.api.Route;
import io.stackyard.api.Route.Query;
import io.stackyard.operation.Sites;
import io.stackyard.stacks.catalog.StackSite;
import io.stackyard.stacks.operation.reports.TrendDay;
import io.stackyard.stacks.operation.reports.Trends;
import io.stackyard.store.Site;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A stack site's days, as its Trends page has them. */
@Path("sites/{site}/trends")
@RequestScoped
@RolesAllowed("viewer")
@Produces(Api.JSON)
public class TrendsResource {
  @Inject Sites sites;
  @Inject Trends trends;
  @Context UriInfo request;

  @GET
  @Route(
      value = "List each day's use of room, put-aways and gain over first fit",
      query = {
        @Query(name = "from", means = "The first day. By default the period has 30 days."),
        @Query(name = "to", means = "The last day, today by default.")
      })
  public Listing<TrendDay> days(
      @PathParam("site") String name,
      @QueryParam("from") @Nullable String from,
      @QueryParam("to") @Nullable String to) {
    Site site = sites.named(name, StackSite.NAME);
    LocalDate last = to == null ? sites.today(site) : Parameters.date("to", to);
    LocalDate first = from == null ? Trends.usualStart(last) : Parameters.date("from", from);
    return Listing.of(request, trends.of(site, first, last));
  }
}
