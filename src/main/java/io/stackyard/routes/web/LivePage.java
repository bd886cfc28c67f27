package io.stackyard.routes.web;

import static java.util.Objects.requireNonNull;

import io.stackyard.routes.catalog.LiveRouting;
import io.stackyard.routes.catalog.RouteColumn;
import io.stackyard.routes.catalog.RouteTables;
import io.stackyard.routes.model.Advice;
import io.stackyard.routes.model.Network;
import io.stackyard.routes.model.Offer;
import io.stackyard.routes.operation.Dispatch;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.web.Address;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.Input;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The warehouse for the item that the address describes, and the bookings that follow. */
@Named
@RequestScoped
public class LivePage {
  private static final String ITEM = RouteColumn.ITEM.spelling();
  private static final List<String> ITEM_FIELDS =
      RouteTables.ITEMS.headers().stream()
          .filter(name -> !name.equals(RouteColumn.PRODUCED.spelling()))
          .toList();

  @Inject Visit visit;
  @Inject Answer answer;
  @Inject Texts texts;
  @Inject Dispatch dispatch;
  @Inject TableHistory history;
  private DataSet data;
  private @Nullable Advice advice;
  private String refusal = "";

  @PostConstruct
  void load() {
    data = history.data(visit.site());
    if (visit.here().query().containsKey(ITEM)) {
      try {
        advice = dispatch.advise(visit.site(), item(""));
      } catch (BadInputException e) {
        refusal = texts.word(e.why());
      }
    }
  }

  /**
   * The item in a request's parameters. A box that is not ticked sends nothing.
   *
   * @param prefix none for the question in the address, and {@code form.} for what a button sends
   */
  private Map<String, String> item(String prefix) {
    Map<String, String> item = new LinkedHashMap<>();
    ITEM_FIELDS.forEach(field -> item.put(field, visit.parameter(prefix + field)));
    Stream.of(RouteColumn.DRY, RouteColumn.RESTS)
        .forEach(need -> item.replace(need.spelling(), "", "no"));
    return item;
  }

  /** For the item of the advice, if its type is unknown. */
  public String getWarning() {
    return warning(item("")).orElse("");
  }

  private Optional<String> warning(Map<String, String> item) {
    return dispatch
        .unknownType(visit.site(), item)
        .map(
            unknown ->
                texts.of(
                    unknown.nearest().isEmpty() ? "routes.unknownType" : "routes.unknownType.near",
                    unknown.type(),
                    unknown.nearest()));
  }

  public @Nullable Advice getAdvice() {
    return advice;
  }

  public String getRefusal() {
    return refusal;
  }

  public String reason() {
    Advice given = requireNonNull(advice);
    Offer nearest = given.nearest().orElse(new Offer("", 0, 0, 0));
    return texts.of(
        "routes.cause." + given.cause(),
        given.effort(),
        nearest.warehouse(),
        nearest.effort(),
        Math.round(nearest.stayDays()));
  }

  public List<LiveRouting.Held> fill() {
    return dispatch.fill(visit.site()).stream()
        .filter(place -> place.capacity() > 0 || place.held() > 0)
        .toList();
  }

  public List<Input> itemChoices() {
    return Stream.of(
            RouteColumn.COLOUR, RouteColumn.INBOUND, RouteColumn.OUTBOUND, RouteColumn.REPAIR)
        .map(column -> choice(column, column.spelling()))
        .toList();
  }

  /** A list for a column of the items, under a name of the form. Values in use come first. */
  public Input choice(RouteColumn column, String field) {
    boolean colour = column == RouteColumn.COLOUR;
    Set<String> names = new LinkedHashSet<>();
    if (column == RouteColumn.REPAIR) {
      names.add("");
    }
    if (!colour) {
      names.addAll(used(column));
    }
    data.rows(colour ? RouteTables.COLOURS : RouteTables.WAREHOUSES)
        .forEach(row -> names.add(row.text(colour ? RouteColumn.COLOUR : RouteColumn.WAREHOUSE)));
    return new Input(
        field,
        texts.label("column", RouteTables.ITEMS.name(), column.spelling()),
        "",
        "text",
        visit.parameter(field),
        names.stream().map(name -> new Input.Choice(name, name)).toList());
  }

  /** The values that the items have in a column. */
  public List<String> used(RouteColumn column) {
    return data.rows(RouteTables.ITEMS).stream()
        .map(row -> row.text(column))
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * Books the item as the form shows it, where the pressed button said. If the form was changed
   * after the question and the warehouse no longer suits, the page answers the new question.
   */
  public void store() {
    Map<String, String> shown = item("form.");
    Map<String, String> booking = new HashMap<>(shown);
    booking.put(RouteColumn.WAREHOUSE.spelling(), visit.parameter("value"));
    Address asked = visit.here();
    for (Map.Entry<String, String> field : shown.entrySet()) {
      asked = asked.with(field.getKey(), field.getValue());
    }
    try {
      Dispatch.Receipt receipt = dispatch.store(visit.site(), visit.operator(), booking);
      answer.tell("routes.stored", receipt.item(), place(receipt.warehouse()));
      warning(shown).ifPresent(warning -> answer.refuse("error.refused", warning));
      answer.go(asked.without(ITEM));
    } catch (BadInputException refused) {
      answer.refuse("routes.notStored", texts.word(refused.why()));
      answer.go(asked);
    }
  }

  /** Books out a named item, or the next of an outbound and type. */
  public void pickUp() {
    Map<String, String> request = new HashMap<>();
    LiveRouting.PICKUP_FIELDS.forEach(
        field -> request.put(field, visit.parameter("pickup." + field)));
    Dispatch.Receipt receipt = dispatch.pickUp(visit.site(), visit.operator(), request);
    answer.tell(
        receipt.changed() ? "routes.pickedUp" : "routes.pickedUpBefore",
        receipt.item(),
        place(receipt.warehouse()));
    answer.reload();
  }

  public String place(String warehouse) {
    return warehouse.equals(Network.OVERFLOW) ? texts.of("figure.overflow") : warehouse;
  }
}
