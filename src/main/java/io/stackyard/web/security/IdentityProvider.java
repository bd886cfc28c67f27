package io.stackyard.web.security;

import io.stackyard.operation.SignOnSettings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import jakarta.security.enterprise.authentication.mechanism.http.OpenIdAuthenticationMechanismDefinition;
import jakarta.security.enterprise.authentication.mechanism.http.openid.ClaimsDefinition;
import java.util.Optional;

/**
 * Configures Jakarta Security's OpenID Connect mechanism from the environment. The expressions are
 * evaluated at the first single sign-on, so a server without a provider never meets them.
 */
@Named
@ApplicationScoped
@OpenIdAuthenticationMechanismDefinition(
    providerURI = "${identityProvider.settings().issuer()}",
    clientId = "${identityProvider.settings().clientId()}",
    clientSecret = "${identityProvider.settings().clientSecret()}",
    scopeExpression = "${identityProvider.settings().scopes()}",
    redirectURI = "${baseURL}" + SignOnServlet.PATH,
    jwksConnectTimeout = IdentityProvider.PATIENCE_MILLIS,
    jwksReadTimeout = IdentityProvider.PATIENCE_MILLIS,
    claimsDefinition =
        @ClaimsDefinition(
            callerNameClaim = "${identityProvider.settings().nameClaim()}",
            callerGroupsClaim = "${identityProvider.settings().groupsClaim()}"))
public class IdentityProvider {
  static final int PATIENCE_MILLIS = 10_000;

  private final Optional<SignOnSettings> settings = SignOnSettings.from(System.getenv());

  public boolean isConfigured() {
    return settings.isPresent();
  }

  public SignOnSettings settings() {
    return settings.orElseThrow();
  }
}
