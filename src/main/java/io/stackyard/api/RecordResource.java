package io.stackyard.api;

import io.stackyard.api.Route.Query;
import io.stackyard.operation.Audit;
import io.stackyard.operation.Sites;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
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
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a site has recorded: its journal, its ledger, and whole days. */
@Path("sites/{site}")
@RequestScoped
@RolesAllowed("viewer")
@Produces(Api.JSON)
public class RecordResource {
  private static final LocalDate LAST_DAY = LocalDate.of(9999, 1, 1);

  @Inject Sites sites;
  @Inject Journal journal;
  @Inject Audit audit;
  @Context UriInfo request;

  @GET
  @Path("journal")
  @Route(
      value = "List who did what, the newest first",
      query = {
        @Query(name = "from", means = "The first day."),
        @Query(name = "to", means = "The last day.")
      })
  public Listing<Entry> journal(@PathParam("site") String name) {
    Site site = sites.named(name);
    return Listing.of(request, page -> journal.between(site, from(site), until(site), page));
  }

  @GET
  @Path("ledger")
  @Route(
      value = "List stock movements, the newest first",
      query = {
        @Query(name = "from", means = "The first day."),
        @Query(name = "to", means = "The last day.")
      })
  public Listing<Journal.Booking> ledger(@PathParam("site") String name) {
    Site site = sites.named(name);
    return Listing.of(request, page -> journal.ledger(site, from(site), until(site), page));
  }

  @GET
  @Path("days/{date}")
  @Produces(MediaType.WILDCARD)
  @Route(value = "Export a day as one zip", file = Api.ZIP)
  public Response day(@PathParam("site") String name, @PathParam("date") String date) {
    Site site = sites.named(name);
    LocalDate day = Parameters.date("date", date);
    return Downloads.zip(name + "-" + day, out -> audit.export(site, day, out));
  }

  @GET
  @Path("verify")
  @Route(
      value = "Check the next stretch of the site's whole chain of hashes",
      query = @Query(name = "after", means = "The next of the last answer. Begin without it."))
  public Audit.Progress verify(
      @PathParam("site") String name, @QueryParam("after") @Nullable String after) {
    Site site = sites.named(name);
    return audit.progress(site, audit.step(site, Parameters.cursor("after", after)));
  }

  private Instant from(Site site) {
    return site.startOf(day("from").orElse(LocalDate.EPOCH));
  }

  private Instant until(Site site) {
    return site.startOf(day("to").orElse(LAST_DAY).plusDays(1));
  }

  private Optional<LocalDate> day(String name) {
    return Optional.ofNullable(request.getQueryParameters().getFirst(name))
        .map(text -> Parameters.date(name, text));
  }
}
