package io.stackyard.cli;

import static java.util.Objects.requireNonNull;

import io.stackyard.store.Home;
import io.stackyard.store.Restore;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code restore}. */
final class RestoreCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "A zip that backup wrote.")
  Path file = Path.of("");

  @Option(
      names = {"--overwrite", "--force"},
      description = "Replace the data that is there. A copy of it stays in the data folder.")
  boolean overwrite;

  @Mixin DataOptions data = new DataOptions();
  @Spec @Nullable CommandSpec spec;

  @Override
  public Integer call() throws IOException, SQLException {
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    Home home = data.quietHome();
    Optional<Path> earlier = Restore.from(file, home, overwrite);
    out.println("The database " + home + " now holds " + file + ".");
    earlier.ifPresent(aside -> out.println("What it held before is in " + aside + "."));
    return 0;
  }
}
