package io.stackyard.stacks.operation.layout;

import io.stackyard.message.Message;
import io.stackyard.operation.Edits;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.StackFault;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.operation.books.StackDetail;
import io.stackyard.stacks.operation.plans.DayInput;
import io.stackyard.store.Detail;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.tables.Problem;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Row;
import io.stackyard.tables.RowParser;
import io.stackyard.tables.Table;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a manager knows better than the planner. {@link UnusableStacks} blocks a stack. */
@ApplicationScoped
public class Steering {
  @Inject Edits edits;
  @Inject TableHistory history;
  @Inject DayInput dayInput;

  /** The stack whose name was typed. */
  public String stack(Site site, String typed) {
    List<String> names =
        history.data(site).rows(StackTables.STACKS).stream()
            .map(row -> row.text(StackColumn.STACK))
            .toList();
    return Names.match(typed, names)
        .orElseThrow(
            () ->
                new BadInputException(
                    StackRefusal.NO_SUCH_STACK
                        .message(Names.quote(typed))
                        .then(Names.didYouMean(typed, names, Message.NONE))));
  }

  /** Refuses a pin that no plan of that day could meet, so that the next run does not fail. */
  public void pin(Site site, String actor, LocalDate date, String product, String stack) {
    List<String> pin =
        RowParser.row(
            StackTables.PINS,
            Map.of(
                StackColumn.PRODUCT.spelling(),
                product,
                StackColumn.STACK.spelling(),
                stack,
                StackColumn.DATE.spelling(),
                date.toString()),
            ReadOptions.DEFAULT);
    edits.edit(
        site,
        actor,
        "pin",
        (change, tables) -> {
          List<List<String>> pins = new ArrayList<>(tables.table(StackTables.PINS).cells());
          if (pins.contains(pin)) {
            return tables;
          }
          pins.add(pin);
          DataSet pinned = tables.with(Table.of(StackTables.PINS, pins));
          requireMet(change.site(), pinned, date, stack);
          change.note(StackDetail.STACK, stack);
          change.note(StackDetail.PRODUCT, product);
          change.note(Detail.DATE, date);
          return pinned;
        });
  }

  private void requireMet(Site site, DataSet tables, LocalDate date, String stack) {
    try {
      DayMapping.day(dayInput.of(site, site.kind().schema().resolve(tables), date, null), date);
    } catch (BadInputException unmet) {
      Message causes =
          Message.join(
              " ",
              unmet.problems().stream()
                  .map(Problem::cause)
                  .map(cause -> cause.is(StackFault.PIN_UNMET) ? cause.values().get(1) : cause)
                  .distinct()
                  .toList());
      throw new BadInputException(StackRefusal.CANNOT_PIN.message(stack, causes));
    }
  }

  public void unpin(Site site, String actor, LocalDate date, String stack) {
    edits.edit(
        site,
        actor,
        "unpin",
        (change, tables) -> {
          boolean earliest = DayMapping.firstDay(tables).equals(Optional.of(date));
          List<Row> pins = new ArrayList<>(tables.rows(StackTables.PINS));
          if (!pins.removeIf(
              pin ->
                  pin.text(StackColumn.STACK).equals(stack)
                      && (pin.isBlank(StackColumn.DATE)
                          ? earliest
                          : pin.date(StackColumn.DATE).equals(date)))) {
            return tables;
          }
          change.note(StackDetail.STACK, stack);
          change.note(Detail.DATE, date);
          return tables.with(new Table(StackTables.PINS, pins));
        });
  }

  public void unblock(Site site, String actor, String stack) {
    edits.edit(
        site,
        actor,
        "unblock",
        (change, tables) -> {
          change.note(StackDetail.STACK, stack);
          return TableEdit.update(
              tables,
              StackTables.STACKS,
              StackColumn.STACK,
              stack,
              row -> row.with(StackColumn.BLOCKED, ""));
        });
  }
}
