package io.stackyard.store;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * The sites that exist for an account. While a thread works for that account, a Hibernate filter
 * hides all other sites and their runs from every query, so no page or route has a check to forget.
 *
 * @param names null for all sites, also those to come
 */
public record SiteScope(@Nullable List<String> names) {
  public static final SiteScope ALL = new SiteScope(null);

  static final String FILTER = "siteScope";
  static final String NAMES = "names";

  // Not inherited, since the schedule and the planners work for no caller.
  private static final ThreadLocal<SiteScope> CURRENT = ThreadLocal.withInitial(() -> ALL);

  public static SiteScope of(@Nullable Collection<String> names) {
    return names == null ? ALL : new SiteScope(names.stream().distinct().sorted().toList());
  }

  /** That of the caller whom this thread serves. */
  public static SiteScope current() {
    return CURRENT.get();
  }

  /** Holds this thread to the scope, until it calls {@link #leave}. */
  public void enter() {
    CURRENT.set(this);
  }

  public static void leave() {
    CURRENT.remove();
  }

  public boolean limited() {
    return names != null;
  }

  public boolean includes(String site) {
    return names == null || names.contains(site);
  }

  /**
   * Whether it leaves room for a page or route that asks for this role outside any site. What an
   * administrator does there, such as adding a user or taking a backup, would open every site.
   */
  public boolean allowsOutsideASite(Role needed) {
    return needed != Role.ADMINISTRATOR || !limited();
  }

  public SiteScope plus(SiteScope other) {
    return names == null || other.names == null
        ? ALL
        : of(Stream.concat(names.stream(), other.names.stream()).toList());
  }

  void applyTo(Session session) {
    if (names != null) {
      // SQL has no empty list, and no site has the empty name.
      session.enableFilter(FILTER).setParameterList(NAMES, names.isEmpty() ? List.of("") : names);
    }
  }
}
