package io.stackyard.api;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;

import jakarta.ws.rs.Path;

/** The server as a whole: the description of the API, its metrics and a backup. */
@Path("/")
@RequestScoped
@RolesAllowed("viewer")
public class ServerResource {
  @Inject Metrics metrics;
  @Inject Database database;

  @GET
  @Path("openapi.json")
  @Produces(Api.JSON)
  public InputStream description() {
    return requireNonNull(ServerResource.class.getResourceAsStream("/openapi.json"));
  }

  @GET
  @Path("metrics")
  @Produces("text/plain;version=0.0.4;charset=UTF-8")
  public String metrics() {
    return metrics.text();
  }

  @GET
  @Path("backup")
  @RolesAllowed("administrator")
  public Response backup() {
    return Downloads.zip(
        "stackyard-backup",
        out -> {
          try {
            Backup.write(database.source(), out);
          } catch (SQLException e) {
            throw new IOException(e);
          }
        });
  }
}
