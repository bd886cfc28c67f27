package io.stackyard.stacks.operation.floor;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Who books something, and what they say about it.
 *
 * @param reference makes a request that is sent again count once. A blank one is none.
 * @param at when it happened, if that was not just now
 * @param manages whether they are a manager
 */
public record Sender(
    String actor, @Nullable String reference, @Nullable Instant at, boolean manages) {
  public static Sender of(String actor) {
    return new Sender(actor, null, null, false);
  }

  public Sender under(@Nullable String other) {
    return new Sender(actor, other, at, manages);
  }
}
