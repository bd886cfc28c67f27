package io.stackyard.operation;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.Json;
import io.stackyard.catalog.SiteKind;
import io.stackyard.message.Message;
import io.stackyard.message.Term;
import io.stackyard.store.Database;
import io.stackyard.store.Detail;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Reading;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.reader.DataSetReader;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Takes files into a site, all or nothing. */
@ApplicationScoped
public class Imports {
  /** The journal's action for an import. */
  public static final String IMPORTED = "import";

  private static final int LONGEST_NOTES = 4_000;

  /** The journal's page shows only the start of the notes, so only that is kept for translation. */
  private static final int CODED_NOTES = 3;

  /**
   * What an import does to one table. A changed row counts as removed and added.
   *
   * @param rows in the table afterwards
   */
  public record Effect(String table, int rows, int added, int removed) {}

  /**
   * What an import did.
   *
   * @param warnings what may not have been read as it was meant
   * @param notes what was skipped, converted and ignored as a matter of course
   */
  public record Receipt(
      String site, String kind, List<Effect> tables, List<String> warnings, List<String> notes) {}

  @Inject Sites sites;
  @Inject SiteStore store;
  @Inject TableHistory history;
  @Inject Database database;
  @Inject Edits edits;

  /** Imports a folder, zip or workbook. A new site takes the kind that the files fit. */
  public Receipt take(String name, String actor, Path source, UnaryOperator<ReadOptions> reading) {
    return take(name, actor, source, String.valueOf(source.getFileName()), reading);
  }

  /** Likewise, for a source that its sender calls {@code file}. */
  public Receipt take(
      String name, String actor, Path source, String file, UnaryOperator<ReadOptions> reading) {
    Optional<Site> known = sites.find(name);
    if (known.isPresent()) {
      Site site = known.get();
      return read(
          site,
          source,
          file,
          reading.apply(site.settings().reading()),
          read -> {
            List<Upheaval> upheavals = upheavals(site, read.data());
            return receipt(name, site.kind(), take(site, actor, read), read, upheavals);
          });
    }
    ReadOptions options = reading.apply(ReadOptions.DEFAULT);
    SiteKind kind;
    try (ImportHeap heap = ImportHeap.ofServer()) {
      kind = Catalog.kindOf(source, file, options, heap);
    }
    try (ImportHeap heap = ImportHeap.ofServer()) {
      Reading read = DataSetReader.read(source, file, kind.schema(), options, DataSet.EMPTY, heap);
      return receipt(
          name, kind, found(name, kind, actor, read.data(), read.said()), read, List.of());
    }
  }

  private static Receipt receipt(
      String site, SiteKind kind, List<Effect> effects, Reading read, List<Upheaval> upheavals) {
    List<String> warnings =
        Stream.concat(upheavals.stream().map(Upheaval::message), read.warnings().stream())
            .map(Message::text)
            .toList();
    return new Receipt(
        site, kind.name(), effects, warnings, read.remarks().stream().map(Message::text).toList());
  }

  /**
   * Reads files for a site, and keeps the heap that importing them takes until the work is done.
   *
   * @param file what the user calls the source
   */
  public <T> T read(
      Site site, Path source, String file, ReadOptions options, Function<Reading, T> work) {
    try (ImportHeap heap = ImportHeap.ofServer()) {
      DataSet present = history.data(site);
      Reading read = DataSetReader.read(source, file, site.kind().schema(), options, present, heap);
      for (Table table : read.data().tables().values()) {
        // The rows that the site has are held already, and are compared and stored again.
        int kept = present.rows(table.spec()).size() / 2;
        heap.claimRows(table.spec().name(), kept, table.spec().columns().size());
      }
      return work.apply(read);
    }
  }

  /** What a manager should see before these tables are taken. */
  public List<Upheaval> upheavals(Site site, DataSet incoming) {
    return Upheaval.between(history.data(site), incoming);
  }

  /**
   * Imports what a manager has previewed, and remembers how it was read.
   *
   * @param seen the revisions of the site's tables at the preview
   * @return false, with nothing done, if a table that it replaces has changed since
   */
  public boolean confirm(
      Site site, String actor, Reading read, ReadOptions options, Map<String, Long> seen) {
    return store.locked(
        site.id(),
        now -> {
          if (read.data().tables().keySet().stream()
              .anyMatch(table -> !Objects.equals(now.revisions().get(table), seen.get(table)))) {
            return false;
          }
          take(now, actor, read);
          remember(now, actor, options);
          return true;
        });
  }

