package io.stackyard.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.catalog.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletionException;

/** Keeps cookies as a browser does, and lets the test take each redirect by hand. */
final class UserAgent {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final Map<String, String> cookies = new TreeMap<>();

  HttpResponse<String> get(String url) {
    return exchange(HttpRequest.newBuilder(URI.create(url)));
  }

  /** Where the address leads. */
  String location(String url) {
    return locationOf(get(url));
  }

  String locationAfterPost(String url) {
    return locationOf(
        exchange(
            HttpRequest.newBuilder(URI.create(url)).POST(HttpRequest.BodyPublishers.noBody())));
  }

  private static String locationOf(HttpResponse<String> response) {
    assertThat(response.statusCode()).as(response + response.body()).isBetween(302, 303);
    return response.headers().firstValue("Location").orElseThrow();
  }

  boolean reaches(String url) {
    try {
      get(url);
      return true;
    } catch (CompletionException refused) {
      return false;
    }
  }

  /** Sends JSON, which must be accepted. */
  void send(String method, String url, Object body) {
    HttpResponse<String> response =
        exchange(
            HttpRequest.newBuilder(URI.create(url))
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(Json.write(body))));
    assertThat(response.statusCode()).as(response + response.body()).isEqualTo(200);
  }

  private HttpResponse<String> exchange(HttpRequest.Builder request) {
    if (!cookies.isEmpty()) {
      request.header("Cookie", String.join("; ", cookies.values()));
    }
    HttpResponse<String> response =
        HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
    for (String cookie : response.headers().allValues("Set-Cookie")) {
      cookies.put(cookie.split("=")[0], cookie.split(";")[0]);
    }
    return response;
  }
}
