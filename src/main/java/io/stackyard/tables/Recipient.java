package io.stackyard.tables;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * The site that files are read for.
 *
 * @param tables whose codes and factors hold where the files bring none
 * @param zone null for a command, which takes times as they are written
 */
public record Recipient(DataSet tables, @Nullable ZoneId zone, Allowance allowance) {
  public static final Recipient COMMAND = new Recipient(DataSet.EMPTY, null, Allowance.UNLIMITED);
}
