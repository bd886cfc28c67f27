package io.stackyard.api.openapi;

import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A resource method, and how it is called.
 *
 * @param path such as {@code /api/runs/{id}}
 */
public record Endpoint(String verb, String path, Method method) {
  /** Those of the resources among the classes, by path. */
  public static List<Endpoint> among(Collection<Class<?>> classes) {
    return classes.stream()
        .distinct()
        .filter(type -> type.isAnnotationPresent(Path.class))
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .flatMap(Endpoint::of)
        .sorted(Comparator.comparing(Endpoint::path).thenComparing(Endpoint::verb))
        .toList();
  }

  private static Stream<Endpoint> of(Method method) {
    String path =
        Stream.of(
                method.getDeclaringClass().getAnnotation(Path.class),
                method.getAnnotation(Path.class))
            .filter(Objects::nonNull)
            .map(Path::value)
            .collect(Collectors.joining("/", "/api/", ""))
            .replaceAll("/+", "/")
            .replaceAll(":[^}]*}", "}");
    return Stream.of(method.getAnnotations())
        .map(Annotation::annotationType)
        .flatMap(type -> Stream.ofNullable(type.getAnnotation(HttpMethod.class)))
        .map(verb -> new Endpoint(verb.value(), path, method));
  }
}
