package io.stackyard.web.security;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationException;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContextWrapper;
import jakarta.security.enterprise.authentication.mechanism.http.openid.OpenIdConstant;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Has Jakarta Security's OpenID Connect mechanism run the authorization code flow: it sends the
 * browser to the provider, and checks the state, the nonce and the tokens when it comes back. Its
 * verdict goes to the {@link SignOnServlet} and not to the container, which would take the
 * provider's groups for roles.
 */
@ApplicationScoped
public class CodeFlow {
  private static final Logger LOG = Logger.getLogger(CodeFlow.class.getName());
  private static final String VERDICT = CodeFlow.class.getName() + ".verdict";
  private static final String NEXT = CodeFlow.class.getName() + ".next";

  @Inject BeanManager beans;

  AuthenticationStatus step(
      HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) {
    if (request.getParameter(OpenIdConstant.STATE) == null) {
      request.getSession().setAttribute(NEXT, Objects.toString(request.getParameter("next"), ""));
    }
    try {
      return mechanism()
          .validateRequest(
              asAddressed(request),
              LoggedOut.isMarked(request) ? askingAgain(response) : response,
              new Withheld(context));
    } catch (AuthenticationException | RuntimeException e) {
      LOG.log(Level.WARNING, "Single sign-on failed", e);
      return context.doNothing();
    }
  }

  /** The page that the user wanted, if this browser has begun a sign-on. */
  static Optional<String> next(HttpServletRequest request) {
    return Optional.ofNullable(request.getSession(false))
        .map(session -> (String) session.getAttribute(NEXT));
  }

  /** The name and the groups that the provider has vouched for in this request. */
  static Optional<CredentialValidationResult> verdict(HttpServletRequest request) {
    return Optional.ofNullable((CredentialValidationResult) request.getAttribute(VERDICT))
        .filter(result -> result.getStatus() == CredentialValidationResult.Status.VALID);
  }

  /** It has no qualifier before Jakarta Security 4, and so is found as the one that is not ours. */
  private HttpAuthenticationMechanism mechanism() {
    Bean<?> bean =
        beans.getBeans(HttpAuthenticationMechanism.class, Any.Literal.INSTANCE).stream()
            .filter(each -> !each.isAlternative())
            .findAny()
            .orElseThrow();
    return (HttpAuthenticationMechanism)
        beans.getReference(
            bean, HttpAuthenticationMechanism.class, beans.createCreationalContext(bean));
  }

  /** Behind a proxy for TLS, the server's own idea of its address would end in port 80. */
  private static HttpServletRequest asAddressed(HttpServletRequest request) {
    return new HttpServletRequestWrapper(request) {
      @Override
      @SuppressWarnings("JdkObsolete") // The servlet API's type.
      public StringBuffer getRequestURL() {
        return new StringBuffer(getScheme() + "://" + getHeader("Host") + getRequestURI());
      }
    };
  }

  private static HttpServletResponse askingAgain(HttpServletResponse response) {
    return new HttpServletResponseWrapper(response) {
      @Override
      public void sendRedirect(String location) throws IOException {
        super.sendRedirect(location + "&prompt=login");
      }
    };
  }

  /** Lets the mechanism start a login, and keeps the outcome from the container. */
  private static final class Withheld extends HttpMessageContextWrapper {
    Withheld(HttpMessageContext context) {
      super(context);
    }

    @Override
    public boolean isProtected() {
      return true;
    }

    @Override
    public HttpServletRequest getRequest() {
      return asAddressed(super.getRequest());
    }

    @Override
    public void setRegisterSession(String name, Set<String> groups) {
      // Logins keeps the session, so that a change of rights counts at once.
    }

    @Override
    public AuthenticationStatus notifyContainerAboutLogin(CredentialValidationResult result) {
      getRequest().setAttribute(VERDICT, result);
      return doNothing();
    }
  }
}
