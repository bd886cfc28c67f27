package io.stackyard.api;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.Json;
import io.stackyard.operation.Sites;
import io.stackyard.store.Schedule;
import io.stackyard.store.SiteSettings;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.SecurityContext;
import java.io.InputStream;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A site's time zone, its planners' options, its schedules and its webhook. */
@Path("sites/{site}")
@RequestScoped
@RolesAllowed("manager")
@Produces(Api.JSON)
public class SettingsResource {
  @Inject Sites sites;
  @Inject Clock clock;
  @Context SecurityContext caller;

  @PUT
  @Path("settings")
  public SiteResource.SiteView settings(@PathParam("site") String site, InputStream body) {
    Fields fields = Fields.of(body).only("zone", "staleHours");
    Optional<ZoneId> zone = fields.optional("zone", "a time zone such as Europe/Rome", ZoneId::of);
    Optional<Integer> hours = fields.optionalWhole("staleHours");
    return configure(
        site,
        now ->
            now.withZone(zone.orElse(now.zone())).withStaleHours(hours.orElse(now.staleHours())));
  }

  @PUT
  @Path("options/{planner}")
  public SiteResource.SiteView options(
      @PathParam("site") String site, @PathParam("planner") String planner, InputStream body) {
    Map<String, String> options = Fields.of(body).all();
    String name = fullName(site, planner);
    return configure(site, now -> now.withOptions(name, options));
  }

  @PUT
  @Path("schedules/{planner}")
  public SiteResource.SiteView schedule(
      @PathParam("site") String site, @PathParam("planner") String planner, InputStream body) {
    Fields fields = Fields.of(body).only("time", "weekdays", "release");
    Schedule schedule =
        new Schedule(
            fullName(site, planner),
            fields
                .optional("time", "a time of day such as 05:30", LocalTime::parse)
                .orElseThrow(() -> Fields.missing("time")),
            fields
                .optional("weekdays", "a list such as [\"MONDAY\"]", SettingsResource::weekdays)
                .orElse(List.of(DayOfWeek.values())),
            fields
                .optional("release", "true or false", text -> Json.read(text, Boolean.class))
                .orElse(false),
            clock.instant());
    return configure(site, now -> now.withSchedule(schedule));
  }

  private static List<DayOfWeek> weekdays(String json) {
    return List.of(Json.read(json.toUpperCase(Locale.ROOT), DayOfWeek[].class));
  }

  @DELETE
  @Path("schedules/{planner}")
  public SiteResource.SiteView unschedule(
      @PathParam("site") String site, @PathParam("planner") String planner) {
    Schedule never =
        new Schedule(
            fullName(site, planner), LocalTime.MIDNIGHT, List.of(), false, clock.instant());
    return configure(site, now -> now.withSchedule(never));
  }

  @PUT
  @Path("webhook")
  @RolesAllowed("administrator")
  public SiteResource.SiteView webhook(@PathParam("site") String site, InputStream body) {
    String url = Fields.of(body).only("url").text("url");
    return configure(site, now -> now.withWebhook(url));
  }

  private String fullName(String site, String planner) {
    return Catalog.planner(sites.named(site).kind(), planner).name();
  }

  private SiteResource.SiteView configure(String site, UnaryOperator<SiteSettings> edit) {
    sites.configure(sites.named(site), caller.getUserPrincipal().getName(), edit);
    return SiteResource.SiteView.of(sites.named(site));
  }
}
