package io.stackyard.stacks.web.handheld;

import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.operation.books.Codes;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.stacks.operation.floor.Gs1Label;
import io.stackyard.stacks.operation.floor.ProductScans;
import io.stackyard.tables.BadInputException;
import io.stackyard.web.Address;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** What the driver has scanned or typed, on the page's address or in its form. */
@Named
@RequestScoped
public class Scans {
  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Answer answer;
  @Inject SiteViews views;
  @Inject ProductScans products;

  private ProductScans.@Nullable Scanned product;

  /** The product that the page is about, if one was scanned. */
  public ProductScans.@Nullable Scanned getProduct() {
    String scan = visit.here().query().getOrDefault("product", "");
    if (product == null && !scan.isBlank()) {
      product = products.read(visit.site(), scan);
    }
    return product;
  }

  /** This task's page for another product, or for none. */
  public Address pageFor(String scan) {
    return visit
        .link("/handheld")
        .with("task", visit.here().query().get("task"))
        .with("product", scan);
  }

  /** The page again, as it is by now and without a question. */
  void again() {
    answer.go(pageFor(visit.here().query().getOrDefault("product", "")));
  }

  /** The stack, top or side area with this label. */
  Optional<String> place(String scan) {
    Layout layout = views.warehouse(visit.site()).layout();
    return Codes.place(scan.strip(), layout)
        .or(() -> Codes.place(Gs1Label.withoutSymbology(scan), layout))
        .map(layout::name);
  }

  /**
   * The place that was scanned into the form. If it was a product instead, the driver has moved on:
   * the answer then leads to that product's page, and this is empty.
   */
  Optional<String> scannedPlace() {
    String scan = visit.parameter("scanned");
    if (scan.isBlank()) {
      throw new BadInputException(texts.refusal("handheld.notScanned", visit.parameter("stack")));
    }
    Optional<String> place = place(scan);
    if (place.isEmpty()) {
      ProductScans.Scanned other = products.read(visit.site(), scan);
      if (!other.known() && other.label() == null) {
        throw new BadInputException(
            texts.refusal("handheld.unknownScan", other.product().replaceAll("\\p{Cc}", " ")));
      }
      answer.go(pageFor(scan));
    }
    return place;
  }

  /** The batch on the scanned label. It is empty if there is none. */
  public String labelBatch() {
    ProductScans.Scanned scanned = getProduct();
    Gs1Label label = scanned == null ? null : scanned.label();
    return label == null ? "" : Objects.toString(label.batch(), "");
  }

  /** That of the label, or else the one that was typed. */
  public String batch() {
    return labelBatch().isEmpty() ? visit.parameter("batch").strip() : labelBatch();
  }

  /** New each time a form is drawn, so that sending one form twice books once. */
  public String newReference() {
    return UUID.randomUUID().toString();
  }

  String reference() {
    return visit.parameter("reference");
  }

  int columns(int least) {
    int columns = NumberUtils.toInt(visit.parameter("columns").strip(), -1);
    if (columns < least) {
      throw new BadInputException(texts.refusal("handheld.noColumns", least));
    }
    return columns;
  }
}
