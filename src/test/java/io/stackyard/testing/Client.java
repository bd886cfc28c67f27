package io.stackyard.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.catalog.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import tools.jackson.databind.JsonNode;

/** Calls a server over HTTP, with the same headers each time. It follows no redirect. */
public record Client(Server server, Map<String, String> headers) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** What the server answered. */
  public record Reply(int status, HttpHeaders headers, byte[] bytes) {
    public String text() {
      return new String(bytes, UTF_8);
    }

    public JsonNode json() {
      return Json.MAPPER.readTree(bytes);
    }

    public String header(String name) {
      return String.join(", ", headers.allValues(name));
    }

    public Reply expect(int expected) {
      assertThat(status).as(this::text).isEqualTo(expected);
      return this;
    }
  }

  public Client with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new Client(server, more);
  }

  public Client basic(String user, String password) {
    byte[] pair = (user + ":" + password).getBytes(UTF_8);
    return with("Authorization", "Basic " + Base64.getEncoder().encodeToString(pair));
  }

  public Reply get(String path) {
    return send("GET", path, "", new byte[0]);
  }

  /** Posts a string as it is, and anything else as its JSON. */
  public Reply post(String path, Object json) {
    return send("POST", path, json);
  }

  public Reply postForm(String path, Map<String, String> fields) {
    StringJoiner body = new StringJoiner("&");
    fields.forEach(
        (name, value) ->
            body.add(URLEncoder.encode(name, UTF_8) + "=" + URLEncoder.encode(value, UTF_8)));
    return send("POST", path, "application/x-www-form-urlencoded", body.toString().getBytes(UTF_8));
  }

  public Reply send(String method, String path, Object json) {
    String body = json instanceof String text ? text : Json.write(json);
    return send(method, path, "application/json", body.getBytes(UTF_8));
  }

  public Reply send(String method, String path, String type, byte[] body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(server.url(path)))
            .timeout(Duration.ofMinutes(2))
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    headers.forEach(request::header);
    if (!type.isEmpty()) {
      request.header("Content-Type", type);
    }
    HttpResponse<byte[]> response =
        HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray()).join();
    return new Reply(response.statusCode(), response.headers(), response.body());
  }

  /** Imports the CSV files of a folder. */
  public Reply importFolder(String site, Path folder) {
    Map<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> listed = Files.list(folder)) {
      for (Path file : listed.filter(each -> each.toString().endsWith(".csv")).toList()) {
        files.put(file.getFileName().toString(), Files.readAllBytes(file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return importZip(site, files, "");
  }

  /** Imports CSV texts, given by their tables' names. */
  /** The tables are true now, however much they change. */
  public Reply importTables(String site, Map<String, String> tables) {
    return importTables(site, tables, "?takenAt=now&confirm=true");
  }

  public Reply importTables(String site, Map<String, String> tables, String query) {
    Map<String, byte[]> files = new TreeMap<>();
    tables.forEach((name, csv) -> files.put(name + ".csv", csv.getBytes(UTF_8)));
    return importZip(site, files, query);
  }

  private Reply importZip(String site, Map<String, byte[]> files, String query) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return send(
        "POST", "/api/sites/" + site + "/import" + query, "application/zip", bytes.toByteArray());
  }

  /** Starts a run, and returns its {@code {id, state, result}} once it has ended. */
  public JsonNode run(String site, Object order) {
    return awaitRun(
        post("/api/sites/" + site + "/runs", order).expect(202).json().get("id").asLong());
  }

  public JsonNode awaitRun(long id) {
    Supplier<JsonNode> run = () -> get("/api/runs/" + id).expect(200).json();
    Set<String> unfinished = Set.of("QUEUED", "RUNNING");
    Await.until("run " + id, () -> !unfinished.contains(run.get().get("state").asString()));
    return run.get();
  }
}
