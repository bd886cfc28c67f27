package io.stackyard.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;

/** How far the events of each site have gone out as files. */
@ApplicationScoped
public class FeedPositions {
  /** The number of the last file, and the last event that it covers. */
  public record Position(long file, long event) {}

  @Inject Database database;

  public Position of(Site site) {
    return row(site)
        .map(row -> new Position(row.fileCount, row.lastEvent))
        .orElse(new Position(0, 0));
  }

  public void set(Site site, Position position) {
    database.run(
        session -> {
          FeedFileRow row = row(site).orElseGet(FeedFileRow::new);
          row.siteId = site.id();
          row.fileCount = position.file();
          row.lastEvent = position.event();
          session.merge(row);
        });
  }

  private Optional<FeedFileRow> row(Site site) {
    return database
        .select(Page.ALL, "from FeedFileRow where siteId = ?1", FeedFileRow.class, site.id())
        .stream()
        .findFirst();
  }
}
