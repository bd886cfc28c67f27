package io.stackyard.coils.api;

import io.stackyard.api.Api;
import io.stackyard.api.Listing;
import io.stackyard.api.Parameters;
import io.stackyard.api.Route;
import io.stackyard.coils.operation.CoilPlans;
import io.stackyard.coils.report.CoilReport;
import io.stackyard.coils.report.Handling;
import io.stackyard.coils.report.Occupancy;
import io.stackyard.message.Message;
import io.stackyard.operation.MissingException;
import io.stackyard.operation.Runs;
import io.stackyard.tables.Names;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tasks and the load of a coil plan. */
@Path("runs/{id}/coils")
@RequestScoped
@RolesAllowed("viewer")
@Produces(Api.JSON)
public class CoilsResource {
  /** A day of {@link Occupancy}, with the warehouses by name. */
  public record Load(
      LocalDate date,
      int arrivals,
      int mandatory,
      int avoidable,
      int dispatches,
      Map<String, Long> slotsUsed) {}

  @Inject Runs runs;
  @Inject CoilPlans plans;
  @Context UriInfo request;

  @GET
  @Path("tasks")
  @Route("List a coil plan's tasks with their slot classes: a day's work list, or a coil's path")
  public Listing<Handling> tasks(
      @PathParam("id") long id,
      @QueryParam("date") @Nullable String date,
      @QueryParam("warehouse") @Nullable String warehouse,
      @QueryParam("coil") @Nullable String coil) {
    CoilReport report = plans.report(runs.get(id));
    Stream<Handling> tasks = report.tasks().stream();
    if (date != null) {
      LocalDate day = Parameters.date("date", date);
      if (!report.covers(day)) {
        throw new MissingException(
            Message.verbatim(
                "Run %s plans from %s to %s, and not %s."
                    .formatted(id, report.works().firstDay(), report.lastDay(), day)));
      }
      tasks = tasks.filter(task -> task.date().equals(day));
    }
    if (warehouse != null) {
      require(report.warehouses().contains(warehouse), id, "warehouse", warehouse);
      tasks = tasks.filter(task -> task.concerns(warehouse));
    }
    if (coil != null) {
      require(
          report.works().coils().stream().anyMatch(each -> each.name().equals(coil)),
          id,
          "coil",
          coil);
      tasks = tasks.filter(task -> task.coil().equals(coil));
    }
    return Listing.of(request, tasks.toList());
  }

  /** A mistyped name must not look like a day without work. */
  private static void require(boolean known, long run, String what, String name) {
    if (!known) {
      throw new MissingException(
          Message.verbatim("Run " + run + " has no " + what + " " + Names.quote(name) + "."));
    }
  }

  @GET
  @Path("days")
  @Route("List each day's relocations, dispatches and slots used")
  public Listing<Load> days(@PathParam("id") long id) {
    CoilReport report = plans.report(runs.get(id));
    List<String> warehouses = report.warehouses();
    return Listing.of(
        request, report.use().days().stream().map(day -> load(day, warehouses)).toList());
  }

  private static Load load(Occupancy.Day day, List<String> warehouses) {
    Map<String, Long> used = new LinkedHashMap<>();
    for (int w = 0; w < warehouses.size(); w++) {
      used.put(warehouses.get(w), day.slotsUsed().get(w));
    }
    return new Load(
        day.date(), day.arrivals(), day.mandatory(), day.avoidable(), day.dispatches(), used);
  }

  @GET
  @Path("bottlenecks")
  @Route("List the slot classes that are full on some day, the most often first")
  public Listing<Occupancy.Bottleneck> bottlenecks(@PathParam("id") long id) {
    return Listing.of(request, plans.report(runs.get(id)).use().bottlenecks());
  }
}
