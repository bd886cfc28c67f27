package io.stackyard.api;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.MediaType;

import jakarta.ws.rs.Path;

/** Sites, their tables and their imports. */
@Path("sites")
@RequestScoped
@RolesAllowed("viewer")
@Produces(Api.JSON)
public class SiteResource {
  /** A site. Its webhook is left out, since that address often holds a secret. */
  public record SiteView(
      String site, String kind, String zone, List<String> tables, List<String> planners, Map<String, Map<String, String>> options, List<Schedule> schedules, int staleHours) {
    static SiteView of(Site site) {
      SiteSettings settings = site.settings();
      return new SiteView(
          site.name(),
          site.kind().name(),
          site.zone().getId(),
          site.kind().schema().tables().stream().map(TableSpec::name).toList(),
          site.kind().planners().stream().map(Planner::name).toList(),
          settings.options(),
          settings.schedules(),
          settings.staleHours());
    }
  }

  /** What an import did. */
  public record Imported(String site, String kind, List<Imports.Effect> tables) {}

  @Inject Sites sites;
  @Inject Imports imports;
  @Inject Uploads uploads;
  @Inject TableHistory history;
  @Inject Alerts alerts;
  @Context SecurityContext caller;
  @Context UriInfo request;

  @GET
  public Listing<SiteView> all() {
    return Listing.of(request, sites.all().stream().map(SiteView::of).toList());
  }

  @GET
  @Path("{site}")
  public SiteView one(@PathParam("site") String site) {
    return SiteView.of(sites.named(site));
  }

  @POST
  @Path("{site}/import")
  @RolesAllowed("manager")
  public Imported take(@PathParam("site") String site, InputStream body) {
    String actor = caller.getUserPrincipal().getName();
    List<Imports.Effect> effects = uploads.with(body, file -> imports.take(site, actor, file, this::reading));
    return new Imported(site, sites.named(site).kind().name(), effects);
  }

  private ReadOptions reading(ReadOptions remembered) {
    return remembered;
  }

  @GET
  @Path("{site}/tables/{table}")
  @Produces(MediaType.WILDCARD)
  public Response table(
      @PathParam("site") String name,
      @PathParam("table") String table,
      @QueryParam("at") @Nullable String at,
      @QueryParam("format") @Nullable String format) {
    Site site = sites.named(name);
    TableSpec spec =
        site.kind().schema().find(table).orElseThrow(() -> new MissingException(name + " has no table \"" + table + "\"."));
    Optional<Table> found = at == null ? history.table(site, spec) : history.tableAt(site, spec, Parameters.moment("at", at, site));
    return Downloads.sheets(table, List.of(Sheet.of(found.orElse(new Table(spec, List.of())))), format);
  }

  @GET
  @Path("{site}/alerts")
  public Listing<Alert> alerts(@PathParam("site") String site) {
    return Listing.of(request, alerts.of(sites.named(site)));
  }
}
