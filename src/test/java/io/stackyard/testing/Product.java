package io.stackyard.testing;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.stackyard.api.openapi.Endpoint;
import io.stackyard.api.openapi.OpenApi;
import jakarta.ws.rs.Path;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** The product's classes and routes, found once and without a server. */
public final class Product {
  public static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("io.stackyard");

  private Product() {}

  public static List<Endpoint> endpoints() {
    return Endpoint.among(resources());
  }

  public static JsonNode openApi() {
    return OpenApi.document(resources());
  }

  private static List<Class<?>> resources() {
    return CLASSES.stream()
        .filter(type -> type.isAnnotatedWith(Path.class))
        .<Class<?>>map(JavaClass::reflect)
        .toList();
  }
}
