package io.stackyard.stacks.catalog;

import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Successors;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.SettingColumn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Reads the set P. It is given by stacks, by blocks or by departments, and all three must hold. */
public final class SuccessorMapping {
  private SuccessorMapping() {}

  static Successors successors(DataSet data, Layout layout) {
    Map<Integer, List<Integer>> listed = new HashMap<>();
    for (Row row : data.rows(StackTables.SUCCESSORS)) {
      listed
          .computeIfAbsent(layout.indexOf(row.text(StackColumn.FROM)), from -> new ArrayList<>())
          .add(layout.indexOf(row.text(StackColumn.TO)));
    }
    return new Successors(listed).within(layout, blocks(data), staysInDepartment(data));
  }

  /** The blocks that may follow each block that has a rule. */
  public static Map<String, Set<String>> blocks(DataSet data) {
    Map<String, Set<String>> blocks = new HashMap<>();
    for (Row row : data.rows(StackTables.BLOCK_SUCCESSORS)) {
      blocks
          .computeIfAbsent(row.text(StackColumn.FROM_BLOCK), from -> new TreeSet<>())
          .add(row.text(StackColumn.TO_BLOCK));
    }
    return blocks;
  }

  public static boolean staysInDepartment(DataSet data) {
    return data.setting(StackSetting.STAY_IN_DEPARTMENT)
        .filter(row -> row.yes(SettingColumn.VALUE))
        .isPresent();
  }
}
