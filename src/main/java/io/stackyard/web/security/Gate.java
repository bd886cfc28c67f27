package io.stackyard.web.security;

import io.stackyard.store.SiteScope;
import io.stackyard.web.Address;
import io.stackyard.web.Failure;
import io.stackyard.web.Router;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Every request passes here. It needs a login, sees only its caller's sites, and may change nothing
 * for a page of another origin.
 */
@WebFilter("/*")
public class Gate extends HttpFilter {
  private static final long serialVersionUID = 1;

  @Inject Router router;
  @Inject ErrorPage errorPage;

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException {
    protect(request, response);
    Caller.scopeOf(request).enter();
    try {
      if (request.getAttribute(Authentication.FAILURE) instanceof RuntimeException failure) {
        throw failure;
      }
      if (!Requests.onlyReads(request) && Requests.isCrossSite(request)) {
        errorPage.send(
            request, response, Failure.of(HttpServletResponse.SC_FORBIDDEN, "error.crossSite"));
      } else if (!Requests.isOpen(request) && request.getUserPrincipal() == null) {
        askForLogin(request, response);
      } else if (Requests.isApi(request)
          || Requests.isStatic(request)
          || !router.serves(Requests.path(request), request, response)) {
        chain.doFilter(request, response);
      }
    } catch (ServletException | RuntimeException e) {
      Failure failure = Failure.of(e);
      if (!response.isCommitted()) {
        response.reset();
        protect(request, response);
        errorPage.send(request, response, failure);
      }
    } finally {
      SiteScope.leave();
    }
  }

  /** PrimeFaces adds a page's content security policy, since it holds the nonce. See web.xml. */
  private static void protect(HttpServletRequest request, HttpServletResponse response) {
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("X-Frame-Options", "DENY");
    response.setHeader("Referrer-Policy", "same-origin");
    if (!Requests.path(request).startsWith("/jakarta.faces.resource/")) {
      // The back button then loads a page anew, and shows nothing after a logout.
      response.setHeader("Cache-Control", Requests.isStatic(request) ? "no-cache" : "no-store");
    }
  }

  private void askForLogin(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    if (Requests.isApi(request)) {
      // A browser would meet Basic with a dialog of its own.
      String scheme = Requests.isHandheld(request) ? "Cookie" : "Basic";
      response.setHeader("WWW-Authenticate", scheme + " realm=\"Stackyard\", charset=\"UTF-8\"");
      errorPage.send(
          request, response, Failure.of(HttpServletResponse.SC_UNAUTHORIZED, "error.login"));
      return;
    }
    Address wanted = Address.of(Requests.path(request), request.getQueryString());
    Address login = Address.of("/login").with("next", wanted.path().equals("/") ? "" : wanted);
    if (Requests.isAjax(request)) {
      response.setContentType("text/xml;charset=UTF-8");
      String url = StringEscapeUtils.escapeXml10(login.with("expired", "yes").toString());
      response
          .getWriter()
          .write("<partial-response><redirect url=\"" + url + "\"/></partial-response>");
    } else {
      login.redirect(response);
    }
  }
}
