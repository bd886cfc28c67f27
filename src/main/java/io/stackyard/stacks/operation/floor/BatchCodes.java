package io.stackyard.stacks.operation.floor;

import static java.util.stream.Collectors.toSet;

import io.stackyard.message.Message;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.store.Site;
import io.stackyard.tables.Names;
import io.stackyard.tables.RowParser;
import io.stackyard.tables.TableFault;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The batches that a site has had, or has on its lists. */
@ApplicationScoped
public class BatchCodes {
  @Inject Books books;
  @Inject SiteViews views;

  /**
   * Each product's batch of this code, however it is spelt. That with the typed spelling comes
   * first.
   */
  public List<Goods> find(Site site, String typed) {
    String code = RowParser.text(StackColumn.BATCH.spelling(), typed);
    List<Goods> found = new ArrayList<>();
    books
        .of(site)
        .batches()
        .withCode(code)
        .forEach(known -> found.add(new Goods(known.product(), known.batch().code())));
    views
        .listedBatches(site)
        .forEach(
            (product, batches) ->
                batches.stream()
                    .filter(each -> Batch.same(each.code(), code))
                    .forEach(each -> found.add(new Goods(product, each.code()))));
    return found.stream()
        .distinct()
        .sorted(
            Comparator.comparing((Goods goods) -> !goods.batch().equals(code))
                .thenComparing(Goods::product))
        .toList();
  }

  /** Whether the site uses batches at all. */
  public boolean inUse(Site site) {
    return !books.of(site).batches().byKey().isEmpty() || !views.listedBatches(site).isEmpty();
  }

  public Message unknown(Site site, String typed) {
    Set<String> current =
        Stream.concat(
                books.stock(site).lots().stream().flatMap(lot -> lot.batches().stream()),
                views.listedBatches(site).values().stream().flatMap(List::stream).map(Batch::code))
            .collect(toSet());
    return StackRefusal.NO_SUCH_BATCH.message(
        Names.quote(typed), Names.didYouMean(typed, current, TableFault.CHECK_SPELLING.message()));
  }
}
