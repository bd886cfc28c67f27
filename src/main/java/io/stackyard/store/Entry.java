package io.stackyard.store;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One line of a site's journal: who did what, and when.
 *
 * @param action a word such as {@code import} or {@code release}
 * @param reference makes a repeated request count once
 */
public record Entry(
    long id,
    Instant at,
    String actor,
    String action,
    @Nullable Long runId,
    @Nullable String reference,
    Map<String, String> detail,
    String hash) {
  /** Blank if the entry has none of this name. */
  public String noted(DetailName name) {
    return detail.getOrDefault(name.spelling(), "");
  }
}
