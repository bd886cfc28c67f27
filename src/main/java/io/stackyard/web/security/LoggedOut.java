package io.stackyard.web.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.stream.Stream;

/**
 * Marks a browser whose user has logged out after single sign-on, and so is still known to the
 * provider. On a shared handheld, the next driver must be asked, whichever page they open.
 */
final class LoggedOut {
  private static final String COOKIE = "stackyard-logged-out";
  private static final Duration KEPT = Duration.ofDays(365);

  private LoggedOut() {}

  static void mark(HttpServletResponse response) {
    set(response, KEPT);
  }

  static void clear(HttpServletResponse response) {
    set(response, Duration.ZERO);
  }

  private static void set(HttpServletResponse response, Duration kept) {
    response.addHeader(
        "Set-Cookie",
        COOKIE + "=yes; Max-Age=" + kept.toSeconds() + "; Path=/; HttpOnly; SameSite=Lax");
  }

  static boolean isMarked(HttpServletRequest request) {
    return Stream.ofNullable(request.getCookies())
        .flatMap(Stream::of)
        .anyMatch(cookie -> cookie.getName().equals(COOKIE));
  }
}
