package io.stackyard.operation;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.Json;
import io.stackyard.catalog.SiteKind;
import io.stackyard.message.Message;
import io.stackyard.message.Term;
import io.stackyard.store.AwaitedTables;
import io.stackyard.store.Change;
import io.stackyard.store.Database;
import io.stackyard.store.Detail;
import io.stackyard.store.Movement;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Reading;
import io.stackyard.tables.Recipient;
import io.stackyard.tables.Table;
import io.stackyard.tables.reader.DataSetReader;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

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
  public record Effect(String table, int rows, int added, int removed) {
    static Effect between(Table before, Table after) {
      Map<List<String>, Integer> surplus = new HashMap<>();
      after.rows().forEach(row -> surplus.merge(row.cells(), 1, Integer::sum));
      before.rows().forEach(row -> surplus.merge(row.cells(), -1, Integer::sum));
      int added = surplus.values().stream().mapToInt(count -> Math.max(0, count)).sum();
      int rows = after.rows().size();
      return new Effect(after.spec().name(), rows, added, before.rows().size() + added - rows);
    }
  }

  /**
   * What an import did.
   *
   * @param warnings what may not have been read or booked as it was meant
   * @param notes what was skipped, converted and ignored as a matter of course
   * @param takenAt for which moment the stock was counted, if it was
   * @param differences what that count found beyond the book, or missed if negative
   */
  public record Receipt(
      String site,
      String kind,
      List<Effect> tables,
      List<String> warnings,
      List<String> notes,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Instant takenAt,
      List<Movement> differences) {}

  /** What an import does or would do. See {@link Receipt}. */
  public record Review(
      Applied applied,
      List<Effect> effects,
      List<Message> upheavals,
      @Nullable Instant takenAt,
      List<Movement> differences) {}

  @Inject Sites sites;
  @Inject SiteStore store;
  @Inject TableHistory history;
  @Inject AwaitedTables awaited;
  @Inject Database database;
  @Inject RulesByKind rules;
  @Inject Edits edits;

  /**
   * Imports a folder, zip or workbook. A new site takes the kind that the files fit.
   *
   * @param file what the sender calls the source
   * @throws ConflictException if the terms leave a doubt that the sender must settle
   */
  public Receipt take(
      String name,
      String actor,
      Path source,
      String file,
      UnaryOperator<ReadOptions> reading,
      ImportTerms terms) {
    Optional<Site> known = sites.find(name);
    if (known.isPresent()) {
      Site site = known.get();
      return read(
          site,
          source,
          file,
          reading.apply(site.settings().reading()),
          read ->
              receipt(
                  name,
                  site.kind(),
                  take(site, actor, Import.of(read, file, terms), read.said()),
                  read));
    }
    ReadOptions options = reading.apply(ReadOptions.DEFAULT);
    SiteKind kind;
    try (ImportHeap heap = ImportHeap.ofServer()) {
      kind = Catalog.kindOf(source, file, options, heap);
    }
    try (ImportHeap heap = ImportHeap.ofServer()) {
      Reading read =
          DataSetReader.read(
              source,
              file,
              kind.schema(),
              options,
              new Recipient(DataSet.EMPTY, ZoneId.systemDefault(), heap));
      return receipt(
          name, kind, found(name, kind, actor, Import.of(read, file, terms), read.said()), read);
    }
  }

  private static Receipt receipt(String site, SiteKind kind, Review done, Reading read) {
    List<String> warnings =
        Stream.of(
                done.upheavals().stream(),
                done.applied().warnings().stream(),
                read.warnings().stream())
            .flatMap(Function.identity())
            .map(Message::text)
            .toList();
    return new Receipt(
        site,
        kind.name(),
        done.effects(),
        warnings,
        read.remarks().stream().map(Message::text).toList(),
        done.takenAt(),
        done.differences());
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
      Reading read =
          DataSetReader.read(
              source,
              file,
              site.kind().schema(),
              options,
              new Recipient(present, site.zone(), heap));
      for (Table table : read.data().tables().values()) {
        // The rows that the site has are held already, and are compared and stored again.
        int kept = present.rows(table.spec()).size() / 2;
        heap.claimRows(table.spec().name(), kept, table.spec().columns().size());
      }
      return work.apply(read);
    }
  }

  /** What importing would do, or the same refusal. */
  public Review preview(Site site, Reading read, String file, ImportTerms terms) {
    return store.rehearse(site.id(), change -> apply(change, Import.of(read, file, terms)));
  }

  /**
   * Imports what a manager has previewed, and remembers how it was read.
   *
   * @param seen the revisions of the site's tables at the preview
   * @param seenDifferences tells whether the count still finds what the preview showed
   * @return false, with nothing done, if it would no longer do what the preview showed
   */
  public boolean confirm(
      Site site,
      String actor,
      Reading read,
      String file,
      ImportTerms terms,
      ReadOptions options,
      Map<String, Long> seen,
      Predicate<List<Movement>> seenDifferences) {
    return store.locked(
        site.id(),
        now -> {
          if (read.data().tables().keySet().stream()
                  .anyMatch(table -> !Objects.equals(now.revisions().get(table), seen.get(table)))
              || (now.bookVersion() > 0
                  && !seenDifferences.test(preview(now, read, file, terms).differences()))) {
            return false;
          }
          take(now, actor, Import.of(read, file, terms), read.said());
          remember(now, actor, options);
          return true;
        });
  }

  /** Makes these the options for every later import of the site. */
  public void remember(Site site, String actor, ReadOptions options) {
    sites.configure(site, actor, settings -> settings.withReading(options));
  }

  // Synchronized, so that of two first imports at once the second finds the site.
  synchronized Review found(
      String name, SiteKind kind, String actor, Import files, List<Message> notes) {
    return database.call(
        session -> {
          Site site = sites.find(name).orElseGet(() -> sites.create(name, kind, actor));
          if (!site.kind().name().equals(kind.name())) {
            throw new ConflictException(
                Refusal.SITE_OF_KIND.message(name, Term.KIND.of(site.kind().name())));
          }
          return take(site, actor, files, notes);
        });
  }

  /** Imports tables that the program has made, and that are true now. */
  public Review take(Site site, String actor, DataSet incoming) {
    return take(site, actor, made(incoming), List.of());
  }

  static Import made(DataSet tables) {
    return new Import(tables, List.of(), "", ImportTerms.NOW);
  }

  Review take(Site site, String actor, Import files, List<Message> notes) {
    return store.locked(
        site.id(),
        now -> {
          List<Review> done = new ArrayList<>();
          store.change(
              site.id(),
              actor,
              IMPORTED,
              change -> {
                Review review = apply(change, files);
                describe(change, review, notes);
                done.add(review);
              });
          awaited.arrived(now, files.incoming().tables().keySet());
          return done.get(0);
        });
  }

  private Review apply(Change change, Import files) {
    DataSet before = change.before();
    Provenance source = files.source(change);
    Merged merged =
        rules
            .of(change.site())
            .merged(change.site(), files.mergedInto(change.site(), before), files.incoming());
    Applied applied = edits.apply(change, merged.tables(), source).after(merged.warnings());
    List<Message> upheavals =
        Stream.concat(Upheaval.between(before, files.incoming()).stream(), merged.doubts().stream())
            .toList();
    if (!upheavals.isEmpty() && !files.terms().confirmed()) {
      throw new ConflictException(Refusal.IMPORT_UNCONFIRMED.message(Message.join(" ", upheavals)));
    }
    List<Effect> effects =
        files.incoming().tables().values().stream()
            .map(
                table ->
                    Effect.between(
                        before.table(table.spec()), applied.tables().table(table.spec())))
            .toList();
    boolean counted = rules.of(change.site()).countsAtAMoment() && !files.inventories().isEmpty();
    return new Review(
        applied, effects, upheavals, counted ? source.takenAt() : null, change.movements());
  }

  private static void describe(Change change, Review review, List<Message> read) {
    if (change.isEmpty()) {
      return;
    }
    for (Effect effect : review.effects()) {
      if (effect.added() + effect.removed() > 0) {
        change.note(effect.table(), "+" + effect.added() + " -" + effect.removed());
      }
    }
    List<Message> notes =
        Stream.concat(review.applied().warnings().stream(), read.stream()).toList();
    if (!notes.isEmpty()) {
      change.note(
          Detail.NOTES,
          StringUtils.abbreviate(Message.join(" ", notes).text(), "…", LONGEST_NOTES));
      change.note(
          Detail.CODED_NOTES,
          Json.write(Message.join(" ", notes.stream().limit(CODED_NOTES).toList())));
    }
  }
}
