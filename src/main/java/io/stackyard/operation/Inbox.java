package io.stackyard.operation;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import io.stackyard.message.Message;
import io.stackyard.store.AwaitedTables;
import io.stackyard.store.Detail;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import io.stackyard.tables.Problem;
import io.stackyard.tables.Reading;
import io.stackyard.tables.TableSpec;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/**
 * Imports the files that other programs leave for a site. Each zip or workbook is one import, and
 * the loose files together are another. Afterwards they lie in {@code taken}, {@code refused} or
 * {@code held}.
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

  /**
   * A file's time is rounded down by up to this, and must not seem older than a count just before
   * it.
   */
  private static final Duration FILE_CLOCK_TICK = Duration.ofMillis(20);

  private final Map<Long, Object> busy = new ConcurrentHashMap<>();

  @Inject SiteFolders folders;
  @Inject SiteStore store;
  @Inject Sites sites;
  @Inject Imports imports;
  @Inject AwaitedTables awaited;
  @Inject HeldDeliveries held;
  @Inject Clock clock;

  /** After a delivery was refused or held, the next one does not wait for tomorrow's run. */
  public void takeCorrections(Site site) {
    if (!awaited.entries(site, sites.today(site)).isEmpty()) {
      take(site, () -> false);
    }
    held.shelveCorrected(site);
  }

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
      // A server that was killed while it set this delivery aside has left its reasons.
      Files.deleteIfExists(delivery.resolve(HeldDeliveries.REASON_FILE));
      List<Path> files = sorted(delivery);
      String shelf =
          files.isEmpty() ? "taken" : importOne(sites.named(site.name()), delivery, files);
      Files.move(delivery, folders.folder(site, shelf).resolve(delivery.getFileName()));
    }
  }

  /** Tells the shelf on which the delivery belongs afterwards. */
  private String importOne(Site site, Path delivery, List<Path> files) throws IOException {
    String names =
        files.stream().map(file -> file.getFileName().toString()).collect(Collectors.joining(", "));
    Path source = isBundle(files.get(0)) ? files.get(0) : delivery;
    ImportTerms terms = ImportTerms.NONE.arrivedAt(lastWritten(files));
    try {
      return imports.read(
          site,
          source,
          names,
          site.settings().reading(),
          read -> takeUnlessDoubtful(site, delivery, Import.of(read, names, terms), read));
    } catch (BadInputException refused) {
      Stream<String> faulty =
          refused.problems().stream()
              .flatMap(problem -> Stream.of(problem.file(), problem.sheet()));
      return setAside(site, delivery, names, "refused", refused.why(), tablesNamed(site, faulty));
    } catch (OutOfMemoryError | StackOverflowError exhausted) {
      // Left where it is, it would fail every later run too.
      return setAside(
          site,
          delivery,
          names,
          "refused",
          Refusal.IMPORT_OUT_OF_MEMORY.message(names),
          tablesNamed(site, Stream.of(names)));
    }
  }

  private static Instant lastWritten(List<Path> files) throws IOException {
    Instant last = Instant.MIN;
    for (Path file : files) {
      last = Collections.max(List.of(last, Files.getLastModifiedTime(file).toInstant()));
    }
    return last.plus(FILE_CLOCK_TICK);
  }

  /** What breaks a rule is refused, and never held, since no manager could take it. */
  private String takeUnlessDoubtful(Site site, Path delivery, Import files, Reading read) {
    try {
      imports.take(site, ACTOR, files, read.said());
      return "taken";
    } catch (ConflictException doubt) {
      Message reason =
          doubt.why().is(Refusal.IMPORT_UNCONFIRMED) ? doubt.why().values().get(0) : doubt.why();
      Set<String> doubted =
          files.inventories().isEmpty() ? read.data().tables().keySet() : files.inventories();
      return setAside(site, delivery, files.name(), HeldDeliveries.SHELF, reason, doubted);
    }
  }

  /** The tables that these files or sheets are named after. */
  private static Set<String> tablesNamed(Site site, Stream<String> names) {
    String all = Names.key(names.collect(joining(" ")));
    return site.kind().schema().tables().stream()
        .filter(
            spec ->
                Stream.concat(Stream.of(spec.name()), spec.aliases().stream())
                    .anyMatch(
                        name ->
                            Pattern.compile(
                                    "(?<!\\p{L})" + Pattern.quote(Names.key(name)) + "(?!\\p{L})")
                                .matcher(all)
                                .find()))
        .map(TableSpec::name)
        .collect(toSet());
  }

  private String setAside(
      Site site, Path delivery, String names, String shelf, Message reasons, Set<String> tables) {
    try {
      Files.writeString(delivery.resolve(HeldDeliveries.REASON_FILE), reasons.text() + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    store.change(
        site.id(),
        ACTOR,
        shelf.equals(HeldDeliveries.SHELF) ? HeldDeliveries.HELD : REFUSED,
        change -> {
          change.then(entry -> awaited.await(site, entry, tables));
          change.note(Detail.FILES, names);
          change.note(Detail.FOLDER, shelf + "/" + delivery.getFileName());
          Causes.note(
              change,
              reasons
                  .parts()
                  .filter(part -> Problem.in(part).isPresent())
                  .findFirst()
                  .orElse(reasons));
        });
    return shelf;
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

  static List<Path> sorted(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    }
  }
}
