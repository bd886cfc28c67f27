package io.stackyard.operation;

import io.stackyard.catalog.Json;
import io.stackyard.catalog.Lacking;
import io.stackyard.message.Message;
import io.stackyard.message.Term;
import io.stackyard.store.Change;
import io.stackyard.store.Database;
import io.stackyard.store.Detail;
import io.stackyard.store.Entry;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Renaming;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changes to a site's tables. Each obeys the kind's rules, and is kept with who made it. */
@ApplicationScoped
public class Edits {
  /** The journal's action for a change by hand. */
  public static final String EDITED = "edit";

  /** Fired once an edit is stored, with what else it has done that its author should know. */
  public record Followed(Message what) {}

  @Inject Event<Followed> followed;
  @Inject Database database;
  @Inject SiteStore store;
  @Inject TableHistory history;
  @Inject RulesByKind rules;

  /**
   * Changes the tables as they are now, while nobody else can.
   *
   * @param action a word for the journal, such as {@code edit} or {@code pin}
   * @param edit returns the new tables. It may add notes to the change, and may throw.
   * @return the entry, unless nothing changed
   * @throws BadInputException if the new tables break a rule
   */
  public Optional<Entry> edit(
      Site site, String actor, String action, BiFunction<Change, DataSet, DataSet> edit) {
    return store.change(
        site.id(),
        actor,
        action,
        change -> {
          Merged settled = settled(change, edit.apply(change, change.before()));
          apply(change, settled.tables(), Provenance.edit(change.at()));
          if (!settled.warnings().isEmpty()) {
            Causes.noteAll(change, settled.warnings());
            database.afterCommit(
                () -> settled.warnings().forEach(each -> followed.fire(new Followed(each))));
          }
        });
  }

  /** The wanted tables with all that follows from them, by the rules of the site's kind. */
  public Merged settled(Change change, DataSet wanted) {
    OperatingRules own = rules.of(change.site());
    return own.edited(change, own.spelt(change.before(), wanted));
  }

  Applied apply(Change change, DataSet wanted, Provenance source) {
    OperatingRules own = rules.of(change.site());
    DataSet accepted =
        accepted(change.site(), change.before(), wanted, !source.imported().isEmpty());
    change.putAll(accepted);
    Applied applied = own.book(change, accepted, source);
    own.tablesChanged(change, applied.tables(), source.imported());
    return applied;
  }

  /**
   * The wanted tables, once checked. A site that is begun by hand may lack required tables until it
   * has had them all, while one that is begun from files brings them at once.
   */
  private static DataSet accepted(Site site, DataSet before, DataSet wanted, boolean fromFiles) {
    boolean mustBeWhole =
        Lacking.of(site.kind(), before).isNothing() || (fromFiles && before.tables().isEmpty());
    return mustBeWhole ? site.kind().accept(wanted) : site.kind().acceptSoFar(wanted);
  }

  /** The tables as this edit would store them, or the same refusal. */
  public DataSet checked(Change change, DataSet wanted) {
    return accepted(change.site(), change.before(), wanted, false);
  }

  /**
   * Adds, replaces or removes one row. Cells are in canonical spelling. If that renames something,
   * the other tables follow.
   *
   * @param seen the row as the person saw it, or null to add one
   * @param wanted null to remove the row
   * @throws ConflictException if someone else has changed that row since
   */
  public void editRow(
      Site site,
      String actor,
      TableSpec spec,
      @Nullable List<String> seen,
      @Nullable List<String> wanted) {
    edit(
        site,
        actor,
        EDITED,
        (change, data) -> {
          List<List<String>> rows = new ArrayList<>(data.table(spec).cells());
          int place = seen == null ? rows.size() : rows.indexOf(seen);
          if (place < 0) {
            throw overtaken(change.site(), spec);
          }
          if (Objects.equals(seen, wanted)) {
            return data;
          }
          if (seen != null) {
            rows.remove(place);
            change.note(Detail.FROM, String.join(", ", seen));
          }
          if (wanted != null) {
            rows.add(place, List.copyOf(wanted));
            change.note(Detail.TO, String.join(", ", wanted));
          }
          DataSet edited = rules.of(site).spelt(data, data.with(Table.of(spec, rows)));
          return wanted == null
              ? edited
              : withTypedRow(change, edited, spec, place, seen == null ? List.of() : seen);
        });
  }

  private DataSet withTypedRow(
      Change change, DataSet edited, TableSpec spec, int place, List<String> seen) {
    List<String> typed = edited.rows(spec).get(place).cells();
    DataSet renamed = edited;
    for (Renaming renaming : Renaming.ofEdit(change.before(), edited, spec, seen, typed)) {
      change.rename(renaming);
      renamed = renaming.inReferences(renamed);
    }
    DataSet tables = checked(change, settled(change, renamed).tables());
    change.site().kind().checkTypedRow(tables, tables.rows(spec).get(place), seen);
    return renamed;
  }

  /** What a form carries of the rows that it showed. */
  public static String fingerprint(Stream<List<String>> rows) {
    return Secrets.digest(Json.write(rows.toList()));
  }

  /**
   * The one check for a colleague's change.
   *
   * @param seen all that the form showed, or its fingerprint
   * @param present the same, from the tables as they are under the lock
   */
  public void requireAsSeen(Site site, TableSpec spec, Object seen, Object present) {
    if (!seen.equals(present)) {
      throw overtaken(site, spec);
    }
  }

  /** The refusal for an edit of something that has changed since the person saw it. */
  public ConflictException overtaken(Site site, TableSpec spec) {
    Message by =
        history
            .lastChange(site, spec)
            .map(
                last ->
                    Refusal.LAST_CHANGED_BY.message(last.actor(), Moments.spelt(last.at(), site)))
            .orElse(Message.NONE);
    return new ConflictException(Refusal.TABLE_OVERTAKEN.message(Term.TABLE.of(spec.name()), by));
  }
}
