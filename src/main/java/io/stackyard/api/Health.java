package io.stackyard.api;

import io.stackyard.catalog.Json;
import io.stackyard.jobs.Startup;
import io.stackyard.store.Database;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;

/** Answers 200 while the application and its database are ready. It needs no login. */
@WebServlet("/health")
public class Health extends HttpServlet {
  private static final long serialVersionUID = 1;

  @Inject Startup startup;
  @Inject Database database;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    boolean up = startup.ready() && database.answers();
    response.setStatus(up ? HttpServletResponse.SC_OK : HttpServletResponse.SC_SERVICE_UNAVAILABLE);
    response.setContentType(Api.JSON);
    response.getWriter().write(Json.write(Map.of("status", up ? "UP" : "DOWN")));
  }
}
