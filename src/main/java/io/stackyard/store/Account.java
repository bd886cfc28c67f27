package io.stackyard.store;

import java.time.Instant;

/**
 * A user, or an API token.
 *
 * @param secret a hash of the password or token
 */
public record Account(
    String name, boolean token, Role role, String secret, String changedBy, Instant changedAt) {}
