package io.stackyard.rolls.api;

import io.stackyard.api.Api;
import io.stackyard.api.Fields;
import io.stackyard.api.Listing;
import io.stackyard.operation.Sites;
import io.stackyard.rolls.catalog.RollSite;
import io.stackyard.rolls.model.Rating;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.Term;
import io.stackyard.rolls.operation.Forklifts;
import io.stackyard.rolls.operation.RollAdvice;
import io.stackyard.rolls.operation.RollPlans;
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
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Live answers and bookings of a roll site. */
@Path("sites/{site}/rolls")
@RequestScoped
@RolesAllowed("operator")
@Produces(Api.JSON)
public class RollsResource {
  /** E of the present stock, with each term's part of it. */
  public record State(BigDecimal rating, Map<String, BigDecimal> terms, int rolls, int blocking) {}

  @Inject Sites sites;
  @Inject Forklifts forklifts;
  @Inject RollPlans plans;
  @Context SecurityContext caller;
  @Context UriInfo request;

  @GET
  @Path("rating")
  @RolesAllowed("viewer")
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
  public RollAdvice advise(@PathParam("site") String site, InputStream body) {
    String roll = Fields.of(body).only("roll").text("roll");
    return forklifts.advise(warehouse(site), roll).orElseThrow(() -> Forklifts.unknown(roll));
  }

  @POST
  @Path("moves")
  public Forklifts.Receipt put(@PathParam("site") String site, InputStream body) {
    Fields fields = Fields.of(body).only("roll", "strip");
    return forklifts.put(warehouse(site), actor(), fields.text("roll"), fields.text("strip"));
  }

  @POST
  @Path("shipments")
  public Forklifts.Receipt ship(@PathParam("site") String site, InputStream body) {
    return forklifts.ship(warehouse(site), actor(), Fields.of(body).only("roll").text("roll"));
  }

  @GET
  @Path("plans")
  @RolesAllowed("viewer")
  public Listing<RollPlans.Work> open(@PathParam("site") String site) {
    return Listing.of(request, plans.open(warehouse(site)));
  }

  @POST
  @Path("plans/{id}/steps")
  public RollPlans.Work confirm(
      @PathParam("site") String site, @PathParam("id") long id, InputStream body) {
    int step = Fields.of(body).only("step").whole("step");
    return plans.confirm(plans.run(warehouse(site), id), actor(), step);
  }

  private Site warehouse(String name) {
    return sites.named(name, RollSite.NAME);
  }

  private String actor() {
    return caller.getUserPrincipal().getName();
  }
}
