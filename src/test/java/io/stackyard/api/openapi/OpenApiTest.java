package io.stackyard.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OpenApiTest {
  @Test
  void describesEveryRouteAndNoOther() {
    Set<String> described = new TreeSet<>();
    OpenApi.document()
        .get("paths")
        .forEachEntry(
            (path, item) ->
                item.propertyNames().stream()
                    .filter(name -> !name.equals("parameters"))
                    .forEach(verb -> described.add(verb + " " + path)));
    Set<String> served = new TreeSet<>(Set.of("get /health"));
    for (JavaClass resource :
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackagesOf(Api.class)) {
      Stream.of(resource.reflect().getDeclaredMethods())
          .forEach(method -> route(method).ifPresent(served::add));
    }
    assertThat(described).containsExactlyElementsOf(served);
  }

  private static Optional<String> route(Method method) {
    String path =
        Stream.of(
                method.getDeclaringClass().getAnnotation(Path.class),
                method.getAnnotation(Path.class))
            .filter(Objects::nonNull)
            .map(Path::value)
            .collect(Collectors.joining("/", "/api/", ""))
            .replaceAll("/+", "/");
    return Stream.of(method.getAnnotations())
        .map(Annotation::annotationType)
        .flatMap(type -> Stream.ofNullable(type.getAnnotation(HttpMethod.class)))
        .map(verb -> verb.value().toLowerCase(Locale.ROOT) + " " + path)
        .findAny();
  }
}
