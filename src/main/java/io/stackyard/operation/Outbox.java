package io.stackyard.operation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.stackyard.store.Change;
import io.stackyard.store.Detail;
import io.stackyard.store.Disk;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.store.Standing;
import io.stackyard.tables.SheetWriter;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Leaves each released plan where other programs fetch it, whole or not at all. */
@ApplicationScoped
public class Outbox {
  private static final Logger LOG = Logger.getLogger(Outbox.class.getName());
  private static final String DELIVERED = "deliver";
  private static final Duration STILL_WANTED = Duration.ofDays(3);

  private static final Pattern OWN_FILE =
      Pattern.compile("events-\\d+\\.json|.*-run-\\d+\\.(csv|json)");

  private final Map<Long, Map.Entry<LocalDate, Integer>> pruned = new ConcurrentHashMap<>();

  @Inject SiteFolders folders;
  @Inject SiteStore store;
  @Inject Journal journal;
  @Inject Runs runs;
  @Inject Releases releases;
  @Inject Clock clock;

  /** The recent releases that a kill or a full disk kept from the outbox, the oldest first. */
  List<Entry> undelivered(Site site) {
    Instant from = clock.instant().minus(STILL_WANTED);
    Set<String> delivered =
        journal.since(site, DELIVERED, from).stream()
            .map(delivery -> requireNonNull(delivery.reference()))
            .collect(Collectors.toSet());
    return Stream.of(Releases.RELEASED, Releases.REPAIRED)
        .flatMap(action -> journal.since(site, action, from).stream())
        .filter(release -> !delivered.contains(reference(release)))
        .filter(release -> releases.standing(runOf(release)) == Standing.RELEASED)
        .sorted(Comparator.comparingLong(Entry::id))
        .toList();
  }

  /** Writes and removes the files that a kill or a failure came between. */
  public void catchUp(Site site) {
    undelivered(site)
        .forEach(release -> deliver(site, release, () -> runs.outcome(runOf(release))));
    for (Entry withdrawal :
        journal.since(site, Releases.WITHDRAWN, clock.instant().minus(STILL_WANTED))) {
      Run run = runOf(withdrawal);
      if (Files.exists(folders.outbox(site).resolve(name(run) + ".json"))
          && releases.standing(run) == Standing.WITHDRAWN) {
        // Under the lock, so that a release that comes meanwhile keeps its files.
        store.change(
            site.id(),
            withdrawal.actor(),
            Releases.WITHDRAWN,
            change -> releases.outOfForce(site, run).forEach(each -> recall(site, each)));
      }
    }
  }

  /** Once a day, removes the files that nobody has fetched within the site's time. */
  public void prune(Site site) {
    Instant now = clock.instant();
    Map.Entry<LocalDate, Integer> terms =
        Map.entry(site.dayOf(now), site.settings().outbox().days());
    Path outbox = folders.path(site, "outbox");
    if (terms.equals(pruned.put(site.id(), terms)) || !Files.isDirectory(outbox)) {
      return;
    }
    Instant first = now.minus(Duration.ofDays(site.settings().outbox().days()));
    try (Stream<Path> old =
        Files.find(
            outbox,
            2,
            (file, about) ->
                about.isRegularFile()
                    && OWN_FILE.matcher(file.getFileName().toString()).matches()
                    && about.lastModifiedTime().toInstant().isBefore(first))) {
      for (Path file : old.toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Never throws, since the release stands whether or not its file could be written yet. */
  void deliver(Site site, Entry release, Supplier<Outcome<?>> plan) {
    try {
      store.change(site.id(), release.actor(), DELIVERED, change -> deliver(change, release, plan));
    } catch (RuntimeException e) {
      LOG.log(Level.WARNING, "A released plan did not reach the outbox of " + site.name(), e);
    }
  }

  private void deliver(Change change, Entry release, Supplier<Outcome<?>> plan) {
    Run run = runOf(release);
    // Since it was found, another node may have delivered it, or a manager withdrawn it.
    if (journal.find(change.site(), reference(release)).isPresent()
        || releases.standing(run) != Standing.RELEASED) {
      return;
    }
    try {
      ByteArrayOutputStream csv = new ByteArrayOutputStream();
      SheetWriter.csv(plan.get().sheets().get(0), csv);
      publish(change.site(), name(run) + ".json", runs.json(run).orElseThrow().getBytes(UTF_8));
      publish(change.site(), name(run) + ".csv", csv.toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    change.concerns(run.id());
    change.refer(reference(release));
    change.note(Detail.FILE, name(run) + ".csv");
  }

  /** Removes the files of a plan that is out of force, if nobody has fetched them. */
  void recall(Site site, Run run) {
    try {
      for (String ending : List.of(".csv", ".json")) {
        Files.deleteIfExists(folders.outbox(site).resolve(name(run) + ending));
      }
    } catch (IOException | UncheckedIOException e) {
      LOG.log(Level.WARNING, "A withdrawn plan is still in the outbox of " + site.name(), e);
    }
  }

  private void publish(Site site, String name, byte[] content) throws IOException {
    // Always the same name, under the site's lock, so that kills leave no pile of them.
    Path partial = folders.folder(site, "work").resolve("outgoing");
    Files.write(partial, content);
    Disk.moveIn(partial, folders.outbox(site).resolve(name));
  }

  private Run runOf(Entry entry) {
    return runs.get(requireNonNull(entry.runId()));
  }

  private static String name(Run run) {
    return run.order().planner() + "-" + run.order().date() + "-run-" + run.id();
  }

  private static String reference(Entry release) {
    return "deliver/" + release.id();
  }
}
