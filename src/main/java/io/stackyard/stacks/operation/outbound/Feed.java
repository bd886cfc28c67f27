package io.stackyard.stacks.operation.outbound;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.stackyard.catalog.Json;
import io.stackyard.operation.MissingException;
import io.stackyard.stacks.book.Book;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.book.Mention;
import io.stackyard.stacks.book.PalletTrail;
import io.stackyard.stacks.book.Posting;
import io.stackyard.stacks.book.Recorded;
import io.stackyard.stacks.model.FlowRefusal;
import io.stackyard.stacks.model.Pallets;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.Codes;
import io.stackyard.stacks.operation.books.Events;
import io.stackyard.store.Entry;
import io.stackyard.store.EventLog;
import io.stackyard.store.Journal;
import io.stackyard.store.Site;
import io.stackyard.tables.Names;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A site's events for an ERP, the oldest first. */
@ApplicationScoped
public class Feed {
  /**
   * @param next what to pass as {@code after}, also when there was nothing new
   */
  public record FeedPage(List<FeedEvent> items, long next) {}

  /**
   * @param stack null once it has left, and {@code delivery} null unless it has left with one
   */
  public record PalletStory(
      String pallet,
      String product,
      @Nullable String batch,
      @Nullable String stack,
      @Nullable String delivery,
      boolean held,
      boolean expired,
      List<FeedEvent> events) {}

  @Inject EventLog log;
  @Inject Events events;
  @Inject Books books;
  @Inject Journal journal;

  /** A page is shorter than the limit only at the end. */
  public FeedPage after(Site site, long after, int limit) {
    List<FeedEvent> items = new ArrayList<>();
    long next = after;
    while (items.size() < limit) {
      List<EventLog.Numbered> stored = log.after(site, next, limit - items.size());
      if (stored.isEmpty()) {
        break;
      }
      Map<Long, Entry> entries = entries(stored.stream().map(each -> each.event().entry()));
      for (EventLog.Numbered each : stored) {
        FeedEvent.of(
                each.id(),
                Json.read(each.event().json(), Event.class),
                requireNonNull(entries.get(each.event().entry())))
            .ifPresent(items::add);
        next = each.id();
      }
    }
    return new FeedPage(items, next);
  }

  private Map<Long, Entry> entries(Stream<Long> ids) {
    return journal.withIds(ids.distinct().toList()).stream()
        .collect(toMap(Entry::id, entry -> entry));
  }

  /** The batch of a pallet that the site has seen. */
  public Optional<String> batchOf(Site site, String typed) {
    String code = Pallets.bare(typed);
    return PalletTrail.last(events.mentioning(site, Mention.PALLET.of(code)), code)
        .map(seen -> seen.posting().layer().batch().code());
  }

  /** Each event has only this pallet's movements, since an import may have thousands. */
  public PalletStory of(Site site, String typed) {
    String code = Codes.pallet(typed);
    List<Recorded> own = events.mentioning(site, Mention.PALLET.of(code));
    PalletTrail.Seen last =
        PalletTrail.last(own, code)
            .orElseThrow(
                () -> new MissingException(FlowRefusal.NO_SUCH_PALLET.message(Names.quote(code))));
    Map<Long, Entry> entries = entries(own.stream().map(Recorded::entry));
    List<FeedEvent> story = new ArrayList<>();
    for (Recorded each : own) {
      List<FeedEvent.Moved> moved =
          FeedEvent.Moved.of(
              each.event().postings().stream()
                  .filter(posting -> Pallets.same(posting.pallet(), code))
                  .toList());
      if (!moved.isEmpty()) {
        FeedEvent.of(
                log.numberOf(site, each.entry()),
                each.event(),
                requireNonNull(entries.get(each.entry())))
            .ifPresent(event -> story.add(event.with(moved)));
      }
    }
    Book book = books.of(site);
    Optional<Posting> there = book.piles().find(code);
    Posting known = there.orElse(last.posting());
    return new PalletStory(
        known.pallet(),
        known.product(),
        StringUtils.stripToNull(known.layer().batch().code()),
        there.map(posting -> posting.place().toString()).orElse(null),
        there.isPresent() ? null : StringUtils.stripToNull(last.event().delivery()),
        there.isPresent() && book.holds().isHeld(known.place(), known.parcel()),
        known.layer().batch().expiredOn(books.floor(site).today()),
        story);
  }
}
