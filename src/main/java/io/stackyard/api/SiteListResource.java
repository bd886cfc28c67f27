package io.stackyard.api;

import io.stackyard.api.SiteResource.SiteView;
import io.stackyard.operation.Sites;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;

/** Every site. */
@Path("sites")
@RequestScoped
@RolesAllowed("viewer")
@Produces(Api.JSON)
public class SiteListResource {
  @Inject Sites sites;
  @Context UriInfo request;

  @GET
  @Route("List the sites")
  public Listing<SiteView> all() {
    return Listing.of(request, sites.all().stream().map(SiteView::of).toList());
  }
}
