package io.stackyard.stacks.web.handheld;

import static java.util.Objects.requireNonNull;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Sites;
import io.stackyard.stacks.book.Advice;
import io.stackyard.stacks.book.Deviation;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.operation.books.Reservations;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.stacks.operation.floor.BatchCodes;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Gs1Label;
import io.stackyard.stacks.operation.floor.Load;
import io.stackyard.stacks.operation.floor.NextStacks;
import io.stackyard.stacks.operation.floor.ProductScans;
import io.stackyard.stacks.operation.floor.Receipt;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.layout.UnusableStacks;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.NaturalOrder;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.lang3.EnumUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** Where a product goes next, and the booking of where it went. */
@Named
@RequestScoped
public class PutAwayDesk {
  /** A product, and its columns that the plans in force have yet to see put away. */
  public record Waiting(String product, int columns) {}

  /**
   * Where the next load goes.
   *
   * @param stack null for the side area
   */
  public record Target(Allotment next, @Nullable Stack stack, boolean planned) {}

  /** A deviation that waits for the driver's yes. */
  public record Question(Deviation kind, String stack, int columns) {}

  /** Stops a booking, so that the driver can be asked. */
  private static final class Unconfirmed extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final Deviation kind;

    Unconfirmed(Deviation kind) {
      this.kind = kind;
    }
  }

  @Inject Visit visit;
  @Inject Answer answer;
  @Inject Texts texts;
  @Inject Scans scans;
  @Inject Sites sites;
  @Inject SiteViews views;
  @Inject Reservations reservations;
  @Inject NextStacks nextStacks;
  @Inject Bookings bookings;
  @Inject UnusableStacks unusable;
  @Inject BatchCodes batches;

  private @Nullable Target target;

  @PostConstruct
  void read() {
    ProductScans.Scanned scanned = scans.getProduct();
    if (scanned != null) {
      Advice advice =
          nextStacks.of(
              visit.site(),
              scanned.product(),
              null,
              new Batch(
                  scans.labelBatch(), scanned.label() == null ? null : scanned.label().expires()));
      Layout layout = views.warehouse(visit.site()).layout();
      int index = layout.indexOf(advice.next().stack());
      target = new Target(advice.next(), index < 0 ? null : layout.stack(index), advice.planned());
    }
  }

  /** Books the load. To a question, its button and a second scan of the stack both say yes. */
  public void confirm() {
    String actor = visit.operator();
    Question asked = getQuestion();
    if (asked != null && visit.parameter("value").equals("yes")) {
      book(actor, asked.stack(), scans.columns(1));
    } else {
      scans.scannedPlace().ifPresent(stack -> book(actor, stack, scans.columns(1)));
    }
  }

  private void book(String actor, String stack, int columns) {
    ProductScans.Scanned scanned = requireNonNull(scans.getProduct());
    Gs1Label label = scanned.label();
    Load load =
        new Load(
            scanned.product(),
            stack,
            columns,
            null,
            scans.batch(),
            label == null ? null : label.expires());
    Question asked = getQuestion();
    try {
      Receipt stored =
          bookings.putAway(
              visit.site(),
              Sender.of(actor).under(scans.reference()),
              load,
              kind -> {
                if (asked == null || !asked.stack().equals(stack)) {
                  throw new Unconfirmed(kind);
                }
              });
      answer.tell(stored.repeated() ? "handheld.repeated" : "handheld.stored", columns, stack);
      if (reservations.left(sites.named(visit.site().name())).stream()
          .anyMatch(left -> left.product().equals(scanned.product()))) {
        scans.again();
      } else {
        answer.go(scans.pageFor(""));
      }
    } catch (Unconfirmed unconfirmed) {
      answer.go(
          visit
              .here()
              .with("ask", unconfirmed.kind)
              .with("at", stack)
              .with("load", columns)
              .with("batch", scans.batch()));
    } catch (ConflictException impossible) {
      // The plan may have moved on since the page was drawn, so it is drawn anew.
      answer.refuse("handheld.refused", texts.word(impossible.why()));
      scans.again();
    }
  }

  public void reportUnusable() {
    String stack = visit.parameter("stack");
    unusable.report(visit.site(), visit.operator(), stack);
    answer.tell("handheld.blocked", stack);
    scans.again();
  }

  /** Follows the plan while the driver is on the way. */
  public void poll() {
    if (target != null
        && getQuestion() == null
        && !target.next().stack().equals(visit.parameter("stack"))) {
      answer.tell("handheld.moved", target.next().stack());
      scans.again();
    }
  }

  public List<Waiting> getWaiting() {
    Map<String, Integer> left = new TreeMap<>(NaturalOrder.NAMES);
    reservations
        .left(visit.site())
        .forEach(each -> left.merge(each.product(), each.columns(), Integer::sum));
    return left.entrySet().stream()
        .map(each -> new Waiting(each.getKey(), each.getValue()))
        .toList();
  }

  /** A batch can be typed where the label has none and the site uses them. */
  public boolean isBatchAsked() {
    return scans.labelBatch().isEmpty() && batches.inUse(visit.site());
  }

  public @Nullable Target getTarget() {
    return target;
  }

  public @Nullable Question getQuestion() {
    Map<String, String> query = visit.here().query();
    Deviation kind = EnumUtils.getEnum(Deviation.class, query.get("ask"));
    return kind == null || target == null
        ? null
        : new Question(kind, query.getOrDefault("at", ""), NumberUtils.toInt(query.get("load"), 1));
  }
}
