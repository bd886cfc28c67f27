package io.stackyard.web.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import io.stackyard.catalog.Json;
import io.stackyard.web.Bundles;
import io.stackyard.web.Failure;
import io.stackyard.web.Language;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Answers with a failure in plain words. It needs neither Faces nor the database, which may be what
 * failed.
 */
@ApplicationScoped
public class ErrorPage {
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="%1$s"><head><meta charset="UTF-8"><title>%2$s · Stackyard</title>
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="/static/shell/logo.svg"><link rel="stylesheet" href="/static/shell/base.css">
      </head><body class="door"><main class="door-card"><h1>%2$s</h1><p class="lines">%3$s</p>
      <p><a class="button primary" href="/">%4$s</a></p></main></body></html>
      """;

  @Inject Bundles bundles;

  void send(HttpServletRequest request, HttpServletResponse response, Failure failure)
      throws IOException {
    response.setStatus(failure.status());
    response.setHeader("Content-Security-Policy", "default-src 'self'; frame-ancestors 'none'");
    if (Requests.isApi(request)) {
      Response.Status status = Response.Status.fromStatusCode(failure.status());
      Map<String, Object> problem = new LinkedHashMap<>();
      problem.put("type", "about:blank");
      problem.put("title", status == null ? "Refused" : status.getReasonPhrase());
      problem.put("status", failure.status());
      problem.put("detail", bundles.format(Locale.ENGLISH, failure.key(), failure.detail().text()));
      response.setContentType("application/problem+json");
      response.getOutputStream().write(Json.MAPPER.writeValueAsBytes(problem));
      return;
    }
    Locale locale = Language.of(request);
    String title =
        failure.status() == HttpServletResponse.SC_NOT_FOUND
            ? "error.title.missing"
            : "error.title";
    String page =
        PAGE.formatted(
            locale.getLanguage(),
            escapeHtml4(bundles.format(locale, title)),
            escapeHtml4(
                bundles.format(
                    locale, failure.key(), bundles.wording(locale).of(failure.detail()))),
            escapeHtml4(bundles.format(locale, "error.home")));
    response.setContentType("text/html;charset=UTF-8");
    response.getOutputStream().write(page.getBytes(UTF_8));
  }
}
