package io.stackyard.operation;

import io.stackyard.message.Message;
import io.stackyard.tables.DataSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * What an import or an edit has come to.
 *
 * @param tables as the site has them afterwards
 * @param warnings what the book has not taken as it was written
 */
public record Applied(DataSet tables, List<Message> warnings) {
  Applied after(List<Message> earlier) {
    return new Applied(tables, Stream.concat(earlier.stream(), warnings.stream()).toList());
  }
}
