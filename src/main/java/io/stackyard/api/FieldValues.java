package io.stackyard.api;

import io.stackyard.catalog.Json;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;

/** Reads a field's text as a type, with a refusal that says what was expected. */
final class FieldValues {
  private record Form(String expected, Function<String, Object> parse) {}

  private static final Form WHOLE = new Form("a whole number", Integer::valueOf);
  private static final Form LONG = new Form("a whole number", Long::valueOf);
  private static final Form TRUTH =
      new Form("true or false", text -> Json.read(text, Boolean.class));
  private static final Map<Class<?>, Form> FORMS =
      Map.of(
          String.class, new Form("text", text -> text),
          int.class, WHOLE,
          Integer.class, WHOLE,
          long.class, LONG,
          Long.class, LONG,
          boolean.class, TRUTH,
          Boolean.class, TRUTH,
          LocalTime.class, new Form("a time of day such as 05:30", LocalTime::parse),
          ZoneId.class, new Form("a time zone such as Europe/Rome", ZoneId::of));

  private FieldValues() {}

  static Object read(String name, String text, JavaType type) {
    if (type.hasRawClass(LocalDate.class)) {
      return Parameters.date(name, text);
    }
    Form form = form(name, type);
    return Parameters.parse(name, text, form.expected(), form.parse());
  }

  private static Form form(String name, JavaType type) {
    Class<?> raw = type.getRawClass();
    if (raw.isEnum()) {
      return new Form(
          "one of " + words(raw).collect(Collectors.joining(", ")), text -> constant(raw, text));
    }
    if (raw.isRecord()) {
      return new Form("an object", text -> Fields.nested(text).as(raw));
    }
    if (raw == List.class) {
      return list(name, type.getContentType());
    }
    return FORMS.getOrDefault(
        raw,
        new Form(
            type.isMapLikeType() ? "an object" : "a number",
            text -> Json.MAPPER.readValue(text, type)));
  }

  private static Form list(String name, JavaType item) {
    String example =
        item.isEnumType()
            ? " such as [\"" + words(item.getRawClass()).findFirst().orElseThrow() + "\"]"
            : "";
    Function<String, Object> parse =
        item.isEnumType() ? form(name, item).parse() : text -> read(name, text, item);
    return new Form(
        "a list" + example,
        text -> {
          JsonNode items = Json.MAPPER.readTree(text);
          if (!items.isArray() || items.valueStream().anyMatch(JsonNode::isNull)) {
            throw new IllegalArgumentException(text);
          }
          return items.valueStream().map(Fields::textOf).map(parse).toList();
        });
  }

  private static Stream<String> words(Class<?> type) {
    return Stream.of(type.getEnumConstants()).map(word -> Json.MAPPER.valueToTree(word).asString());
  }

  private static Object constant(Class<?> type, String text) {
    int at = words(type).map(FieldValues::plain).toList().indexOf(plain(text));
    if (at < 0) {
      throw new IllegalArgumentException(text);
    }
    return type.getEnumConstants()[at];
  }

  private static String plain(String word) {
    return word.toUpperCase(Locale.ROOT).replace('-', '_');
  }
}
