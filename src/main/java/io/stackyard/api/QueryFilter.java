package io.stackyard.api;

import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import jakarta.annotation.Priority;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.ext.Provider;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Refuses a query parameter that its route does not have, since a misspelt one would silently mean
 * its default.
 */
@Provider
@Priority(Priorities.USER)
public class QueryFilter implements ContainerRequestFilter {
  @Context ResourceInfo route;

  /** The parameters of a route with what they mean, less those that every list has. */
  public static Map<String, String> declared(Method method) {
    Map<String, String> query = new LinkedHashMap<>();
    Stream.of(method.getParameters())
        .flatMap(parameter -> Stream.ofNullable(parameter.getAnnotation(QueryParam.class)))
        .forEach(parameter -> query.put(parameter.value(), ""));
    explained(method).forEach(parameter -> query.put(parameter.name(), parameter.means()));
    return query;
  }

  private static Stream<Route.Query> explained(Method method) {
    return Stream.ofNullable(method.getAnnotation(Route.class))
        .flatMap(each -> Stream.of(each.query()));
  }

  @Override
  public void filter(ContainerRequestContext request) {
    Method method = route.getResourceMethod();
    for (String name : request.getUriInfo().getQueryParameters().keySet()) {
      List<String> known = new ArrayList<>(declared(method).keySet());
      if (method.getReturnType() == Listing.class) {
        known.addAll(List.of("offset", "limit"));
      }
      if (!name.isEmpty()
          && !known.contains(name)
          && explained(method).noneMatch(each -> each.also().equals(name))) {
        throw BadInputException.plain(
            "There is no query parameter "
                + Names.quote(name)
                + (known.isEmpty()
                    ? ". This route takes none."
                    : ". Use " + String.join(", ", known) + "."));
      }
    }
  }
}
