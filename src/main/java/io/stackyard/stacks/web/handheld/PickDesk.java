package io.stackyard.stacks.web.handheld;

import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Picks;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.reports.StackStories;
import io.stackyard.tables.BadInputException;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;

/** Where a product is taken from: the stack that is due first, and its top before it. */
@Named
@RequestScoped
public class PickDesk {
  @Inject Visit visit;
  @Inject Answer answer;
  @Inject Scans scans;
  @Inject Bookings bookings;
  @Inject Books books;
  @Inject Texts texts;
  @Inject SiteViews views;

  private List<StackStories.Held> order;
  private int withheld;

  @PostConstruct
  void read() {
    Layout layout = views.warehouse(visit.site()).layout();
    Stock stock = books.stock(visit.site());
    String product = scans.getProduct() == null ? "" : scans.getProduct().product();
    IdentityHashMap<Lot, Lot> rests = new IdentityHashMap<>();
    order = new ArrayList<>();
    for (Picks.Pick pick :
        new Picks(stock, visit.today()).take(product, Long.MAX_VALUE, place -> true)) {
      Lot rest = rests.getOrDefault(pick.from(), pick.from());
      order.add(StackStories.Held.of(rest.front(pick.columns()), layout));
      rests.put(pick.from(), rest.withColumns(rest.columns() - pick.columns()));
    }
    order.sort(Comparator.comparing(each -> !each.place().equals(Place.SORTATION_NAME)));
    withheld =
        stock.lots(product).stream().mapToInt(lot -> rests.getOrDefault(lot, lot).columns()).sum();
  }

  public void confirm() {
    String actor = visit.operator();
    scans.scannedPlace().ifPresent(scanned -> pick(actor, scanned));
  }

  /** A top is confirmed by scanning either stack beneath it. */
  private void pick(String actor, String scanned) {
    String place = visit.parameter("stack");
    if (!place.equals(scanned) && !Location.of(place).stacks().contains(scanned)) {
      throw new BadInputException(texts.refusal("handheld.wrongStack", place, scanned));
    }
    int columns = scans.columns(1);
    boolean booked =
        !bookings
            .ship(
                visit.site(),
                Sender.of(actor).under(scans.reference()),
                visit.parameter("picked"),
                columns,
                place)
            .repeated();
    answer.tell(booked ? "handheld.picked" : "handheld.repeated", columns, place);
    answer.reload();
  }

  public List<StackStories.Held> getOrder() {
    return order;
  }

  /** The columns that holds and expiry keep in stock. */
  public int getWithheld() {
    return withheld;
  }
}
