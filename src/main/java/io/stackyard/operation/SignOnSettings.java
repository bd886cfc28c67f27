package io.stackyard.operation;

import io.stackyard.tables.BadInputException;
import java.util.Map;
import java.util.Optional;

/**
 * How to reach the company's OpenID Connect provider, and what its groups mean.
 *
 * @param scopes separated by spaces
 */
public record SignOnSettings(
    String issuer,
    String clientId,
    String clientSecret,
    String scopes,
    String nameClaim,
    String groupsClaim,
    GroupRights groups) {
  private static final String PREFIX = "STACKYARD_OIDC_";

  /** Empty where single sign-on is not configured. Half a configuration is refused. */
  public static Optional<SignOnSettings> from(Map<String, String> environment) {
    if (environment.entrySet().stream()
        .noneMatch(each -> each.getKey().startsWith(PREFIX) && !each.getValue().isBlank())) {
      return Optional.empty();
    }
    String issuer = required(environment, "ISSUER");
    if (!Sites.isWebAddress(issuer)) {
      throw BadInputException.plain(
          PREFIX + "ISSUER must be an address that starts with https://.");
    }
    return Optional.of(
        new SignOnSettings(
            issuer,
            required(environment, "CLIENT_ID"),
            required(environment, "CLIENT_SECRET"),
            given(environment, "SCOPES").orElse("openid profile"),
            given(environment, "NAME_CLAIM").orElse("preferred_username"),
            given(environment, "GROUPS_CLAIM").orElse("groups"),
            GroupRights.parse(PREFIX + "GROUPS", required(environment, "GROUPS"))));
  }

  private static Optional<String> given(Map<String, String> environment, String name) {
    return Optional.ofNullable(environment.get(PREFIX + name))
        .map(String::strip)
        .filter(value -> !value.isEmpty());
  }

  private static String required(Map<String, String> environment, String name) {
    return given(environment, name)
        .orElseThrow(
            () -> BadInputException.plain("Single sign-on also needs " + PREFIX + name + "."));
  }

  /** Without the client's secret. */
  @Override
  public String toString() {
    return clientId + " at " + issuer;
  }
}
