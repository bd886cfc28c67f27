package io.stackyard.web.security;

import io.stackyard.store.SiteScope;
import jakarta.security.enterprise.CallerPrincipal;
import jakarta.servlet.http.HttpServletRequest;

/** The name behind one request, with its sites as they are at that moment. */
final class Caller extends CallerPrincipal {
  private static final long serialVersionUID = 1;

  private final transient SiteScope sites;

  Caller(String name, SiteScope sites) {
    super(name);
    this.sites = sites;
  }

  void attachTo(HttpServletRequest request) {
    request.setAttribute(Caller.class.getName(), this);
  }

  /** An open address has no caller, and sees what the server itself does. */
  static SiteScope scopeOf(HttpServletRequest request) {
    return request.getAttribute(Caller.class.getName()) instanceof Caller caller
        ? caller.sites
        : SiteScope.ALL;
  }
}
