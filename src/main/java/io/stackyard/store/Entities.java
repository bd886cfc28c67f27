package io.stackyard.store;

import java.util.List;

/** The classes that Hibernate maps. Listing them spares a scan at each start. */
final class Entities {
  static final List<Class<?>> ALL =
      List.of(
          SiteRow.class,
          EntryRow.class,
          RevisionRow.class,
          MovementRow.class,
          EventRow.class,
          MentionRow.class,
          FeedFileRow.class,
          PlanRow.class,
          DayFiguresRow.class,
          PromiseRow.class,
          AwaitedRow.class,
          RunRow.class,
          RunFileRow.class,
          AccountRow.class);

  private Entities() {}
}
