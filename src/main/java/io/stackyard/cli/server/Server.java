package io.stackyard.cli.server;

import io.stackyard.operation.SignOnSettings;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One server, from its checks to its end.
 *
 * @param database a JDBC URL, or null for H2 in the data folder
 * @param demo whether to load the sample sites
 */
public record Server(Address address, Path data, @Nullable String database, boolean demo) {
  /** Serves until the process is stopped. */
  public void run(Runnable whenReady) throws IOException, InterruptedException {
    // Here a mistake in them is told in one line, and not in the log of a failed deployment.
    SignOnSettings.from(System.getenv());
    boolean shared = database != null && database.startsWith("jdbc:postgresql:");
    try (WorkFolder work = WorkFolder.claim(data, shared)) {
      address.requireFree();
      System.setProperty("stackyard.data", data.toString());
      if (database != null) {
        System.setProperty("stackyard.database", database);
      }
      if (demo) {
        System.setProperty("stackyard.samples", installed("samples").toString());
      }
      PayaraMicro.boot(address, installed("web"), work.path(), logs());
      if (!healthy()) {
        throw new CannotStartException(
            "The application did not start. The reason is in " + logs() + ".", null);
      }
      whenReady.run();
      Thread.currentThread().join();
    }
  }

  public Path logs() {
    return data.resolve("logs");
  }

  /** A folder of the installation, which the launcher names. */
  private static Path installed(String name) {
    return Path.of(System.getProperty("stackyard.home." + name, name)).toAbsolutePath();
  }

  private boolean healthy() {
    try {
      HttpURLConnection health =
          (HttpURLConnection)
              URI.create(address.url() + "health").toURL().openConnection(Proxy.NO_PROXY);
      return health.getResponseCode() == HttpURLConnection.HTTP_OK;
    } catch (IOException e) {
      return false;
    }
  }
}
