package io.stackyard.stacks.operation.books;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.stackyard.stacks.book.Book;
import io.stackyard.stacks.catalog.BookMapping;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Layout;
import io.stackyard.store.BookTables;
import io.stackyard.store.EventLog;
import io.stackyard.store.Site;
import io.stackyard.tables.Row;
import io.stackyard.tables.TableSpec;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;

/** The tables {@code stock} and {@code holds}, as the book has them. */
@ApplicationScoped
public class BookViews implements BookTables {
  private static final int CACHED_ROWS = 200_000;

  private final Cache<List<Long>, List<Row>> stocks =
      Caffeine.newBuilder()
          .maximumWeight(CACHED_ROWS)
          .weigher((List<Long> key, List<Row> rows) -> 100 + rows.size())
          .softValues()
          .expireAfterAccess(Duration.ofMinutes(1))
          .executor(Runnable::run)
          .build();

  @Inject Books books;
  @Inject SiteViews views;
  @Inject EventLog log;

  @Override
  public boolean shows(TableSpec spec) {
    return spec.equals(StackTables.STOCK) || spec.equals(StackTables.HOLDS);
  }

  @Override
  public boolean has(Site site, TableSpec spec) {
    return spec.equals(StackTables.STOCK) || !books.of(site).holds().all().isEmpty();
  }

  @Override
  public List<Row> rows(Site site, TableSpec spec) {
    Book book = books.of(site);
    if (spec.equals(StackTables.HOLDS)) {
      return BookMapping.holds(book).rows();
    }
    Layout layout = views.warehouse(site).layout();
    return stocks.get(
        List.of(
            (long) log.epoch(),
            site.id(),
            site.bookVersion(),
            SiteViews.revision(site, StackTables.STACKS)),
        unseen -> BookMapping.stock(book, layout).rows());
  }
}
