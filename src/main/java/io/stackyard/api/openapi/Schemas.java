package io.stackyard.api.openapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.stackyard.catalog.Json;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.node.ObjectNode;

/** JSON Schemas of Java types. A record is described once, and referred to by name. */
final class Schemas {
  private static final Set<Class<?>> WHOLE =
      Set.of(int.class, Integer.class, long.class, Long.class);
  private static final Map<Class<?>, String> FORMATS =
      Map.of(LocalDate.class, "date", Instant.class, "date-time");

  private final ObjectNode components;
  private final Map<Class<?>, String> names = new HashMap<>();

  Schemas(ObjectNode components) {
    this.components = components;
  }

  ObjectNode of(Type declared) {
    JavaType type = Json.MAPPER.constructType(declared);
    Class<?> raw = type.getRawClass();
    ObjectNode schema = Json.MAPPER.createObjectNode();
    if (raw.isRecord()) {
      return type.hasGenericTypes()
          ? describe(type, schema)
          : schema.put("$ref", "#/components/schemas/" + nameOf(type));
    }
    if (type.isMapLikeType()) {
      return schema.put("type", "object").set("additionalProperties", of(type.getContentType()));
    }
    if (type.isContainerType()) {
      return schema.put("type", "array").set("items", of(type.getContentType()));
    }
    if (raw.isEnum()) {
      schema.set("enum", Json.MAPPER.valueToTree(raw.getEnumConstants()));
    }
    if (FORMATS.containsKey(raw)) {
      schema.put("format", FORMATS.get(raw));
    }
    return raw == Object.class || raw.isInterface() ? schema : schema.put("type", scalar(raw));
  }

  /** The record's fields in place, for a request's body. */
  ObjectNode fieldsOf(Class<?> type) {
    return describe(Json.MAPPER.constructType(type), Json.MAPPER.createObjectNode());
  }

  private static String scalar(Class<?> type) {
    if (WHOLE.contains(type)) {
      return "integer";
    }
    if (type == boolean.class || type == Boolean.class) {
      return "boolean";
    }
    return type.isPrimitive() || Number.class.isAssignableFrom(type) ? "number" : "string";
  }

  private String nameOf(JavaType type) {
    Class<?> raw = type.getRawClass();
    String name = names.get(raw);
    if (name == null) {
      name = raw.getName().substring(raw.getPackageName().length() + 1).replace('$', '.');
      if (components.has(name)) {
        name = raw.getCanonicalName();
      }
      names.put(raw, name);
      describe(type, components.putObject(name));
    }
    return name;
  }

  private ObjectNode describe(JavaType type, ObjectNode schema) {
    ObjectNode properties = schema.put("type", "object").withObjectProperty("properties");
    for (RecordField field : RecordField.of(type.getRawClass())) {
      Method accessor = field.component().getAccessor();
      JavaType held =
          Json.MAPPER.getTypeFactory().resolveMemberType(field.type(), type.getBindings());
      if (accessor.isAnnotationPresent(JsonUnwrapped.class)) {
        describe(held, schema);
        continue;
      }
      ObjectNode value = of(accessor.isAnnotationPresent(JsonRawValue.class) ? Map.class : held);
      properties.set(field.name(), field.nullable() ? orNull(value) : value);
      if (!field.nullable()
          && Stream.of(accessor, type.getRawClass())
              .noneMatch(place -> place.isAnnotationPresent(JsonInclude.class))) {
        schema.withArrayProperty("required").add(field.name());
      }
    }
    return schema;
  }

  private static ObjectNode orNull(ObjectNode schema) {
    ObjectNode either = Json.MAPPER.createObjectNode();
    either.putArray("anyOf").add(schema).addObject().put("type", "null");
    return either;
  }
}
