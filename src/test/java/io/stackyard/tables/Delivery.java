package io.stackyard.tables;

import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.tables.reader.DataSetReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** A folder of files for a small site of stacks, in which a tilde ends a line. */
final class Delivery {
  private final Path folder;

  Delivery(Path folder) {
    this.folder = folder;
    with(
        "stacks.csv",
        "stack,block,position,department,capacity~A-1,A,1,N,80~A-2,A,2,N,80~A-3,A,3,N,80");
    with("products.csv", "product,class,units_per_column~P1,,~P2,,~00417,,~K,,40");
  }

  Delivery with(String name, String text) {
    try {
      Files.writeString(folder.resolve(name), text.replace('~', '\n'));
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Reading read(ReadOptions options) {
    return DataSetReader.read(folder, StackTables.SCHEMA, options);
  }

  Reading read() {
    return read(ReadOptions.DEFAULT);
  }

  /** A table's rows in one line, with a space between filled cells. */
  String rows(TableSpec spec) {
    return read().data().table(spec).cells().stream()
        .map(row -> String.join(" ", row).strip().replaceAll(" +", " "))
        .collect(Collectors.joining("~"));
  }

  String messages() {
    return String.join("\n", read().messages());
  }
}
