package io.stackyard.cli;

import static java.util.Objects.requireNonNull;

import io.stackyard.store.Backup;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code backup}. */
final class BackupCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The zip to write.")
  Path file = Path.of("");

  @Mixin DataOptions data = new DataOptions();
  @Spec @Nullable CommandSpec spec;

  @Override
  public Integer call() throws IOException, SQLException {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.isDirectory(file)
        || folder == null
        || !Files.isDirectory(folder)
        || !Files.isWritable(folder)) {
      throw new BadInputException(
          Problem.plain(
              file.toString(), "it cannot be written.", "Name a file in a folder that exists."));
    }
    Backup.write(data.quietHome(), file);
    requireNonNull(spec).commandLine().getOut().println("The backup is in " + file + ".");
    return 0;
  }
}
