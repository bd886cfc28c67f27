package io.stackyard.operation;

import io.stackyard.store.Site;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the sender of files says about them.
 *
 * @param takenAt when the stock was exported, given the site and the time of the files' arrival. It
 *     is empty if that is left to the file's name or to the site.
 * @param arrived when the files came, if they have been waiting
 * @param confirmed whether they may remove most of the stock, or rename most products
 */
public record ImportTerms(
    BiFunction<Site, Instant, Optional<Instant>> takenAt,
    @Nullable Instant arrived,
    boolean confirmed) {
  public static final ImportTerms NONE =
      new ImportTerms((site, arrived) -> Optional.empty(), null, false);

  /** The files are true at this moment, however much they change. */
  public static final ImportTerms NOW =
      new ImportTerms((site, arrived) -> Optional.of(arrived), null, true);

  ImportTerms arrivedAt(Instant moment) {
    return new ImportTerms(takenAt, moment, confirmed);
  }
}
