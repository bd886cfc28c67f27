package io.stackyard.operation;

import io.stackyard.store.Detail;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.BadInputException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/**
 * Imports the files that other programs leave for a site. Each zip or workbook is one import, and
 * the loose files together are another. Afterwards they lie in {@code taken} or in {@code refused}.
 */
@ApplicationScoped
public class Inbox {
  static final String REFUSED = "refuse";

  private static final Pattern BUNDLE =
      Pattern.compile(".*\\.(zip|xlsx|xlsm|xls)", Pattern.CASE_INSENSITIVE);
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH-mm-ss.SSSSSS");
  private static final String ACTOR = "(inbox)";
  private static final int KEPT_DELIVERIES = 60;

  private final Map<Long, Object> busy = new ConcurrentHashMap<>();

  @Inject SiteFolders folders;
  @Inject SiteStore store;
  @Inject Imports imports;
  @Inject Clock clock;

  public void take(Site site, BooleanSupplier cancelled) {
    synchronized (busy.computeIfAbsent(site.id(), id -> new Object())) {
      try {
        Path claimed = folders.folder(site, "work/incoming");
        // What a killed server had claimed comes first. Importing it twice changes nothing.
        importClaimed(site, claimed);
        claim(site, claimed, cancelled);
        importClaimed(site, claimed);
        prune(folders.folder(site, "taken"));
      } catch (IOException e) {
        throw new UncheckedIOException("The inbox of " + site.name() + " cannot be read", e);
      }
    }
  }

  private void claim(Site site, Path claimed, BooleanSupplier cancelled) throws IOException {
    Duration quiet = Duration.ofMillis(Long.getLong("stackyard.inbox.quietMillis", 5_000));
    List<Path> files = Arrivals.complete(folders.inbox(site), quiet, cancelled);
    String stamp = STAMP.format(clock.instant().atZone(site.zone()));
    Path loose = null;
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      Path delivery = claimed.resolve("%s-%03d".formatted(stamp, i));
      if (!isBundle(file)) {
        loose = Objects.requireNonNullElse(loose, delivery);
        delivery = loose;
      }
      Files.move(file, Files.createDirectories(delivery).resolve(file.getFileName()));
    }
  }

  private void importClaimed(Site site, Path claimed) throws IOException {
    for (Path delivery : sorted(claimed)) {
      List<Path> files = sorted(delivery);
      String shelf = "taken";
      try {
        if (!files.isEmpty()) {
          imports.take(
              site.name(),
              ACTOR,
              isBundle(files.get(0)) ? files.get(0) : delivery,
              options -> options);
        }
      } catch (BadInputException | ConflictException refused) {
        shelf = "refused";
        Files.writeString(delivery.resolve("problems.txt"), refused.getMessage() + "\n");
        noteRefusal(site, delivery, files, String.valueOf(refused.getMessage()));
      }
      Files.move(delivery, folders.folder(site, shelf).resolve(delivery.getFileName()));
    }
  }

  private void noteRefusal(Site site, Path delivery, List<Path> files, String problems) {
    store.change(
        site.id(),
        ACTOR,
        REFUSED,
        change -> {
          change.note(
              Detail.FILES,
              files.stream()
                  .map(f -> f.getFileName().toString())
                  .collect(Collectors.joining(", ")));
          change.note(Detail.FOLDER, "refused/" + delivery.getFileName());
          change.note(Detail.REASON, problems.lines().findFirst().orElse(""));
        });
  }

  /** The history holds all that they said, so only the latest files are worth their room. */
  private static void prune(Path taken) throws IOException {
    List<Path> deliveries = sorted(taken);
    for (Path old : deliveries.subList(0, Math.max(0, deliveries.size() - KEPT_DELIVERIES))) {
      PathUtils.delete(old);
    }
  }

  private static boolean isBundle(Path file) {
    return BUNDLE.matcher(file.getFileName().toString()).matches();
  }

  private static List<Path> sorted(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    }
  }
}
