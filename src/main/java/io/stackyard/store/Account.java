package io.stackyard.store;

import java.time.Instant;

/**
 * A user, or an API token.
 *
 * @param secret a hash of the password or token, or of who the user is to the identity provider
 */
public record Account(
    String name, boolean token, Rights rights, String secret, String changedBy, Instant changedAt) {
  /** Starts the secret of a user of single sign-on. No password's hash starts so. */
  public static final String FEDERATED = "openid:";

  public Role role() {
    return rights.role();
  }

  /** Whether the identity provider, and not a password, vouches for this user. */
  public boolean federated() {
    return secret.startsWith(FEDERATED);
  }
}
