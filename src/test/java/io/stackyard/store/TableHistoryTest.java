package io.stackyard.store;

import static io.stackyard.testing.Application.MANAGER;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Table;
import io.stackyard.testing.Application;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TableHistoryTest {
  @Test
  void aDifferenceAndItsBaseGiveTheTable() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      Table base = list(random);
      Table next = list(random);

      StoredTable difference = StoredTable.difference(base, next);

      assertThat(difference.rows(StackTables.STORAGE, base.cells())).isEqualTo(next.cells());
    }
  }

  /** Few rows of few values, so that ends agree and rows repeat. */
  private static Table list(Random random) {
    List<List<String>> rows = new ArrayList<>();
    for (int left = random.nextInt(7); left > 0; left--) {
      String value = Integer.toString(random.nextInt(3));
      rows.add(StackTables.STORAGE.headers().stream().map(header -> value).toList());
    }
    return Table.of(StackTables.STORAGE, rows);
  }

  @Test
  void aTableIsReadOnlyWhenItsRowsAreUsed() {
    Application app = Application.shared();
    Yard yard = new Yard(app);
    yard.take(
        "shipping",
        Yard.STORAGE + Yard.MONDAY + ",OLD,1\n",
        "storage",
        Yard.STORAGE + Yard.MONDAY + ",P,2\n");
    app.get(SiteStore.class)
        .change(
            yard.site().id(),
            MANAGER,
            "edit",
            change -> change.putAll(change.before().without(StackTables.SHIPPING)));
    // One with empty caches, as on another node, in front of a record that cannot be read.
    TableHistory history = new TableHistory();
    history.database = app.get(Database.class);
    Site site = yard.site();
    byte[] content = replace(history, site, new byte[200]);

    DataSet data = history.data(site);

    assertThat(data.has(StackTables.SHIPPING)).isFalse();
    assertThat(data.rows(StackTables.STACKS)).hasSize(10);
    replace(history, site, content);
    assertThat(data.rows(StackTables.STORAGE)).hasSize(2);
  }

  private static byte[] replace(TableHistory history, Site site, byte[] content) {
    Long id = site.revisions().get(StackTables.STORAGE.name());
    return history.database.call(
        session -> {
          byte[] before = session.find(RevisionRow.class, id).content;
          session
              .createNativeMutationQuery("update revision set content = ?1 where id = ?2")
              .setParameter(1, content)
              .setParameter(2, id)
              .executeUpdate();
          return before;
        });
  }
}
