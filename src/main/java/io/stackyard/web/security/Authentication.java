package io.stackyard.web.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stackyard.operation.DriverPass;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Inject;
import jakarta.interceptor.Interceptor;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.credential.Credential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStoreHandler;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Base64;
import java.util.Optional;

/**
 * Names the caller of each request, afresh, so that a change of rights or password counts at once.
 * The {@link Gate} turns away those who have no name. As an alternative, it comes before the OpenID
 * Connect mechanism, and hands that only its own address.
 */
@Alternative
@Priority(Interceptor.Priority.APPLICATION)
@ApplicationScoped
public class Authentication implements HttpAuthenticationMechanism {
  /** The request's attribute for a failure that kept the caller from being named. */
  static final String FAILURE = Authentication.class.getName();

  @Inject IdentityStoreHandler stores;
  @Inject IdentityProvider provider;
  @Inject CodeFlow signOn;

  @Override
  public AuthenticationStatus validateRequest(
      HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) {
    if (provider.isConfigured() && Requests.path(request).equals(SignOnServlet.PATH)) {
      return signOn.step(request, response, context);
    }
    try {
      CredentialValidationResult result =
          credential(request)
              .map(stores::validate)
              .orElse(CredentialValidationResult.NOT_VALIDATED_RESULT);
      if (!(result.getCallerPrincipal() instanceof Caller caller)) {
        return context.doNothing();
      }
      caller.attachTo(request);
      return context.notifyContainerAboutLogin(caller.getName(), result.getCallerGroups());
    } catch (RuntimeException e) {
      request.setAttribute(FAILURE, e);
      return context.doNothing();
    }
  }

  private static Optional<? extends Credential> credential(HttpServletRequest request) {
    if (Requests.isOpen(request)) {
      return Optional.empty();
    }
    String header = request.getHeader("Authorization");
    if (Requests.isApi(request) && header != null) {
      return fromHeader(header, Requests.address(request));
    }
    if (Requests.isHandheld(request)) {
      return Logins.remembered(request)
          .flatMap(
              login ->
                  DriverPass.read(request.getHeader(DriverPass.HEADER))
                      .map(pass -> new Logins.Handheld(login, pass, Requests.path(request))));
    }
    // A page may link to the API's downloads, but a cookie alone changes nothing there.
    return Requests.isApi(request) && !Requests.onlyReads(request)
        ? Optional.empty()
        : Logins.remembered(request);
  }

  private static Optional<Credential> fromHeader(String header, String address) {
    String[] words = header.strip().split(" +", 2);
    if (words.length == 2 && words[0].equalsIgnoreCase("Bearer")) {
      return Optional.of(new Logins.Token(words[1]));
    }
    if (words.length < 2 || !words[0].equalsIgnoreCase("Basic")) {
      return Optional.empty();
    }
    try {
      String[] pair = new String(Base64.getDecoder().decode(words[1]), UTF_8).split(":", 2);
      return pair.length == 2
          ? Optional.of(new Logins.Password(pair[0], pair[1], address))
          : Optional.empty();
    } catch (IllegalArgumentException notBase64) {
      return Optional.empty();
    }
  }
}
