package io.stackyard.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A path with its query. Its text is the encoded URL, so it can stand in an {@code href}. */
public record Address(String path, Map<String, String> query) {
  public static Address of(String path) {
    return new Address(path, Map.of());
  }

  /** Leaves out a parameter that is not properly encoded. */
  public static Address of(String path, @Nullable String encodedQuery) {
    Address address = of(path);
    for (String pair : Objects.toString(encodedQuery, "").split("&")) {
      String[] parts = pair.split("=", 2);
      if (parts.length == 2 && !pair.matches("(?s).*%(?!\\p{XDigit}{2}).*")) {
        address =
            address.with(URLDecoder.decode(parts[0], UTF_8), URLDecoder.decode(parts[1], UTF_8));
      }
    }
    return address;
  }

  /** Sets a parameter. An empty value removes it. */
  public Address with(String name, @Nullable Object value) {
    Map<String, String> changed = new LinkedHashMap<>(query);
    changed.put(name, Objects.toString(value, ""));
    changed.values().removeIf(String::isEmpty);
    return new Address(path, Collections.unmodifiableMap(changed));
  }

  public Address without(String name) {
    return with(name, "");
  }

  /** Relative, so that it holds behind any proxy. */
  public void redirect(HttpServletResponse response) {
    response.setStatus(HttpServletResponse.SC_SEE_OTHER);
    response.setHeader("Location", toString());
  }

  @Override
  public String toString() {
    StringJoiner url = new StringJoiner("&", path + "?", "").setEmptyValue(path);
    query.forEach((name, value) -> url.add(encoded(name) + "=" + encoded(value)));
    return url.toString();
  }

  /** For a parameter or one step of a path. */
  public static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }
}
