package io.stackyard.api.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.api.Route;
import io.stackyard.testing.Product;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OpenApiTest {
  private static final JsonNode DOCUMENT = Product.openApi();

  @Test
  void aRouteHasItsRoleAndItsBodyFromItsSignature() {
    JsonNode route = DOCUMENT.get("paths").get("/api/sites/{site}/schedules/{planner}").get("put");
    JsonNode body = route.at("/requestBody/content/application~1json/schema");

    assertThat(route.get("description").asString()).isEqualTo("Role: manager.");
    assertThat(body.get("properties").propertyNames())
        .containsExactly("time", "weekdays", "release");
    assertThat(body.get("required")).hasToString("[\"time\"]");
    assertThat(body.at("/properties/weekdays/anyOf/0/items/enum/0").asString()).isEqualTo("MONDAY");
  }

  @Test
  void aListHasItsPagingAndTheTypeOfItsItems() {
    JsonNode route = DOCUMENT.get("paths").get("/api/sites/{site}/runs").get("get");

    assertThat(route.get("parameters").findValuesAsString("name"))
        .containsExactly("site", "date", "offset", "limit");
    assertThat(route.get("responses").get("200").findValuesAsString("$ref"))
        .containsExactly("#/components/schemas/RunView");
    assertThat(DOCUMENT.at("/components/schemas/RunView/properties/finishedAt"))
        .hasToString(
            "{\"anyOf\":[{\"format\":\"date-time\",\"type\":\"string\"},{\"type\":\"null\"}]}");
  }

  @Test
  void everyReferenceLeadsToASchema() {
    assertThat(DOCUMENT.findValuesAsString("$ref"))
        .isNotEmpty()
        .allSatisfy(name -> assertThat(DOCUMENT.at(name.substring(1)).has("properties")).isTrue());
  }

  @Test
  void everyRouteNamesThePartsOfItsPathAndItsAnswer() {
    for (Endpoint endpoint : Product.endpoints()) {
      List<String> parts =
          Pattern.compile("\\{(\\w+)}")
              .matcher(endpoint.path())
              .results()
              .map(part -> part.group(1))
              .toList();
      JsonNode described =
          DOCUMENT.get("paths").get(endpoint.path()).get(endpoint.verb().toLowerCase(Locale.ROOT));
      Route route = endpoint.method().getAnnotation(Route.class);

      assertThat(described.get("parameters").findValuesAsString("name"))
          .as(endpoint.path())
          .containsAll(parts);
      if (endpoint.method().getReturnType() == Response.class) {
        assertThat(route.answer().isRecord() || route.file().length > 0)
            .as(endpoint.path())
            .isTrue();
      }
    }
  }
}
