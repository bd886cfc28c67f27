package io.stackyard.web.security;

import io.stackyard.operation.FederatedUsers;
import io.stackyard.operation.SignOnSettings;
import io.stackyard.store.Account;
import io.stackyard.store.Rights;
import io.stackyard.web.Address;
import jakarta.inject.Inject;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.openid.OpenIdContext;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.logging.Logger;

/** Ends a single sign-on: gives the user the rights of their groups, or says why not. */
@WebServlet(SignOnServlet.PATH)
public class SignOnServlet extends HttpServlet {
  static final String PATH = "/login/openid";

  private static final String REFUSED = "signOn";
  private static final long serialVersionUID = 1;
  private static final Logger LOG = Logger.getLogger(SignOnServlet.class.getName());

  @Inject IdentityProvider provider;
  @Inject OpenIdContext tokens;
  @Inject FederatedUsers users;
  @Inject Logins logins;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    if (!provider.isConfigured()) {
      response.sendError(HttpServletResponse.SC_NOT_FOUND);
      return;
    }
    Optional<String> next = CodeFlow.next(request);
    Optional<CredentialValidationResult> verdict = CodeFlow.verdict(request);
    Optional<String> subject = verdict.map(valid -> tokens.getSubject());
    if (next.isPresent()) {
      // The provider's tokens go with it, and a second try starts afresh.
      request.getSession().invalidate();
    }
    Address end =
        verdict.isEmpty() || subject.isEmpty()
            ? refusal("failed", next.orElse(""))
            : logIn(request, subject.get(), verdict.get(), next.orElse(""));
    if (end.query().containsKey(REFUSED)) {
      LoggedOut.mark(response);
    } else {
      LoggedOut.clear(response);
    }
    end.redirect(response);
  }

  private Address logIn(
      HttpServletRequest request, String subject, CredentialValidationResult verdict, String next) {
    SignOnSettings settings = provider.settings();
    FederatedUsers.Identity person = new FederatedUsers.Identity(settings.issuer(), subject);
    String name = verdict.getCallerPrincipal().getName();
    Optional<Rights> rights = settings.groups().of(verdict.getCallerGroups());
    if (rights.isEmpty()) {
      LOG.info(() -> "No group of " + name + " has a role: " + verdict.getCallerGroups());
      users.dismiss(person);
      return refusal("noGroup", next);
    }
    Optional<Account> user = users.admit(person, name, rights.get());
    if (user.isEmpty()) {
      LOG.info(() -> "Another account has the name " + name);
      return refusal("nameTaken", next);
    }
    logins.remember(request, user.get());
    return LoginServlet.ownPage(next);
  }

  private static Address refusal(String reason, String next) {
    return Address.of("/login").with("next", next).with(REFUSED, reason);
  }
}
