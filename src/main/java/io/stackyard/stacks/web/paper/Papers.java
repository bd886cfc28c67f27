package io.stackyard.stacks.web.paper;

import io.stackyard.operation.Printer;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.InForce;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.BatchQueue;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.outbound.Deliveries;
import io.stackyard.stacks.operation.outbound.Staging;
import io.stackyard.stacks.operation.plans.DayInput;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.web.Formats;
import io.stackyard.web.Texts;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints for the pages and for the API, in the reader's language. */
@RequestScoped
public class Papers implements Printer {
  @Inject Texts texts;
  @Inject Formats formats;
  @Inject Sites sites;
  @Inject Runs runs;
  @Inject Releases releases;
  @Inject Books books;
  @Inject Staging staging;
  @Inject DayInput dayInput;

  @Override
  public Optional<byte[]> print(Run run) {
    return Optional.of(run)
        .filter(any -> run.order().planner().equals(AssignPlanner.NAME))
        .map(daily -> putAwayList(daily, null));
  }

  /**
   * A plan in force gives what is left of it, under the names that the site has now.
   *
   * @param only the products to print, or null for all
   */
  public byte[] putAwayList(Run asked, @Nullable Set<String> only) {
    Optional<Run> inForce = releases.continuation(asked);
    Run run = inForce.orElse(asked);
    Site site = sites.of(run);
    LocalDate date = run.order().date();
    List<Allotment> left = inForce.isPresent() ? books.of(site).plans().left(date) : List.of();
    boolean live = !left.isEmpty() || only != null;
    DataSet input = live ? dayInput.of(site, date) : runs.input(run);
    Plan plan = runs.result(run, Plan.class);
    Map<String, List<Allotment>> products =
        Allotment.byProduct(live ? left : InForce.allotments(input, plan));
    if (only != null) {
      products.keySet().retainAll(only);
      only.forEach(product -> products.putIfAbsent(product, List.of()));
    }
    Layout layout = WarehouseMapping.layout(input);
    Stock stock = InForce.stockFor(input, layout, plan);
    return new PutAwayPdf(
            texts,
            new BatchQueue(stock.handling(), DayMapping.list(input, StackTables.STORAGE, date)),
            new PutAwayPdf.Heading(
                site.name(), formats.day(date), run.id(), inForce.isPresent(), only != null))
        .write(products, layout, stock);
  }

  public byte[] pickList(Site site, Deliveries.DeliveryView delivery) {
    String about =
        Stream.of(
                delivery.due() == null
                    ? formats.day(delivery.date())
                    : formats.cell(delivery.due()),
                delivery.door() == null ? "" : texts.of("deliveries.atDoor", delivery.door()))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" · "));
    return PickListPdf.write(headed(site, "pdf.picks"), texts, delivery, about);
  }

  public byte[] labels(Site site, @Nullable String block) {
    return ofStacks(site, block, () -> paper(site, "pdf.labels")).labels();
  }

  public byte[] countSheet(Site site, @Nullable String block) {
    return ofStacks(site, block, () -> headed(site, "pdf.count"))
        .countSheet(books.of(site), books.floor(site).layout());
  }

  private StackPapers ofStacks(Site site, @Nullable String block, Supplier<Paper> paper) {
    List<Stack> all = books.floor(site).layout().stacks();
    if (block == null || block.isBlank()) {
      return new StackPapers(
          paper.get(),
          texts,
          all,
          staging.isAt(site) ? List.of(Location.SIDE, Location.SORTATION) : List.of(Location.SIDE));
    }
    String name = Names.listed("block", block, all.stream().map(Stack::block).distinct().toList());
    return new StackPapers(
        paper.get(),
        texts,
        all.stream().filter(stack -> stack.block().equals(name)).toList(),
        List.of());
  }

  private Paper paper(Site site, String title) {
    String about = about(site);
    return new Paper(texts.of(title), page -> texts.of("pdf.page", about, page));
  }

  private Paper headed(Site site, String title) {
    Paper paper = paper(site, title);
    paper.head(texts.of(title), about(site));
    return paper;
  }

  /** Such a paper is true for the moment at which it was printed. */
  private String about(Site site) {
    return site.name()
        + " · "
        + formats.cell(
            LocalDateTime.ofInstant(books.floor(site).now(), site.zone())
                .truncatedTo(ChronoUnit.MINUTES));
  }
}
