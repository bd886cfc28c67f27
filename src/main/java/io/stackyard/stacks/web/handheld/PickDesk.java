package io.stackyard.stacks.web.handheld;

import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.operation.Codes;
import io.stackyard.stacks.operation.Ledger;
import io.stackyard.stacks.operation.StackStories;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.web.Answer;
import io.stackyard.web.Visit;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** Where a product is taken from: the oldest stack first, and its top before it. */
@Named
@RequestScoped
public class PickDesk {
  @Inject Visit visit;
  @Inject Answer answer;
  @Inject Scans scans;
  @Inject Ledger ledger;
  @Inject TableHistory history;

  private List<StackStories.Held> order;

  @PostConstruct
  void read() {
    DataSet tables = history.data(visit.site());
    Layout layout = WarehouseMapping.layout(tables);
    Stock stock = WarehouseMapping.stock(tables, layout);
    order =
        Codes.match(visit.parameter("product"), stock.lots().stream().map(Lot::product).toList())
            .stream()
            .flatMap(product -> stock.pickOrder(product).stream())
            .map(
                lot ->
                    new StackStories.Held(
                        layout.name(lot.place()), lot.product(), lot.columns(), lot.received()))
            .toList();
  }

  public void confirm() {
    String actor = visit.operator();
    String place = scans.confirmedPlace();
    int columns = scans.columns();
    boolean booked =
        ledger
            .ship(visit.site(), actor, visit.parameter("picked"), columns, place, scans.reference())
            .isPresent();
    answer.tell(booked ? "handheld.picked" : "handheld.repeated", columns, place);
    answer.reload();
  }

  public List<StackStories.Held> getOrder() {
    return order;
  }
}
