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
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JavaType;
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
        throw BadInputException.plain("The body is over the limit of 1 MB.");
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

  static Fields nested(String json) {
    JsonNode parsed = Json.MAPPER.readTree(json);
    if (!parsed.isObject()) {
      throw new IllegalArgumentException(json);
    }
    return new Fields(parsed);
  }

  /**
   * The fields as a record, of which only the nullable components may be missing. It refuses any
   * other field, since a misspelt one would silently mean its default.
   */
  public <T> T as(Class<T> type) {
    List<RecordField> fields = RecordField.of(type);
    List<String> known = fields.stream().map(RecordField::name).toList();
    for (String name : object.propertyNames()) {
      if (!known.contains(name)) {
        throw BadInputException.plain(
            "There is no field \"" + name + "\". Use " + String.join(", ", known) + ".");
      }
    }
    Object[] values = fields.stream().map(this::value).toArray();
    Class<?>[] types =
        fields.stream().map(field -> field.component().getType()).toArray(Class<?>[]::new);
    try {
      return type.getDeclaredConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException refused
          ? refused
          : new IllegalStateException(e);
    }
  }

  private @Nullable Object value(RecordField field) {
    Optional<String> text = optional(field.name());
    if (text.isEmpty() && !field.nullable()) {
      throw missing(field.name());
    }
    JavaType type = Json.MAPPER.constructType(field.type());
    return text.map(given -> FieldValues.read(field.name(), given, type)).orElse(null);
  }

  /** Every field that is not null, as text. */
  public Map<String, String> all() {
    Map<String, String> all = new LinkedHashMap<>();
    object.propertyNames().forEach(name -> optional(name).ifPresent(text -> all.put(name, text)));
    return all;
  }

  private Optional<String> optional(String name) {
    return Optional.ofNullable(object.get(name))
        .filter(value -> !value.isNull())
        .map(Fields::textOf);
  }

  /** A list or an object is its JSON. */
  static String textOf(JsonNode value) {
    String text = value.isContainer() ? value.toString() : value.asString();
    return Normalizer.normalize(text.strip(), Normalizer.Form.NFC);
  }

  public static BadInputException missing(String name) {
    return BadInputException.plain("The field \"" + name + "\" is missing.");
  }
}
