package io.stackyard.api.openapi;

import static java.util.Objects.requireNonNull;

import io.stackyard.api.Api;
import io.stackyard.api.Listing;
import io.stackyard.api.ProblemDocument;
import io.stackyard.api.QueryFilter;
import io.stackyard.api.RoleFilter;
import io.stackyard.api.Route;
import io.stackyard.catalog.Json;
import io.stackyard.catalog.Version;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Locale;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes the API's description from the signatures of its routes and their {@link Route}. */
public final class OpenApi {
  private static final String FRAME =
      """
      {"openapi": "3.1.0", "info": {"title": "Stackyard"},
       "security": [{"basic": []}, {"token": []}],
       "paths": {"/health": {"get": {
         "summary": "Whether the application and its database are ready", "security": [],
         "responses": {"200": {"description": "Ready"}, "503": {"description": "Not ready"}}}}},
       "components": {"securitySchemes": {
         "basic": {"type": "http", "scheme": "basic"},
         "token": {"type": "http", "scheme": "bearer"}}}}
      """;

  private final ObjectNode document = Json.read(FRAME, ObjectNode.class);
  private final Schemas schemas = new Schemas(document.withObject("/components/schemas"));

  private OpenApi() {}

  /** Describes the resources among the classes. */
  public static JsonNode document(Collection<Class<?>> classes) {
    OpenApi api = new OpenApi();
    api.document.withObjectProperty("info").put("version", Version.current());
    Endpoint.among(classes).forEach(api::describe);
    return api.document;
  }

  private void describe(Endpoint endpoint) {
    Method method = endpoint.method();
    Route route = requireNonNull(method.getAnnotation(Route.class), method + " needs a @Route");
    ObjectNode operation =
        document
            .withObjectProperty("paths")
            .withObjectProperty(endpoint.path())
            .putObject(endpoint.verb().toLowerCase(Locale.ROOT))
            .put("summary", route.value())
            .put("description", "Role: " + RoleFilter.roleFor(method, endpoint.verb()) + ".");
    addParameters(method, operation.putArray("parameters"));
    addBody(method, route, operation);
    addAnswers(method, route, operation.putObject("responses"));
  }

  private void addParameters(Method method, ArrayNode parameters) {

    for (Parameter parameter : method.getParameters()) {
      PathParam inPath = parameter.getAnnotation(PathParam.class);
      if (inPath != null) {
        parameter(parameters, inPath.value(), "path", parameter.getType()).put("required", true);
      }
    }
    QueryFilter.declared(method)
        .forEach(
            (name, means) ->
                parameter(parameters, name, "query", String.class).put("description", means));
    if (method.getReturnType() == Listing.class) {
      parameter(parameters, "offset", "query", int.class).put("description", "Items to skip.");
      parameter(parameters, "limit", "query", int.class).put("description", Listing.LIMITS);
    }
  }

  private ObjectNode parameter(ArrayNode parameters, String name, String in, Type type) {
    return parameters.addObject().put("name", name).put("in", in).set("schema", schemas.of(type));
  }

  private void addBody(Method method, Route route, ObjectNode operation) {
    for (Class<?> type : method.getParameterTypes()) {
      if (type.isRecord()) {
        body(operation, Api.JSON, schemas.fieldsOf(type).put("additionalProperties", false));
      } else if (type == InputStream.class && route.body() == void.class) {
        body(operation, MediaType.APPLICATION_OCTET_STREAM, schemas.of(Object.class));
      } else if (type == InputStream.class) {
        Class<?> open = route.body();
        body(operation, Api.JSON, open.isRecord() ? schemas.fieldsOf(open) : schemas.of(open));
      }
    }
  }

  private static void body(ObjectNode operation, String media, ObjectNode schema) {
    content(operation.putObject("requestBody"), media, schema);
  }

  private void addAnswers(Method method, Route route, ObjectNode answers) {
    Type type = route.answer() == void.class ? method.getGenericReturnType() : route.answer();
    int status = type == void.class ? 204 : route.status();
    ObjectNode done = answers.putObject(Integer.toString(status)).put("description", "Done");
    if (type != void.class && (route.file().length == 0 || route.answer() != void.class)) {
      content(done, Api.JSON, schemas.of(type));
    }
    for (String media : route.file()) {
      content(done, media, schemas.of(Object.class));
    }
    content(
        answers.putObject("default").put("description", "An RFC 9457 problem document"),
        ProblemDocument.TYPE,
        schemas.of(ProblemDocument.class));
  }

  private static void content(ObjectNode message, String media, ObjectNode schema) {
    message.withObjectProperty("content").putObject(media).set("schema", schema);
  }
}
