package io.stackyard.stacks.web;

import io.stackyard.testing.Client;
import io.stackyard.testing.Server;
import java.util.regex.Pattern;

/** Counts the SQL statements behind a page, by the server's own metric. */
public final class Queries {
  private static final Pattern COUNTER =
      Pattern.compile("(?m)^stackyard_sql_statements_total (\\d+)");
  private static final int TRIES = 5;

  private final Client api;
  private final Client pages;
  private final long ofReadingTheMetric;

  public Queries(Server server) {
    api = server.admin();
    pages = server.loggedIn("admin");
    ofReadingTheMetric = fewest(() -> {});
  }

  public long of(String page) {
    return fewest(() -> pages.get(page).expect(200)) - ofReadingTheMetric;
  }

  /** The server's background work and a cold cache only ever add statements. */
  private long fewest(Runnable work) {
    long fewest = Long.MAX_VALUE;
    long before = counter();
    for (int i = 0; i < TRIES; i++) {
      work.run();
      long after = counter();
      fewest = Math.min(fewest, after - before);
      before = after;
    }
    return fewest;
  }

  private long counter() {
    return Long.parseLong(
        COUNTER
            .matcher(api.get("/api/metrics").expect(200).text())
            .results()
            .findFirst()
            .orElseThrow()
            .group(1));
  }
}
