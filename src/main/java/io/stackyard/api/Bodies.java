package io.stackyard.api;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.stackyard.message.RefusalException;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import jakarta.ws.rs.BadRequestException;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.deser.jdk.StringDeserializer;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.introspect.JacksonAnnotationIntrospector;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** Binds a request's JSON object, with refusals that name the field. */
public final class Bodies {
  private static final int LARGEST_BODY = 1 << 20;
  private static final int LONGEST_TEXT = 10_000;
  private static final int LONGEST_NUMBER = 100;

  /** An unknown field is refused, since a misspelt one would silently mean its default. */
  private static final JsonMapper STRICT =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxStringLength(LONGEST_TEXT)
                          .maxNameLength(LONGEST_TEXT)
                          .maxNumberLength(LONGEST_NUMBER)
                          .build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .withCoercionConfigDefaults(
              all -> all.setCoercion(CoercionInputShape.EmptyString, CoercionAction.Fail))
          .withCoercionConfig(
              String.class,
              text -> text.setCoercion(CoercionInputShape.EmptyString, CoercionAction.TryConvert))
          .changeDefaultNullHandling(usual -> JsonSetter.Value.forContentNulls(Nulls.FAIL))
          .annotationIntrospector(new Required())
          .addModule(
              new SimpleModule()
                  .addDeserializer(String.class, new CleanText())
                  .addDeserializer(LocalDate.class, new IsoDate()))
          .build();

  private static final Map<Class<?>, String> EXPECTED =
      Map.of(
          String.class, "text",
          Integer.class, "a whole number",
          Long.class, "a whole number",
          Double.class, "a number",
          Boolean.class, "true or false",
          LocalDate.class, "a date such as 2026-03-02",
          LocalTime.class, "a time of day such as 05:30",
          ZoneId.class, "a time zone such as Europe/Rome");

  private Bodies() {}

  /** Only the nullable components of the record may be missing. An empty body has no fields. */
  static <T> T read(InputStream body, Class<T> type) {
    return bind(object(body), tree -> STRICT.treeToValue(tree, type));
  }

  /** Every field that is not null, as text. */
  public static Map<String, String> texts(InputStream body) {
    return bind(
        object(body),
        tree -> STRICT.treeToValue(tree, new TypeReference<Map<String, String>>() {}));
  }

  public static BadInputException missing(String name) {
    return BadInputException.plain("The field \"" + name + "\" is missing.");
  }

  private static JsonNode object(InputStream body) {
    try {
      byte[] bytes = body.readNBytes(LARGEST_BODY + 1);
      if (bytes.length > LARGEST_BODY) {
        throw BadInputException.plain("The body is over the limit of 1 MB.");
      }
      JsonNode parsed = STRICT.readTree(bytes);
      if (!parsed.isObject() && !parsed.isMissingNode()) {
        throw new BadRequestException("The body must be a JSON object.");
      }
      return parsed.isObject() ? parsed.asObject().removeNulls() : STRICT.createObjectNode();
    } catch (StreamConstraintsException e) {
      throw BadInputException.plain(
          "The body has a text of over 10,000 characters, a number of over 100 digits, or too many levels.");
    } catch (JacksonException e) {
      throw new BadRequestException("The body is not JSON: " + e.getOriginalMessage(), e);
    } catch (IOException e) {
      throw new BadRequestException("The body broke off.", e);
    }
  }

  private static <T> T bind(JsonNode object, Function<JsonNode, T> binding) {
    try {
      return binding.apply(object);
    } catch (JacksonException e) {
      throw e.getCause() instanceof RefusalException refused ? refused : refusal(e, object);
    }
  }

  private static BadInputException refusal(JacksonException fault, JsonNode object) {
    String name = "";
    JsonNode given = object;
    for (JacksonException.Reference step : fault.getPath()) {
      name = requireNonNullElse(step.getPropertyName(), name);
      given = step.getPropertyName() == null ? given.path(step.getIndex()) : given.path(name);
    }
    if (fault instanceof UnrecognizedPropertyException unknown) {
      String known =
          unknown.getKnownPropertyIds().stream()
              .map(String::valueOf)
              .sorted()
              .collect(joining(", "));
      return BadInputException.plain(
          "There is no field " + Names.quote(name) + ". Use " + known + ".");
    } else if (given.isMissingNode() || given.isNull()) {
      return missing(name);
    }
    Class<?> wanted =
        fault instanceof MismatchedInputException wrong
            ? wrong.getTargetType()
            : fault instanceof InputCoercionException large ? large.getTargetType() : null;
    return BadInputException.plain(
        Names.quote(name)
            + " must be "
            + expected(wanted)
            + ", not "
            + Names.quote(given.isString() ? given.asString() : given.toString())
            + ".");
  }

  private static String expected(@Nullable Class<?> type) {
    if (type == null) {
      return "another value";
    } else if (type.isEnum()) {
      return Stream.of(type.getEnumConstants())
          .map(word -> STRICT.valueToTree(word).asString())
          .collect(joining(", ", "one of ", ""));
    }
    return EXPECTED.getOrDefault(
        ClassUtils.primitiveToWrapper(type),
        Collection.class.isAssignableFrom(type) ? "a list" : "an object");
  }

  /** Jackson does not read JSpecify's marks. */
  private static final class Required extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1;

    @Override
    public JsonSetter.Value findSetterInfo(MapperConfig<?> config, Annotated member) {
      return member instanceof AnnotatedParameter field
              && field.getDeclaringClass().isRecord()
              && !field
                  .getDeclaringClass()
                  .getRecordComponents()[field.getIndex()]
                  .getAnnotatedType()
                  .isAnnotationPresent(Nullable.class)
          ? JsonSetter.Value.forValueNulls(Nulls.FAIL)
          : super.findSetterInfo(config, member);
    }
  }

  private static final class CleanText extends StringDeserializer {
    @Override
    public String deserialize(JsonParser parser, DeserializationContext context) {
      return Normalizer.normalize(super.deserialize(parser, context).strip(), Normalizer.Form.NFC);
    }
  }

  /** Jackson would also take a number of days, or a year that no database holds. */
  private static final class IsoDate extends ValueDeserializer<LocalDate> {
    @Override
    public LocalDate deserialize(JsonParser parser, DeserializationContext context) {
      return Parameters.date(
          String.valueOf(parser.currentName()), context.readValue(parser, String.class));
    }
  }
}
