package io.stackyard.api;

import io.stackyard.catalog.Json;
import io.stackyard.tables.BadInputException;
import jakarta.ws.rs.BadRequestException;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** The fields of a request's JSON object, with refusals that name the field. */
public final class Fields {
  private static final int LARGEST_BODY = 1 << 20;

  private final JsonNode object;

  private Fields(JsonNode object) {
    this.object = object;
  }

  /** An empty body has no fields. */
  public static Fields of(InputStream body) {
    try {
      byte[] bytes = body.readNBytes(LARGEST_BODY + 1);
      if (bytes.length > LARGEST_BODY) {
        throw new BadInputException("The body is over the limit of 1 MB.");
      }
      JsonNode parsed = Json.MAPPER.readTree(bytes);
      if (!parsed.isObject() && !parsed.isMissingNode()) {
        throw new BadRequestException("The body must be a JSON object.");
      }
      return new Fields(parsed);
    } catch (JacksonException e) {
      throw new BadRequestException("The body is not JSON: " + e.getOriginalMessage(), e);
    } catch (IOException e) {
      throw new BadRequestException("The body broke off.", e);
    }
  }

  /** Refuses any other field, since a misspelt one would silently mean its default. */
  public Fields only(String... known) {
    for (String name : object.propertyNames()) {
      if (!List.of(known).contains(name)) {
        throw new BadInputException(
            "There is no field \"" + name + "\". Use " + String.join(", ", known) + ".");
      }
    }
    return this;
  }

  /** Every field that is not null, as text. A list or an object is its JSON. */
  public Map<String, String> all() {
    Map<String, String> all = new LinkedHashMap<>();
    object.propertyNames().forEach(name -> optional(name).ifPresent(text -> all.put(name, text)));
    return all;
  }

  public Optional<String> optional(String name) {
    return Optional.ofNullable(object.get(name))
        .filter(value -> !value.isNull())
        .map(value -> value.isContainer() ? value.toString() : value.asString())
        .map(text -> Normalizer.normalize(text.strip(), Normalizer.Form.NFC));
  }

  public String text(String name) {
    return optional(name).orElseThrow(() -> missing(name));
  }

  public <T> Optional<T> optional(String name, String expected, Function<String, T> parse) {
    return optional(name).map(text -> Parameters.parse(name, text, expected, parse));
  }

  public Optional<Integer> optionalWhole(String name) {
    return optional(name, "a whole number", Integer::valueOf);
  }

  public int whole(String name) {
    return optionalWhole(name).orElseThrow(() -> missing(name));
  }

  static BadInputException missing(String name) {
    return new BadInputException("The field \"" + name + "\" is missing.");
  }
}
