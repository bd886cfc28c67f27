package io.stackyard.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stackyard.catalog.Json;
import io.stackyard.jobs.Startup;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Answers 200 while the application, its database and its background work are well, and else 503
 * with the reason. It needs no login.
 */
@WebServlet("/health")
public class Health extends HttpServlet {
  private static final long serialVersionUID = 1;

  @Inject Startup startup;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Optional<String> trouble = startup.trouble();
    boolean up = trouble.isEmpty();
    response.setStatus(up ? HttpServletResponse.SC_OK : HttpServletResponse.SC_SERVICE_UNAVAILABLE);
    response.setContentType(Api.JSON);
    Map<String, String> answer = new LinkedHashMap<>(Map.of("status", up ? "UP" : "DOWN"));
    trouble.ifPresent(reason -> answer.put("reason", reason));
    response.getOutputStream().write(Json.write(answer).getBytes(UTF_8));
  }
}
