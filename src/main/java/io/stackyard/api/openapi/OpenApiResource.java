package io.stackyard.api.openapi;

import io.stackyard.api.Api;
import io.stackyard.api.Route;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

/** Describes the routes that this server has. */
@Path("openapi.json")
@RequestScoped
@RolesAllowed("viewer")
public class OpenApiResource {
  @Inject BeanManager beans;

  @GET
  @Produces(Api.JSON)
  @Route(value = "Read this description", file = Api.JSON)
  public String description() {
    return OpenApi.document(
            beans.getBeans(Object.class).stream().<Class<?>>map(Bean::getBeanClass).toList())
        .toString();
  }
}
