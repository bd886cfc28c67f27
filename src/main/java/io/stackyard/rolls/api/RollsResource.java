package io.stackyard.rolls.api;

import io.stackyard.api.Api;
import io.stackyard.api.Listing;
import io.stackyard.api.Route;
import io.stackyard.operation.Sites;
import io.stackyard.rolls.catalog.RollSite;
import io.stackyard.rolls.model.Rating;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.Term;
import io.stackyard.rolls.operation.Forklifts;
import io.stackyard.rolls.operation.RollAdvice;
import io.stackyard.rolls.operation.RollPlans;
import io.stackyard.rolls.operation.RollSteps;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.tables.BadInputException;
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
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Live answers and bookings of a roll site. */
@Path("sites/{site}/rolls")
@RequestScoped
@RolesAllowed("operator")
@Produces(Api.JSON)
public class RollsResource {
  /** E of the present stock, with each term's part of it. */
  public record State(BigDecimal rating, Map<String, BigDecimal> terms, int rolls, int blocking) {}

  public record OneRoll(String roll) {}

  public record Placing(String roll, String strip) {}

  /**
   * All steps up to this one were made, unless one of the others says what became of it.
   *
   * @param strip where its roll went instead
   * @param skip whether it is left out
   */
  public record StepReport(int step, @Nullable String strip, @Nullable Boolean skip) {}

  @Inject Sites sites;
  @Inject Forklifts forklifts;
  @Inject RollPlans plans;
  @Inject RollSteps steps;
  @Context SecurityContext caller;
  @Context UriInfo request;

  @GET
  @Path("rating")
  @RolesAllowed("viewer")
  @Route("Rate the present stock of a roll site, term by term")
  public State rating(@PathParam("site") String site) {
    RollStock stock = forklifts.stock(warehouse(site));
    Rating rating = Rating.of(stock);
    Map<String, BigDecimal> terms = new LinkedHashMap<>();
    Stream.of(Term.values()).forEach(term -> terms.put(term.label(), rating.weighted(term)));
    return new State(rating.total(), terms, stock.size(), stock.blocking().cardinality());
  }

  @POST
  @Path("advice")
  @RolesAllowed("viewer")
  @Route("Get the best three strips for a new roll or a front roll. Nothing is booked.")
  public RollAdvice advise(@PathParam("site") String site, OneRoll body) {
    String roll = body.roll();
    return forklifts.advise(warehouse(site), roll).orElseThrow(() -> Forklifts.unknown(roll));
  }

  @POST
  @Path("moves")
  @Route("Book a new roll or a front roll to the front of a strip")
  public Forklifts.Receipt put(@PathParam("site") String site, Placing body) {
    return forklifts.put(warehouse(site), actor(), body.roll(), body.strip());
  }

  @POST
  @Path("shipments")
  @Route("Book a front roll as shipped")
  public Forklifts.Receipt ship(@PathParam("site") String site, OneRoll body) {
    return forklifts.ship(warehouse(site), actor(), body.roll());
  }

  @GET
  @Path("plans")
  @RolesAllowed("viewer")
  @Route("List the released plans that have steps left, each with its next step")
  public Listing<RollPlans.Work> open(@PathParam("site") String site) {
    return Listing.of(request, plans.open(warehouse(site)));
  }

  @POST
  @Path("plans/{id}/steps")
  @Route(
      "Confirm a released plan's steps up to the given one, skip it, or name another strip for it")
  public RollPlans.Work confirm(
      @PathParam("site") String site, @PathParam("id") long id, StepReport body) {
    Run run = plans.run(warehouse(site), id);
    boolean skip = Objects.requireNonNullElse(body.skip(), false);
    if (body.strip() == null) {
      return skip
          ? steps.skip(run, actor(), body.step())
          : steps.confirm(run, actor(), body.step());
    }
    if (skip) {
      throw BadInputException.plain("A step is skipped or goes to another strip, but not both.");
    }
    return steps.divert(run, actor(), body.step(), body.strip());
  }

  private Site warehouse(String name) {
    return sites.named(name, RollSite.NAME);
  }

  private String actor() {
    return caller.getUserPrincipal().getName();
  }
}
