package io.stackyard.stacks.operation.floor;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.stackyard.stacks.book.Book;
import io.stackyard.stacks.book.Floor;
import io.stackyard.stacks.book.Mention;
import io.stackyard.stacks.book.Posting;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Delivery;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.label.CheckDigits;
import io.stackyard.stacks.model.label.DamagedLabelException;
import io.stackyard.stacks.model.label.Gs1Label;
import io.stackyard.stacks.model.label.LabelFault;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.Codes;
import io.stackyard.stacks.operation.books.Events;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.store.Site;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Tells what a driver has scanned. It books nothing. */
@ApplicationScoped
public class Scans {
  private static final int LONGEST = 2000;
  private static final int SSCC_DIGITS = 18;

  /**
   * What a code gives, as the site spells it. One code can be several things, such as a stack and a
   * product that are both called 101.
   *
   * @param unknownGtin that of a label whose product the site does not know
   */
  public record Scan(
      @Nullable String stack,
      @Nullable String product,
      @Nullable String batch,
      @Nullable LocalDate expires,
      @Nullable String pallet,
      @Nullable String delivery,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String unknownGtin) {
    static final Scan NOTHING = new Scan(null, null, null, null, null, null, null);
  }

  @Inject SiteViews views;
  @Inject Books books;
  @Inject Events events;
  @Inject BatchCodes batches;

  /**
   * The site's own codes come first, since one may look like a label.
   *
   * @throws BadInputException for a damaged label
   */
  public Scan read(Site site, String scan) {
    if (scan.length() > LONGEST) {
      throw new BadInputException(LabelFault.SCAN_TOO_LONG.message(LONGEST));
    }
    Reading reading = new Reading(site);
    String code = Gs1Label.withoutSymbology(scan);
    try {
      return reading
          .named(scan.strip())
          .or(() -> code.equals(scan.strip()) ? Optional.empty() : reading.named(code))
          .or(() -> reading.key(code))
          .or(() -> Gs1Label.read(scan, reading.floor.today()).map(reading::labelled))
          .orElseGet(() -> reading.unlabelled(code));
    } catch (DamagedLabelException damaged) {
      throw new BadInputException(damaged.why());
    }
  }

  /** One look at a site. */
  private final class Reading {
    private final Site site;
    private final Book book;
    private final Floor floor;
    private final Set<String> products;

    Reading(Site site) {
      this.site = site;
      book = books.of(site);
      floor = books.floor(site);
      products = new Codes(book, floor).products(books.workingDay(site));
    }

    /** Pallets match without their leading zeros, so the product 7 comes before the pallet 007. */
    Optional<Scan> named(String code) {
      Optional<String> product = Names.match(code, products);
      return Optional.of(
              new Scan(
                  Codes.place(code, floor.layout())
                      .map(place -> floor.layout().location(place).toString())
                      .orElse(null),
                  product.orElse(null),
                  null,
                  null,
                  product.isPresent()
                      ? null
                      : book.piles().find(code).map(Posting::pallet).orElse(null),
                  delivery(code),
                  null))
          .filter(found -> !found.equals(Scan.NOTHING));
    }

    private @Nullable String delivery(@Nullable String code) {
      return Stream.ofNullable(code)
          .flatMap(given -> floor.lists().deliveries().loads(given).stream())
          .map(Delivery::code)
          .findFirst()
          .orElse(null);
    }

    /** A product's GTIN, as in an EAN-13 barcode. */
    Optional<Scan> key(String code) {
      return Gs1Label.padded(code)
          .flatMap(this::withGtin)
          .map(product -> new Scan(null, product, null, null, null, null, null));
    }

    private Optional<String> withGtin(String gtin) {
      return new Gtins(views.tables(site, List.of(StackTables.PRODUCTS))).product(gtin, products);
    }

    Scan labelled(Gs1Label label) {
      Optional<String> product =
          Optional.ofNullable(label.gtin())
              .flatMap(this::withGtin)
              .or(
                  () ->
                      Optional.ofNullable(label.article())
                          .flatMap(own -> Names.match(own, products)));
      return new Scan(
          null,
          product.orElse(null),
          label.batch(),
          label.expires(),
          label.sscc(),
          label.gtin() == null && label.sscc() == null ? delivery(label.order()) : null,
          product.isPresent() ? null : label.gtin());
    }

    /** A code without a prefix is told by what the site has seen. */
    Scan unlabelled(String code) {
      boolean digits = code.matches("\\d+");
      if (digits && code.length() == SSCC_DIGITS) {
        CheckDigits.require(code);
        return pallet(code);
      }
      Optional<String> batch =
          Stream.of(code, code.replaceFirst("^10", ""))
              .filter(each -> each.matches("\\P{Cc}{1,100}"))
              .flatMap(each -> batches.find(site, each).stream())
              .map(Goods::batch)
              .findFirst();
      if (batch.isPresent()) {
        return new Scan(null, null, batch.get(), null, null, null, null);
      } else if (looksLikeAPallet(code)
          || !events.mentioning(site, Mention.PALLET.of(code)).isEmpty()) {
        return pallet(code);
      } else if (digits && code.length() >= 12 && code.length() <= 14) {
        CheckDigits.require(code);
      }
      return Scan.NOTHING;
    }

    private Scan pallet(String code) {
      return new Scan(null, null, null, null, code, null, null);
    }

    /** A new licence plate differs from those in stock only in its digits, and no name does. */
    private boolean looksLikeAPallet(String code) {
      String shape = shape(code);
      return book.piles().byPlace().values().stream()
              .flatMap(pile -> pile.pallets().stream())
              .anyMatch(each -> each.length() == code.length() && shape(each).equals(shape))
          && Stream.concat(products.stream(), floor.layout().stacks().stream().map(Stack::name))
              .noneMatch(each -> each.length() == code.length() && shape(each).equals(shape));
    }
  }

  private static String shape(String code) {
    return StringUtils.replaceChars(code.toUpperCase(Locale.ROOT), "123456789", "000000000");
  }
}