  /** Makes these the options for every later import of the site. */
  public void remember(Site site, String actor, ReadOptions options) {
    sites.configure(site, actor, settings -> settings.withReading(options));
  }

  // Synchronized, so that of two first imports at once the second finds the site.
  synchronized List<Effect> found(
      String name, SiteKind kind, String actor, DataSet incoming, List<Message> notes) {
    return database.call(
        session -> {
          Site site = sites.find(name).orElseGet(() -> sites.create(name, kind, actor));
          if (!site.kind().name().equals(kind.name())) {
            throw new ConflictException(
                Refusal.SITE_OF_KIND.message(name, Term.KIND.of(site.kind().name())));
          }
          return take(site, actor, incoming, notes);
        });
  }

  /** Replaces the tables that the data holds, dated lists date by date, and keeps the rest. */
  public List<Effect> take(Site site, String actor, DataSet incoming) {
    return take(site, actor, incoming, List.of());
  }

  List<Effect> take(Site site, String actor, Reading read) {
    return take(site, actor, read.data(), read.said());
  }

  private List<Effect> take(Site site, String actor, DataSet incoming, List<Message> notes) {
    List<Effect> effects = new ArrayList<>();
    store.change(
        site.id(),
        actor,
        IMPORTED,
        change -> {
          DataSet before = change.before();
          DataSet after = merge(site, before, incoming);
          edits.apply(change, after, incoming.tables().keySet());
          for (Table table : incoming.tables().values()) {
            Effect effect = effect(before.table(table.spec()), change.table(table.spec()));
            effects.add(effect);
            if (change.alters(table.spec())) {
              change.note(effect.table(), "+" + effect.added() + " -" + effect.removed());
            }
          }
          if (!change.isEmpty() && !notes.isEmpty()) {
            String all = Message.join(" ", notes).text();
            change.note(Detail.NOTES, StringUtils.abbreviate(all, "…", LONGEST_NOTES));
            change.note(
                Detail.CODED_NOTES,
                Json.write(Message.join(" ", notes.stream().limit(CODED_NOTES).toList())));
          }
        });
    return effects;
  }

  /** What {@link #take} would do, or the same refusal. */
  public List<Effect> preview(Site site, DataSet incoming) {
    DataSet before = history.data(site);
    DataSet after = tablesAfter(site, incoming);
    return incoming.tables().values().stream()
        .map(table -> effect(before.table(table.spec()), after.table(table.spec())))
        .toList();
  }

  /** The tables as {@link #take} would leave them, or the same refusal. */
  public DataSet tablesAfter(Site site, DataSet incoming) {
    DataSet before = history.data(site);
    return Edits.accepted(site, before, merge(site, before, incoming), true);
  }

  private static DataSet merge(Site site, DataSet present, DataSet incoming) {
    if (incoming.tables().isEmpty()) {
      List<String> names = site.kind().schema().tables().stream().map(TableSpec::name).toList();
      throw new BadInputException(Refusal.NO_TABLE_IN_FILES.message(String.join(", ", names)));
    }
    DataSet merged = present;
    for (Table table : incoming.tables().values()) {
      String date = table.spec().datedBy();
      merged = merged.with(date == null ? table : byDate(present.table(table.spec()), table, date));
    }
    return site.kind().afterImport(merged, incoming);
  }

  /** Sorted by date and otherwise stable, so that importing the same list again changes nothing. */
  private static Table byDate(Table present, Table incoming, String date) {
    Set<String> replaced =
        incoming.rows().stream().map(row -> row.text(date)).collect(Collectors.toSet());
    Stream<Row> kept = present.rows().stream().filter(row -> !replaced.contains(row.text(date)));
    return new Table(
        incoming.spec(),
        Stream.concat(kept, incoming.rows().stream())
            .sorted(Comparator.comparing(row -> row.text(date)))
            .toList());
  }

  private static Effect effect(Table before, Table after) {
    Map<List<String>, Integer> surplus = new HashMap<>();
    after.rows().forEach(row -> surplus.merge(row.cells(), 1, Integer::sum));
    before.rows().forEach(row -> surplus.merge(row.cells(), -1, Integer::sum));
    int added = surplus.values().stream().mapToInt(count -> Math.max(0, count)).sum();
    int rows = after.rows().size();
    return new Effect(after.spec().name(), rows, added, before.rows().size() + added - rows);
  }
}
