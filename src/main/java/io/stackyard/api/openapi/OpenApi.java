package io.stackyard.api;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.Json;
import io.stackyard.catalog.SiteKind;
import io.stackyard.catalog.Version;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The API's description: {@code openapi/core.json}, with the paths of the files beside it. */
public final class OpenApi {
  private OpenApi() {}

  public static JsonNode document() {
    ObjectNode document = (ObjectNode) read("core").orElseThrow();
    document.withObjectProperty("info").put("version", Version.current());
    Stream.concat(Stream.of("users"), Catalog.kinds().stream().map(SiteKind::name))
        .flatMap(name -> read(name).stream())
        .forEach(
            part -> document.withObjectProperty("paths").setAll((ObjectNode) part.get("paths")));
    return document;
  }

  private static Optional<JsonNode> read(String name) {
    try (InputStream in = OpenApi.class.getResourceAsStream("/openapi/" + name + ".json")) {
      return Optional.ofNullable(in).map(Json.MAPPER::readTree);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
