package io.stackyard.cli;

import static java.util.Objects.requireNonNull;

import io.stackyard.operation.Accounts;
import io.stackyard.operation.Secrets;
import io.stackyard.store.LostPassword;
import io.stackyard.tables.BadInputException;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code password}. */
final class PasswordCommand implements Callable<Integer> {
  @Parameters(paramLabel = "USER", description = "Such as admin.")
  String user = "";

  @Mixin DataOptions data = new DataOptions();
  @Spec @Nullable CommandSpec spec;

  @Override
  public Integer call() throws SQLException {
    String name = Accounts.spelt(user);
    String password = Accounts.madeUpPassword();
    if (!LostPassword.replace(data.quietHome(), name, Secrets.hash(password))) {
      throw BadInputException.plain("There is no user \"" + name + "\".");
    }
    requireNonNull(spec)
        .commandLine()
        .getOut()
        .println("The new password of " + name + " is " + password);
    return 0;
  }
}
