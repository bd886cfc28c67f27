package io.stackyard.api;

import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.store.Role;
import io.stackyard.store.Site;
import io.stackyard.store.SiteScope;
import jakarta.annotation.Priority;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.Provider;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Enforces {@link RolesAllowed}, and turns away a caller from the path of a site or run that is
 * hidden from them before the body is read. The store does the hiding: see {@link SiteScope}.
 */
@Provider
@ApplicationScoped
@Priority(Priorities.AUTHORIZATION)
public class RoleFilter implements ContainerRequestFilter {
  private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

  @Inject Sites sites;
  @Inject Runs runs;
  @Context ResourceInfo route;

  @Override
  public void filter(ContainerRequestContext request) {
    Role role = Role.named(roleFor(route.getResourceMethod(), request.getMethod()));
    SiteScope scope = SiteScope.current();
    boolean withinASite = scope.limited() && siteOf(request.getUriInfo()).isPresent();
    if (!request.getSecurityContext().isUserInRole(role.word())) {
      refuse(request, "This needs the role " + role.word() + ".");
    } else if (!withinASite && !scope.allowsOutsideASite(role)) {
      refuse(request, "This needs an administrator of all sites.");
    }
  }

  /**
   * A class's role of viewer covers reading only. A route without a rule is the administrator's.
   */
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

  /** The site that the path names, itself or by one of its runs. It throws if there is no such. */
  private Optional<Site> siteOf(UriInfo address) {
    MultivaluedMap<String, String> parameters = address.getPathParameters();
    if (parameters.containsKey("site")) {
      return Optional.of(sites.named(parameters.getFirst("site")));
    }
    return address.getPath().startsWith("runs/")
        ? Optional.of(sites.of(runs.get(NumberUtils.toLong(parameters.getFirst("id")))))
        : Optional.empty();
  }

  private static void refuse(ContainerRequestContext request, String reason) {
    request.abortWith(ProblemDocument.of(Response.Status.FORBIDDEN, reason));
  }
}
