package io.stackyard.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.h2.index.Index;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.SingleFileStore;
import org.h2.mvstore.db.MVDelegateIndex;
import org.h2.mvstore.db.MVIndex;
import org.h2.mvstore.db.MVTable;
import org.h2.value.VersionedValue;

/**
 * Finds the last commit in an H2 file that was not closed in order. H2 would follow the file's
 * header, and from each chunk the place where it expected the next. That trail can end before the
 * newest chunks, and H2 then drops their commits without a word. Here it searches the whole file.
 */
final class CrashRecovery {
  private static final int HEADER_BYTES = 512;

  private CrashRecovery() {}

  /**
   * Leaves the file closed in order, with a header that names its newest whole chunk.
   *
   * @return whether it was not before
   */
  static boolean prepare(Home home) throws SQLException {
    try {
      if (Files.isWritable(home.file()) && !closedInOrder(home)) {
        SingleFileStore file = new SearchedFile();
        file.open(home.h2Name() + ".mv.db", false, null);
        new MVStore.Builder().adoptFileStore(file).autoCommitDisabled().open().close();
        return true;
      }
    } catch (MVStoreException e) {
      // A file in use is no crash, and the attempt to connect will say who has it.
      if (e.getErrorCode() != DataUtils.ERROR_FILE_LOCKED) {
        throw new SQLException(e);
      }
    } catch (IOException e) {
      throw new SQLException(e);
    }
    return false;
  }

  /**
   * Takes back the changes that H2's own recovery has missed. It writes one map after the other, so
   * the last chunk can have a change of an unfinished transaction without its undo record
   * (https://github.com/h2database/h2database/issues/2080). An index would then name a row that is
   * gone. Nothing else may use the database yet.
   */
  static void rollBackLeftovers(org.h2.engine.Database engine) {
    for (org.h2.table.Table table : engine.getAllTablesAndViews()) {
      if (table instanceof MVTable) {
        for (Index index : table.getIndexes()) {
          if (index instanceof MVIndex<?, ?> stored && !(index instanceof MVDelegateIndex)) {
            rollBack(stored.getMVMap());
          }
        }
      }
    }
    engine.getStore().getMvStore().commit();
  }

  // H2's rows and values are their own committed versions.
  @SuppressWarnings("unchecked")
  private static <K, V> void rollBack(MVMap<K, VersionedValue<V>> map) {
    for (Map.Entry<K, VersionedValue<V>> entry : map.entrySet()) {
      if (!entry.getValue().isCommitted()) {
        V before = entry.getValue().getCommittedValue();
        if (before == null) {
          map.remove(entry.getKey());
        } else {
          map.put(entry.getKey(), (VersionedValue<V>) before);
        }
      }
    }
  }

  private static boolean closedInOrder(Home home) throws IOException {
    try (InputStream file = Files.newInputStream(home.file())) {
      return new String(file.readNBytes(HEADER_BYTES), ISO_8859_1).contains(",clean:1,");
    }
  }

  /** H2's recovery mode searches too, but also takes a damaged page for an empty one. */
  private static final class SearchedFile extends SingleFileStore {
    SearchedFile() {
      super(new HashMap<>());
    }

    @Override
    protected void readStoreHeader(boolean recoveryMode) {
      super.readStoreHeader(true);
    }
  }
}
