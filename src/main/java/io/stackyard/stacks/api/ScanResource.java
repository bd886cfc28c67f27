package io.stackyard.stacks.api;

import io.stackyard.api.Api;
import io.stackyard.api.Parameters;
import io.stackyard.api.Route;
import io.stackyard.stacks.operation.books.Reservations;
import io.stackyard.stacks.operation.floor.Contents;
import io.stackyard.stacks.operation.floor.Holds;
import io.stackyard.stacks.operation.floor.Scans;
import io.stackyard.stacks.operation.outbound.Deliveries;
import io.stackyard.web.parts.NaturalOrder;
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
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a handheld asks between two bookings. */
@Path("sites/{site}")
@RequestScoped
@RolesAllowed("viewer")
@Produces(Api.JSON)
public class ScanResource {
  public record Unreachable(String stack) {}

  /** A product's columns that the plans in force have yet to see put away. */
  public record Awaited(String product, int columns) {}

  public record Arrivals(List<Awaited> products) {}

  @Inject StackSites sites;
  @Inject Reservations reservations;
  @Inject Scans scans;
  @Inject Contents contents;
  @Inject Deliveries deliveries;
  @Inject Holds holds;
  @Context SecurityContext caller;

  @GET
  @Path("scans")
  @Route("What a scan is. 422 for a damaged label.")
  public Scans.Scan scan(
      @PathParam("site") String site, @QueryParam("code") @Nullable String code) {
    return scans.read(sites.named(site), Parameters.required("code", code));
  }

  @GET
  @Path("arrivals")
  @Route("What the plans in force have left to put away, by product")
  public Arrivals arrivals(@PathParam("site") String site) {
    Map<String, Integer> left = new TreeMap<>(NaturalOrder.NAMES);
    reservations
        .left(sites.named(site))
        .forEach(each -> left.merge(each.product(), each.columns(), Integer::sum));
    return new Arrivals(
        left.entrySet().stream().map(each -> new Awaited(each.getKey(), each.getValue())).toList());
  }

  @GET
  @Path("places")
  @Route("What stands in a stack and on its tops, or in the side area")
  public Contents.Standing place(
      @PathParam("site") String site, @QueryParam("stack") @Nullable String stack) {
    return contents.of(sites.named(site), Parameters.required("stack", stack));
  }

  @GET
  @Path("picks")
  @Route("Where a product is taken from, in pick order")
  public Deliveries.PickOrder picks(
      @PathParam("site") String site,
      @QueryParam("product") @Nullable String product,
      @QueryParam("batch") @Nullable String batch) {
    return deliveries.order(sites.named(site), Parameters.required("product", product), batch);
  }

  @POST
  @Path("unreachable-stacks")
  @RolesAllowed("operator")
  @Route("Put a stack on hold until a manager has cleared the way to it")
  public Holds.PlacedHold unreachable(@PathParam("site") String site, Unreachable body) {
    return holds.place(
        sites.named(site),
        caller.getUserPrincipal().getName(),
        new Holds.HoldRequest(null, null, body.stack(), Holds.UNREACHABLE));
  }
}
