package io.stackyard.web.security;

import io.stackyard.operation.DriverPass;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** What kind of request this is. */
final class Requests {
  private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

  private static final List<String> PROXIES =
      List.of(System.getenv().getOrDefault("STACKYARD_PROXIES", "").split("[,\\s]+"));

  private Requests() {}

  /** The caller's address. Only a proxy that was named is believed about it. */
  static String address(HttpServletRequest request) {
    String forwarded = request.getHeader("X-Forwarded-For");
    return forwarded != null && PROXIES.contains(request.getRemoteAddr())
        ? forwarded.substring(forwarded.lastIndexOf(',') + 1).strip()
        : request.getRemoteAddr();
  }

  /** Decoded and normalised, as the server itself maps it. */
  static String path(HttpServletRequest request) {
    return request.getServletPath() + Objects.toString(request.getPathInfo(), "");
  }

  static boolean isApi(HttpServletRequest request) {
    return (path(request) + "/").startsWith("/api/");
  }

  static boolean isHandheld(HttpServletRequest request) {
    return isApi(request) && request.getHeader(DriverPass.HEADER) != null;
  }

  static boolean isStatic(HttpServletRequest request) {
    return path(request).startsWith("/static/")
        || path(request).startsWith("/jakarta.faces.resource/");
  }

  /** Whether it needs no login. */
  static boolean isOpen(HttpServletRequest request) {
    String path = path(request);
    return path.equals("/health")
        || path.equals("/login")
        || path.equals(SignOnServlet.PATH)
        || path.startsWith("/static/shell/");
  }

  static boolean onlyReads(HttpServletRequest request) {
    return READING.contains(request.getMethod());
  }

  static boolean isAjax(HttpServletRequest request) {
    return "partial/ajax".equals(request.getHeader("Faces-Request"));
  }

  /**
   * Whether a browser sent it for another site's page. Other clients send none of these headers.
   */
  static boolean isCrossSite(HttpServletRequest request) {
    String site = request.getHeader("Sec-Fetch-Site");
    if (site != null) {
      return !site.equals("same-origin") && !site.equals("none");
    }
    String origin = request.getHeader("Origin");
    String source = origin == null ? request.getHeader("Referer") : origin;
    return source != null
        && !(source.replaceFirst("^https?://", "") + "/")
            .startsWith(request.getHeader("Host") + "/");
  }
}
