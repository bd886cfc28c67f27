package io.stackyard.stacks.operation;

import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.stacks.operation.outbound.Staging;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.TableSpec;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.function.Predicate;

/** Which pages a stack site has a use for, by what its tables hold. */
@ApplicationScoped
public class PagesInUse {
  @Inject SiteViews views;
  @Inject TableHistory history;
  @Inject Staging staging;

  boolean has(Site site, String page) {
    DataSet tables = history.data(site);
    return switch (page) {
      case "/deliveries" -> !views.deliveries(site).isEmpty() || staging.isAt(site);
      case "/simulation", "/housekeeping" -> !tables.rows(StackTables.SHIPPING).isEmpty();
      case "/steering" ->
          !tables.rows(StackTables.PINS).isEmpty()
              || any(tables, StackTables.STACKS, row -> row.yes(StackColumn.BLOCKED));
      case "/recall" ->
          any(
              tables,
              StackTables.STOCK,
              row -> !row.isBlank(StackColumn.BATCH) || !row.isBlank(StackColumn.PALLET));
      case "/schedule" -> !site.settings().schedules().isEmpty();
      case "/audit/stack", "/audit/compare" -> false;
      default -> true;
    };
  }

  private static boolean any(DataSet tables, TableSpec spec, Predicate<Row> test) {
    return tables.rows(spec).stream().anyMatch(test);
  }
}
