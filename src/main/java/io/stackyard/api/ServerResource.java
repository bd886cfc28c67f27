package io.stackyard.api;

import io.stackyard.store.Backup;
import io.stackyard.store.Database;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.sql.SQLException;

/** The server as a whole: its metrics and a backup. */
@Path("/")
@RequestScoped
@RolesAllowed("viewer")
public class ServerResource {
  @Inject Metrics metrics;
  @Inject Database database;

  @GET
  @Path("metrics")
  @Produces("text/plain;version=0.0.4;charset=UTF-8")
  @Route(value = "Metrics for Prometheus", file = "text/plain")
  public String metrics() {
    return metrics.text();
  }

  @GET
  @Path("backup")
  @RolesAllowed("administrator")
  @Route(value = "Download a backup", file = Api.ZIP)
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
