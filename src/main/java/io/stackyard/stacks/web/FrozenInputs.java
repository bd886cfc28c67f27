package io.stackyard.stacks.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.stackyard.operation.Runs;
import io.stackyard.store.Run;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;

/** The inputs of the runs that people are looking at. A run never changes, so they can be kept. */
@ApplicationScoped
public class FrozenInputs {
  private static final int CACHED_ROWS = 100_000;

  private final Cache<Long, DataSet> cache =
      Caffeine.newBuilder()
          .maximumWeight(CACHED_ROWS)
          .expireAfterAccess(Duration.ofMinutes(20))
          .executor(Runnable::run)
          .weigher(
              (Long id, DataSet input) ->
                  input.tables().values().stream().mapToInt(table -> table.rows().size()).sum())
          .build();

  @Inject Runs runs;

  DataSet of(Run run) {
    return cache.get(run.id(), id -> runs.input(run));
  }
}
