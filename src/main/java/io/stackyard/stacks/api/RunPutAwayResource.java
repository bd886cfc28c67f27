package io.stackyard.stacks.api;

import io.stackyard.api.Api;
import io.stackyard.api.Fields;
import io.stackyard.operation.Runs;
import io.stackyard.stacks.operation.PutAways;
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
import java.io.InputStream;
import java.util.Map;
import java.util.TreeMap;

/** The put-away of one released plan, stack by stack. */
@Path("runs/{id}/put-aways")
@RequestScoped
@RolesAllowed("viewer")
@Produces(Api.JSON)
public class RunPutAwayResource {
  @Inject Runs runs;
  @Inject PutAways putAways;
  @Context SecurityContext caller;

  @GET
  public Map<String, Integer> putAway(@PathParam("id") long id) {
    return new TreeMap<>(putAways.done(runs.get(id)));
  }

  @POST
  @RolesAllowed("operator")
  public Map<String, Integer> confirm(@PathParam("id") long id, InputStream body) {
    Fields fields = Fields.of(body).only("stack", "columns");
    if (fields.all().isEmpty()) {
      putAways.confirmAll(runs.get(id), actor());
    } else {
      putAways.confirm(
          runs.get(id),
          actor(),
          fields.text("stack"),
          fields.optionalWhole("columns").orElse(null));
    }
    return putAway(id);
  }

  private String actor() {
    return caller.getUserPrincipal().getName();
  }
}
