package io.stackyard.stacks.operation.outbound;

import io.stackyard.catalog.Json;
import io.stackyard.operation.SiteFolders;
import io.stackyard.store.Disk;
import io.stackyard.store.FeedPositions;
import io.stackyard.store.Site;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.commons.lang3.StringUtils;

/**
 * Writes the feed to the outbox, in numbered files with no gap and no repeat. A file is written
 * aside, then counted, and only then moved in. So whatever a kill interrupts, a counted file that
 * is still aside goes out next, and one that a reader has taken away is never written again.
 */
@ApplicationScoped
public class FeedFiles {
  private static final int EVENTS_IN_A_FILE = 1000;
  private static final int FILES_AT_ONCE = 50;

  @Inject Feed feed;
  @Inject FeedPositions positions;
  @Inject SiteFolders folders;

  /** The caller sees to it that only one node does this at a time. */
  public void write(Site site) {
    if (!site.settings().outbox().events()) {
      return;
    }
    try {
      FeedPositions.Position at = positions.of(site);
      publish(site, at.file());
      for (int files = 0; files < FILES_AT_ONCE; files++) {
        Feed.FeedPage page = feed.after(site, at.event(), EVENTS_IN_A_FILE);
        if (page.items().isEmpty()) {
          return;
        }
        at = new FeedPositions.Position(at.file() + 1, page.next());
        Files.writeString(
            aside(site, at.file()),
            Json.write(page),
            StandardOpenOption.CREATE,
            StandardOpenOption.TRUNCATE_EXISTING,
            StandardOpenOption.SYNC);
        positions.set(site, at);
        publish(site, at.file());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void publish(Site site, long number) throws IOException {
    Path file = aside(site, number);
    if (Files.exists(file)) {
      Disk.moveIn(file, folders.folder(site, "outbox/events").resolve(file.getFileName()));
    }
  }

  private Path aside(Site site, long number) {
    return folders
        .folder(site, "work")
        .resolve("events-" + StringUtils.leftPad(Long.toString(number), 9, '0') + ".json");
  }
}
