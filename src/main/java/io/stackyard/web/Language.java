package io.stackyard.web;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The language of a request: the one that the user chose, or else the browser's. */
public final class Language {
  /** British, for the day before the month and a clock of 24 hours. */
  public static final List<Locale> ALL = List.of(Locale.UK, Locale.ITALIAN, Locale.GERMAN);

  static final String PARAMETER = "language";
  private static final Duration KEPT = Duration.ofDays(365);

  private Language() {}

  public static Locale of(HttpServletRequest request) {
    Stream<String> chosen =
        Stream.ofNullable(request.getCookies())
            .flatMap(Stream::of)
            .filter(cookie -> cookie.getName().equals(PARAMETER))
            .map(Cookie::getValue);
    Stream<String> accepted =
        Collections.list(request.getLocales()).stream().map(Locale::getLanguage);
    return Stream.concat(chosen, accepted).flatMap(Language::named).findFirst().orElse(ALL.get(0));
  }

  static void choose(String code, HttpServletResponse response) {
    named(code)
        .map(locale -> PARAMETER + "=" + locale.getLanguage() + "; Max-Age=" + KEPT.toSeconds())
        .forEach(
            cookie ->
                response.addHeader("Set-Cookie", cookie + "; Path=/; HttpOnly; SameSite=Lax"));
  }

  private static Stream<Locale> named(String code) {
    return ALL.stream().filter(locale -> locale.getLanguage().equals(code));
  }
}
