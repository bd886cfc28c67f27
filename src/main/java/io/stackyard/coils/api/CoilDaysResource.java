package io.stackyard.coils.api;

import io.stackyard.api.Api;
import io.stackyard.api.Route;
import io.stackyard.coils.catalog.CoilSite;
import io.stackyard.coils.operation.CoilDays;
import io.stackyard.coils.operation.CoilPlans;
import io.stackyard.coils.operation.LineOutcome;
import io.stackyard.coils.operation.LineReport;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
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
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bookings on a coil site. */
@Path("sites/{site}/coils")
@RequestScoped
@RolesAllowed("operator")
@Produces(Api.JSON)
public class CoilDaysResource {
  /** The day to book, where its work differed from the list, and the run whose list that was. */
  public record WorkedDay(
      LocalDate date, @Nullable List<LineReport> exceptions, @Nullable Long run) {}

  /** A {@link LineReport} for a day. */
  public record WorkedLine(
      LocalDate date,
      String coil,
      LineOutcome outcome,
      @Nullable String to,
      @Nullable LocalDate until) {}

  /**
   * Where the site stands.
   *
   * @param entry of the booking, or null if the request changed nothing
   * @param run the plan in force, which may be a repair
   * @param lines what has been confirmed of {@code firstDay}
   */
  public record DayState(
      @Nullable Entry entry, LocalDate firstDay, @Nullable Long run, List<LineReport> lines) {}

  @Inject Sites sites;
  @Inject CoilDays days;
  @Inject Runs runs;
  @Inject CoilPlans plans;
  @Context SecurityContext caller;

  @GET
  @Path("open-day")
  @RolesAllowed("viewer")
  @Route("Give the next day to book, its plan and its confirmed lines")
  public DayState openDay(@PathParam("site") String site) {
    return state(site, Optional.empty());
  }

  @POST
  @Path("days")
  @Route("Book a day of the plan in force, less and plus any exceptions")
  public DayState book(@PathParam("site") String site, WorkedDay body) {
    List<LineReport> exceptions = Objects.requireNonNullElse(body.exceptions(), List.of());
    return state(
        site,
        days.book(
            coilSite(site),
            actor(),
            body.date(),
            body.run() == null ? null : runs.get(body.run()),
            exceptions));
  }

  @POST
  @Path("lines")
  @Route("Confirm one line of the open day, or an exception to it")
  public DayState confirm(@PathParam("site") String site, WorkedLine body) {
    LineReport report = new LineReport(body.coil(), body.outcome(), body.to(), body.until());
    return state(site, days.confirm(coilSite(site), actor(), body.date(), null, report));
  }

  private DayState state(String name, Optional<Entry> entry) {
    Site site = coilSite(name);
    return new DayState(
        entry.orElse(null),
        days.openDay(site),
        plans.inForce(site).map(Run::id).orElse(null),
        days.reports(site));
  }

  private Site coilSite(String name) {
    return sites.named(name, CoilSite.NAME);
  }

  private String actor() {
    return caller.getUserPrincipal().getName();
  }
}
