package io.stackyard.operation;

import static java.util.stream.Collectors.toSet;

import io.stackyard.store.AwaitedTables;
import io.stackyard.store.Detail;
import io.stackyard.store.Journal;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The deliveries that the inbox keeps in the folder {@code held} until a manager decides. */
@ApplicationScoped
public class HeldDeliveries {
  static final String SHELF = "held";
  static final String HELD = "hold-files";
  static final String REASON_FILE = "problems.txt";

  /** One delivery, named by the time at which it came. */
  public record Delivery(String name, List<Path> files, String reason) {
    public String fileNames() {
      return files.stream()
          .map(file -> file.getFileName().toString())
          .collect(Collectors.joining(", "));
    }
  }

  @Inject SiteFolders folders;
  @Inject SiteStore store;
  @Inject AwaitedTables awaited;
  @Inject Journal journal;

  /** Oldest first. */
  public List<Delivery> of(Site site) {
    List<Delivery> held = new ArrayList<>();
    for (Path folder : children(folders.path(site, SHELF))) {
      Path reason = folder.resolve(REASON_FILE);
      List<Path> files = children(folder).stream().filter(file -> !file.equals(reason)).toList();
      if (!files.isEmpty()) {
        held.add(new Delivery(folder.getFileName().toString(), files, firstLine(reason)));
      }
    }
    return held;
  }

  public Optional<Delivery> find(Site site, String name) {
    return of(site).stream().filter(delivery -> delivery.name().equals(name)).findFirst();
  }

  /**
   * Shelves the deliveries whose stock a later import has brought, so that nobody takes the older.
   */
  void shelveCorrected(Site site) {
    List<Delivery> held = of(site);
    Set<String> corrected =
        held.isEmpty()
            ? Set.of()
            : journal.withIds(awaited.corrected(site)).stream()
                .map(entry -> entry.noted(Detail.FOLDER))
                .collect(toSet());
    held.stream()
        .filter(delivery -> corrected.contains(SHELF + "/" + delivery.name()))
        .forEach(delivery -> move(site, delivery, "refused"));
  }

  /** Shelves a delivery that a manager has imported. */
  public void taken(Site site, String name) {
    find(site, name).ifPresent(delivery -> move(site, delivery, "taken"));
  }

  public void reject(Site site, String actor, String name) {
    store.change(
        site.id(),
        actor,
        "reject-files",
        change ->
            find(site, name)
                .ifPresent(
                    delivery -> {
                      move(site, delivery, "refused");
                      change.note(Detail.FILES, delivery.fileNames());
                      change.note(Detail.FOLDER, "refused/" + delivery.name());
                    }));
  }

  List<Alert> alerts(Site site) {
    return of(site).stream()
        .map(
            held ->
                new Alert(
                    Alert.Kind.HELD_FILE,
                    SHELF + "/" + held.name(),
                    held.fileNames(),
                    "The inbox holds "
                        + held.fileNames()
                        + " for a manager, on the Import page. "
                        + held.reason()))
        .toList();
  }

  private void move(Site site, Delivery delivery, String shelf) {
    try {
      Files.move(
          folders.path(site, SHELF).resolve(delivery.name()),
          folders.folder(site, shelf).resolve(delivery.name()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String firstLine(Path file) {
    try {
      return Files.exists(file) ? Files.readString(file).lines().findFirst().orElse("") : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Path> children(Path folder) {
    try {
      return Files.isDirectory(folder) ? Inbox.sorted(folder) : List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
