package io.stackyard.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.api.openapi.Endpoint;
import io.stackyard.testing.Product;
import jakarta.annotation.security.RolesAllowed;
import jakarta.servlet.annotation.WebServlet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every route says who may call it, and at which site. {@code RightsIT} then calls them all. */
class RouteRulesTest {
  @Test
  void everyRouteNamesItsRole() {
    assertThat(Product.endpoints())
        .as("routes without @RolesAllowed. A class's role of viewer covers GET only")
        .isNotEmpty()
        .filteredOn(route -> !namesItsRole(route))
        .isEmpty();
  }

  private static boolean namesItsRole(Endpoint route) {
    RolesAllowed common = route.method().getDeclaringClass().getAnnotation(RolesAllowed.class);
    return route.method().isAnnotationPresent(RolesAllowed.class)
        || (common != null && (route.verb().equals("GET") || !common.value()[0].equals("viewer")));
  }

  @Test
  void everyRouteBelongsToASiteOrToTheAdministratorOfAllSites() {
    assertThat(
            Product.endpoints().stream()
                .filter(route -> !route.path().matches("/api/(sites/\\{site}|runs/\\{id})(/.*)?"))
                .filter(
                    route ->
                        !RoleFilter.roleFor(route.method(), route.verb()).equals("administrator"))
                .map(route -> route.verb() + " " + route.path()))
        .as("routes for which RightsIT must show that they tell nothing of other sites")
        .containsExactlyInAnyOrder("GET /api/sites", "GET /api/metrics", "GET /api/openapi.json");
  }

  @Test
  void noServletIsAddedWithoutARule() {
    assertThat(
            Product.CLASSES.stream()
                .filter(type -> type.isAnnotatedWith(WebServlet.class))
                .flatMap(type -> Stream.of(type.getAnnotationOfType(WebServlet.class).value())))
        .as("servlets, which check the role themselves. Add a new one to RightsIT, and here")
        .containsExactlyInAnyOrder(
            "/health", "/error", "/login", "/login/openid", "/logout", "/import/files");
  }
}
