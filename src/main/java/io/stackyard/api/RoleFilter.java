package io.stackyard.api;

import io.stackyard.store.Role;
import jakarta.annotation.Priority;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;
import java.lang.reflect.Method;
import java.util.Set;

/**
 * Enforces {@link RolesAllowed}. A class's role covers reading only, so that a route that changes
 * something and names no role of its own is the administrator's.
 */
@Provider
@Priority(Priorities.AUTHORIZATION)
public class RoleFilter implements ContainerRequestFilter {
  private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

  @Context ResourceInfo route;

  @Override
  public void filter(ContainerRequestContext request) {
    String role = roleFor(route.getResourceMethod(), request.getMethod());
    if (!request.getSecurityContext().isUserInRole(role)) {
      request.abortWith(
          ProblemDocument.of(Response.Status.FORBIDDEN, "This needs the role " + role + "."));
    }
  }

  public static String roleFor(Method method, String verb) {
    RolesAllowed own = method.getAnnotation(RolesAllowed.class);
    if (own != null) {
      return own.value()[0];
    }
    RolesAllowed common = method.getDeclaringClass().getAnnotation(RolesAllowed.class);
    return common == null
            || (common.value()[0].equals(Role.VIEWER.word()) && !READING.contains(verb))
        ? Role.ADMINISTRATOR.word()
        : common.value()[0];
  }
}
