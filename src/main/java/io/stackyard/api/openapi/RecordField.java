package io.stackyard.api.openapi;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A component of a record, as a field of a JSON object. */
public record RecordField(RecordComponent component) {
  public static List<RecordField> of(Class<?> type) {
    return Stream.of(type.getRecordComponents())
        .filter(component -> !component.getAccessor().isAnnotationPresent(JsonIgnore.class))
        .map(RecordField::new)
        .toList();
  }

  public String name() {
    JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
    return renamed == null ? component.getName() : renamed.value();
  }

  public Type type() {
    return component.getGenericType();
  }

  public boolean nullable() {
    return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
  }
}
