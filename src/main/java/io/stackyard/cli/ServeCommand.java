package io.stackyard.cli;

import static java.util.Objects.requireNonNull;

import io.stackyard.cli.server.Address;
import io.stackyard.cli.server.Server;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code serve} and {@code demo}. */
final class ServeCommand implements Callable<Integer> {
  private final boolean demo;

  @Option(names = "--port", paramLabel = "PORT", description = "Default: ${DEFAULT-VALUE}")
  int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "0.0.0.0 lets other machines in. Default: ${DEFAULT-VALUE}")
  String host = "127.0.0.1";

  @Mixin DataOptions data = new DataOptions();
  @Spec @Nullable CommandSpec spec;

  ServeCommand(boolean demo) {
    this.demo = demo;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    Server server = new Server(Address.of(host, port), data.absoluteFolder(), data.database, demo);
    server.run(
        () ->
            out.println(
                "Stackyard is ready at "
                    + server.address().url()
                    + " with its data in "
                    + server.data()));
    return 0;
  }
}
