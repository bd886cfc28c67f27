package io.stackyard.stacks.operation.books;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.stackyard.catalog.Json;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.UndatedCountException;
import io.stackyard.stacks.book.Book;
import io.stackyard.stacks.book.DeliveryList;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.book.Floor;
import io.stackyard.stacks.book.Recorded;
import io.stackyard.stacks.book.RefusedException;
import io.stackyard.stacks.book.Snapshot;
import io.stackyard.stacks.book.StaleExport;
import io.stackyard.stacks.book.Tally;
import io.stackyard.stacks.book.Worklist;
import io.stackyard.stacks.catalog.BatchMapping;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.store.Change;
import io.stackyard.store.EventLog;
import io.stackyard.store.Journal;
import io.stackyard.store.Page;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The book of each site, as it was when the site was read. It is replayed from the last snapshot,
 * or from a version that this node remembers. A version never changes, so that is right on any
 * node.
 */
@ApplicationScoped
public class Books {
  private static final int VERSIONS_KEPT = 16;

  /**
   * @param weight roughly the work of replaying it from the last snapshot, in bookings
   */
  record Version(Book book, int weight) {
    Version plus(Event event) {
      return new Version(book.apply(event), weight + 1 + event.postings().size() / 10);
    }
  }

  private record Key(int epoch, long site) {}

  private final Cache<Key, Map<Long, Version>> known =
      Caffeine.newBuilder()
          .maximumSize(200)
          .expireAfterAccess(Duration.ofHours(1))
          .executor(Runnable::run)
          .build();

  @Inject EventLog log;
  @Inject Events events;
  @Inject DayRecords days;
  @Inject SiteViews views;
  @Inject TableHistory history;
  @Inject Journal journal;
  @Inject Clock clock;

  public Book of(Site site) {
    return version(site).book();
  }

  /** At a past moment, if one is given. */
  public Book of(Site site, @Nullable Instant moment) {
    return of(moment == null ? site : history.siteAt(site, moment));
  }

  public Stock stock(Site site) {
    return of(site).stock(floor(site));
  }

  /** Today if it has a list. Otherwise the day whose plan the drivers are working on, if any. */
  public LocalDate workingDay(Site site) {
    Floor floor = floor(site);
    return Worklist.workingDay(of(site), floor, floor.today());
  }

  public Floor floor(Site site) {
    return floor(site, clock.instant());
  }

  private Floor floor(Site site, Instant now) {
    return new Floor(
        views.warehouse(site),
        views.handling(site),
        site.zone(),
        now,
        lists(site, () -> views.listedBatches(site)),
        events.past(site));
  }

  /** Opens the book for the events of one change. */
  public BookChange open(Change change) {
    return new BookChange(this, change, floor(change.site(), change.at()));
  }

  /** Likewise, for a change that brings these tables. */
  public BookChange open(Change change, DataSet tables) {
    Site site = change.site();
    Warehouse warehouse = WarehouseMapping.warehouse(tables);
    Map<String, List<Batch>> batches = BatchMapping.listed(tables);
    return new BookChange(
        this,
        change,
        new Floor(
            warehouse,
            BatchMapping.handling(tables, warehouse.layout()),
            site.zone(),
            change.at(),
            lists(site, () -> batches),
            events.past(site)));
  }

  /** Books events that need no deciding. */
  public void record(Change change, Event event) {
    BookChange book = open(change);
    book.record(List.of(event));
    book.close();
  }

  /** Gives the book's refusals as those of any other operation. */
  public <T> T asking(Supplier<T> question) {
    try {
      return question.get();
    } catch (StaleExport stale) {
      throw new UndatedCountException(
          stale.why(), journal.withIds(stale.entries().stream().limit(100).toList()));
    } catch (RefusedException refused) {
      throw refused.isBadInput()
          ? new BadInputException(refused.why())
          : new ConflictException(refused.why());
    }
  }

  private Floor.Worklists lists(Site site, Supplier<Map<String, List<Batch>>> batches) {
    return new Floor.Worklists() {
      @Override
      public List<Demand> lines(LocalDate date) {
        return views.lines(site, date);
      }

      @Override
      public List<Demand> lines(LocalDate date, String product) {
        return views.lines(site, date, product);
      }

      @Override
      public List<Batch> batches(String product) {
        return batches.get().getOrDefault(product, List.of());
      }

      @Override
      public Tally putAway(LocalDate date) {
        return days.of(site, date).putAway();
      }

      @Override
      public DeliveryList deliveries() {
        return views.deliveries(site);
      }
    };
  }

  Version version(Site site) {
    long wanted = site.bookVersion();
    if (wanted == 0) {
      return new Version(OldTables.book(history, site), 0);
    }
    Map<Long, Version> versions = versions(site);
    Optional<Map.Entry<Long, Version>> nearest;
    synchronized (versions) {
      Version exact = versions.get(wanted);
      if (exact != null) {
        return exact;
      }
      nearest =
          versions.entrySet().stream()
              .filter(each -> each.getKey() < wanted)
              .max(Map.Entry.comparingByKey())
              .map(each -> Map.entry(each.getKey(), each.getValue()));
    }
    Version version =
        nearest
            .flatMap(base -> caughtUp(site, base.getKey(), base.getValue()))
            .orElseGet(() -> fromSnapshot(site));
    remember(site, wanted, version);
    return version;
  }

  /** Empty if a snapshot is nearer, or if the remembered version has been rolled back. */
  private Optional<Version> caughtUp(Site site, long base, Version version) {
    if (log.snapshotEntry(site) > base) {
      return Optional.empty();
    }
    List<EventLog.Stored> since = log.between(site, base, site.bookVersion(), Page.ALL);
    return since.isEmpty() || since.get(0).entry() != base
        ? Optional.empty()
        : Optional.of(
            replayed(version, since.stream().filter(each -> each.entry() > base).toList()));
  }

  private Version fromSnapshot(Site site) {
    EventLog.Stored snapshot = log.snapshot(site);
    return replayed(
        new Version(Json.read(snapshot.json(), Snapshot.class).book(), 0),
        log.between(site, snapshot.entry() + 1, site.bookVersion(), Page.ALL));
  }

  private static Version replayed(Version start, List<EventLog.Stored> events) {
    Version version = start;
    for (Recorded each : Events.typed(events)) {
      version = version.plus(each.event());
    }
    return version;
  }

  void remember(Site site, long entry, Version version) {
    Map<Long, Version> versions = versions(site);
    synchronized (versions) {
      versions.put(entry, version);
      if (versions.size() > VERSIONS_KEPT) {
        versions.remove(versions.keySet().iterator().next());
      }
    }
  }

  /** The least lately used first. */
  private Map<Long, Version> versions(Site site) {
    return known.get(
        new Key(log.epoch(), site.id()), unseen -> new LinkedHashMap<>(2 * VERSIONS_KEPT, 1, true));
  }
}
