package io.stackyard.lanes.api;

import io.stackyard.api.Api;
import io.stackyard.api.Route;
import io.stackyard.lanes.catalog.LaneSite;
import io.stackyard.lanes.operation.LanePeriods;
import io.stackyard.lanes.operation.LanePlans;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.store.Entry;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.SecurityContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bookings on a lane site. */
@Path("sites/{site}/lanes")
@RequestScoped
@RolesAllowed("operator")
@Produces(Api.JSON)
public class LanePeriodsResource {
  /**
   * The period to book, with the products of which another number came than their supply, and the
   * run whose orders were worked.
   */
  public record WorkedPeriod(
      int period,
      @Nullable List<LanePeriods.Delivery> supply,
      @Nullable String reference,
      @Nullable Long run) {}

  /**
   * Where the site stands.
   *
   * @param entry of the booking, or null if the request was a repetition
   * @param run the plan in force for the periods that are left
   */
  public record PeriodState(@Nullable Entry entry, @Nullable Long run) {}

  @Inject Sites sites;
  @Inject LanePeriods periods;
  @Inject LanePlans plans;
  @Inject Runs runs;
  @Context SecurityContext caller;

  @POST
  @Path("periods")
  @Route("Book the next period with the supply that really came")
  public PeriodState book(@PathParam("site") String name, WorkedPeriod body) {
    Site site = sites.named(name, LaneSite.NAME);
    Optional<Entry> entry =
        periods.book(
            site,
            caller.getUserPrincipal().getName(),
            body.period(),
            body.run() == null ? null : runs.get(body.run()),
            Objects.requireNonNullElse(body.supply(), List.of()),
            body.reference());
    return new PeriodState(entry.orElse(null), plans.inForce(site).map(Run::id).orElse(null));
  }
}
