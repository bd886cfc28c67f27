package io.stackyard.stacks.operation.floor;

import io.stackyard.stacks.book.Book;
import io.stackyard.stacks.book.Floor;
import io.stackyard.stacks.book.Parcel;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.Codes;
import io.stackyard.store.Site;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What the book has in a place, for someone who stands before it. */
@ApplicationScoped
public class Contents {
  /** The columns of one product and batch in one place. */
  public record Content(
      String place, String product, @Nullable String batch, int columns, List<String> pallets) {}

  /**
   * @param places the place itself, and then each top that a stack can bear
   */
  public record Standing(List<String> places, List<Content> contents) {}

  @Inject Books books;

  public Standing of(Site site, String typed) {
    Book book = books.of(site);
    Floor floor = books.floor(site);
    Layout layout = floor.layout();
    Location own = new Codes(book, floor).place(typed);
    Stream<Place> tops =
        own.isTop() || own.isSide()
            ? Stream.empty()
            : layout.topsOn(layout.indexOf(own.stack())).stream()
                .filter(top -> layout.capacity(top) > 0);
    List<Location> places = Stream.concat(Stream.of(own), tops.map(layout::location)).toList();
    return new Standing(
        places.stream().map(Location::toString).toList(),
        places.stream().flatMap(place -> at(book, place).stream()).toList());
  }

  /** From the back to the front. */
  public static List<Content> at(Book book, Location place) {
    Map<Goods, List<Parcel>> alike = new LinkedHashMap<>();
    for (Parcel each : book.piles().at(place).parcels()) {
      alike
          .computeIfAbsent(
              new Goods(each.product(), each.batch().code()), unseen -> new ArrayList<>())
          .add(each);
    }
    return alike.entrySet().stream()
        .map(
            each ->
                new Content(
                    place.toString(),
                    each.getKey().product(),
                    StringUtils.stripToNull(each.getKey().batch()),
                    each.getValue().stream().mapToInt(Parcel::columns).sum(),
                    each.getValue().stream()
                        .map(Parcel::pallet)
                        .filter(code -> !code.isEmpty())
                        .toList()))
        .toList();
  }
}
