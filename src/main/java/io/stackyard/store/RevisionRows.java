package io.stackyard.store;

import io.stackyard.tables.Row;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rows of one revision, read on first use. Work on a site pays only for what it touches. */
final class RevisionRows extends AbstractList<Row> implements RandomAccess {
  private final long revision;
  private final Supplier<List<Row>> read;
  private volatile @Nullable List<Row> rows;

  RevisionRows(long revision, Supplier<List<Row>> read) {
    this.revision = revision;
    this.read = read;
  }

  /** Whether both are known to be the same without reading them. */
  static boolean same(List<Row> one, List<Row> other) {
    return one instanceof RevisionRows first
        && other instanceof RevisionRows second
        && first.revision == second.revision;
  }

  private List<Row> rows() {
    List<Row> known = rows;
    if (known == null) {
      known = read.get();
      rows = known;
    }
    return known;
  }

  @Override
  public Row get(int index) {
    return rows().get(index);
  }

  @Override
  public int size() {
    return rows().size();
  }
}
