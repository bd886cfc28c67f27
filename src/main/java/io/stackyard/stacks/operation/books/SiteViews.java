package io.stackyard.stacks.operation.books;

import static java.util.stream.Collectors.groupingBy;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.stackyard.stacks.book.DeliveryList;
import io.stackyard.stacks.catalog.BatchMapping;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.DeliveryMapping;
import io.stackyard.stacks.catalog.FloorTables;
import io.stackyard.stacks.catalog.InForce;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Handling;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.TableSpec;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * A site's master data and lists as the model has them. What is derived from a table is kept by the
 * table's revision, which never changes, so a booking costs the same however long the lists are.
 */
@ApplicationScoped
public class SiteViews {
  private static final List<TableSpec> OF_THE_DAY =
      List.of(
          StackTables.STOCK,
          StackTables.STORAGE,
          StackTables.SHIPPING,
          StackTables.PINS,
          StackTables.SCENARIOS,
          StackTables.HOLDS,
          FloorTables.PAST_MOVES,
          InForce.TABLE);
  private static final List<TableSpec> MASTER_DATA =
      StackTables.SCHEMA.tables().stream().filter(spec -> !OF_THE_DAY.contains(spec)).toList();

  private final Cache<List<Long>, Master> masters = cache();
  private final Cache<Long, NavigableSet<LocalDate>> dates = cache();
  private final Cache<ListKey, DayList> lists = cache();
  private final Cache<Long, Map<String, List<Batch>>> batches = cache();

  private final Cache<Long, DeliveryList> deliveries = cache();

  private record Master(Warehouse warehouse, Handling handling) {}

  private record ListKey(long revision, LocalDate date) {}

  private record DayList(List<Demand> lines, Map<String, List<Demand>> byProduct) {}

  @Inject TableHistory history;

  private static <K, V> Cache<K, V> cache() {
    return Caffeine.newBuilder()
        .maximumSize(200)
        .expireAfterAccess(Duration.ofHours(1))
        .executor(Runnable::run)
        .build();
  }

  /** The tables that stay the same from day to day. */
  public DataSet masterData(Site site) {
    return tables(site, MASTER_DATA);
  }

  public Warehouse warehouse(Site site) {
    return master(site).warehouse();
  }

  /** By the site's settings, without any hold. */
  Handling handling(Site site) {
    return master(site).handling();
  }

  private Master master(Site site) {
    return masters.get(
        MASTER_DATA.stream().map(spec -> revision(site, spec)).toList(),
        unseen -> {
          DataSet tables = masterData(site);
          Warehouse warehouse = WarehouseMapping.warehouse(tables);
          return new Master(warehouse, BatchMapping.handling(tables, warehouse.layout()));
        });
  }

  /** The dates that have a storage list. */
  public NavigableSet<LocalDate> dates(Site site) {
    return dates.get(
        revision(site, StackTables.STORAGE),
        unseen ->
            Collections.unmodifiableNavigableSet(
                new TreeSet<>(DayMapping.dates(storage(site), StackTables.STORAGE))));
  }

  /** The columns of each product on a date's storage list, in its order. */
  public Map<String, Integer> listed(Site site, LocalDate date) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    lines(site, date).forEach(line -> columns.merge(line.product(), line.columns(), Integer::sum));
    return columns;
  }

  /** A date's storage list, with a line for each product and batch. */
  public List<Demand> lines(Site site, LocalDate date) {
    return list(site, date).lines();
  }

  public List<Demand> lines(Site site, LocalDate date, String product) {
    return list(site, date).byProduct().getOrDefault(product, List.of());
  }

  private DayList list(Site site, LocalDate date) {
    return lists.get(
        new ListKey(revision(site, StackTables.STORAGE), date),
        unseen -> {
          List<Demand> lines = DayMapping.list(storage(site), StackTables.STORAGE, date);
          return new DayList(lines, lines.stream().collect(groupingBy(Demand::product)));
        });
  }

  /** The batches on the storage lists of all dates, by product. */
  public Map<String, List<Batch>> listedBatches(Site site) {
    return batches.get(
        revision(site, StackTables.STORAGE), unseen -> BatchMapping.listed(storage(site)));
  }

  public DeliveryList deliveries(Site site) {
    return deliveries.get(
        revision(site, StackTables.SHIPPING),
        unseen ->
            new DeliveryList(
                DeliveryMapping.deliveries(tables(site, List.of(StackTables.SHIPPING)))));
  }

  private DataSet storage(Site site) {
    return tables(site, List.of(StackTables.STORAGE));
  }

  public DataSet tables(Site site, List<TableSpec> specs) {
    return DataSet.of(specs.stream().flatMap(spec -> history.table(site, spec).stream()).toList());
  }

  static long revision(Site site, TableSpec spec) {
    return site.revisions().getOrDefault(spec.name(), 0L);
  }
}
