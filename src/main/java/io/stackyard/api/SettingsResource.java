package io.stackyard.api;

import static java.util.Objects.requireNonNullElse;

import io.stackyard.catalog.Catalog;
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
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A site's time zone, its planners' options, its schedules and its webhook. */
@Path("sites/{site}")
@RequestScoped
@RolesAllowed("manager")
@Produces(Api.JSON)
public class SettingsResource {
  /** What is left out stays as it is. */
  public record Settings(
      @Nullable ZoneId zone,
      @Nullable Integer staleHours,
      @Nullable String takenAt,
      @Nullable Integer outboxDays,
      @Nullable Boolean eventFiles) {}

  /** Without {@code weekdays}, it runs every day. */
  public record Timing(
      LocalTime time, @Nullable List<DayOfWeek> weekdays, @Nullable Boolean release) {}

  public record Address(String url) {}

  @Inject Sites sites;
  @Inject Clock clock;
  @Context SecurityContext caller;

  @PUT
  @Path("settings")
  @Route("Set the time zone, when stock is stale or exported, or what the outbox keeps")
  public SiteResource.SiteView settings(@PathParam("site") String site, Settings body) {
    return configure(
        site,
        now ->
            now.withZone(requireNonNullElse(body.zone(), now.zone()))
                .withStaleHours(requireNonNullElse(body.staleHours(), now.staleHours()))
                .withTakenAt(requireNonNullElse(body.takenAt(), now.takenAt()))
                .withOutbox(
                    requireNonNullElse(body.outboxDays(), now.outbox().days()),
                    requireNonNullElse(body.eventFiles(), now.outbox().events())));
  }

  @PUT
  @Path("options/{planner}")
  @Route(value = "Set the options that a planner's runs start from", body = Map.class)
  public SiteResource.SiteView options(
      @PathParam("site") String site, @PathParam("planner") String planner, InputStream body) {
    Map<String, String> options = Bodies.texts(body);
    String name = fullName(site, planner);
    return configure(site, now -> now.withOptions(name, options));
  }

  @PUT
  @Path("schedules/{planner}")
  @Route("Schedule a planner")
  public SiteResource.SiteView schedule(
      @PathParam("site") String site, @PathParam("planner") String planner, Timing body) {
    Schedule schedule =
        new Schedule(
            fullName(site, planner),
            body.time(),
            requireNonNullElse(body.weekdays(), List.of(DayOfWeek.values())),
            requireNonNullElse(body.release(), false),
            clock.instant());
    return configure(site, now -> now.withSchedule(schedule));
  }

  @DELETE
  @Path("schedules/{planner}")
  @Route("Remove a schedule")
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
  @Route("Set where alerts are posted. An empty url removes it.")
  public SiteResource.SiteView webhook(@PathParam("site") String site, Address body) {
    return configure(site, now -> now.withWebhook(body.url()));
  }

  private String fullName(String site, String planner) {
    return Catalog.planner(sites.named(site).kind(), planner).name();
  }

  private SiteResource.SiteView configure(String site, UnaryOperator<SiteSettings> edit) {
    sites.configure(sites.named(site), caller.getUserPrincipal().getName(), edit);
    return SiteResource.SiteView.of(sites.named(site));
  }
}
