package io.stackyard.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stackyard.catalog.Json;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.sql.SQLException;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Lets {@code stackyard backup} reach an H2 database that the server holds open. It listens on the
 * loopback address, and serves whoever shows the key from the data folder, who could read the
 * database's file anyway.
 */
@ApplicationScoped
public class BackupDoor {
  private static final Logger LOG = Logger.getLogger(BackupDoor.class.getName());
  private static final int PATIENCE_MILLIS = 60_000;

  private record Key(int port, String secret) {}

  @Inject Home home;
  @Inject Database database;
  private @Nullable ServerSocket door;

  public void open() throws IOException {
    if (!home.embedded()) {
      return;
    }
    ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    door = socket;
    Key key = new Key(socket.getLocalPort(), UUID.randomUUID().toString());
    Files.deleteIfExists(keyFile(home));
    Files.writeString(Backup.createPrivate(keyFile(home)), Json.write(key));
    Thread keeper = new Thread(() -> serve(socket, key.secret().getBytes(UTF_8)), "backup-door");
    keeper.setDaemon(true);
    keeper.start();
  }

  private void serve(ServerSocket socket, byte[] secret) {
    while (!socket.isClosed()) {
      try (Socket caller = socket.accept()) {
        caller.setSoTimeout(PATIENCE_MILLIS);
        if (MessageDigest.isEqual(secret, caller.getInputStream().readNBytes(secret.length))) {
          Backup.write(database.source(), caller.getOutputStream());
        }
      } catch (IOException | SQLException | RuntimeException e) {
        LOG.log(socket.isClosed() ? Level.FINE : Level.WARNING, "A backup broke off", e);
      }
    }
  }

  @PreDestroy
  void close() {
    try {
      if (door != null) {
        door.close();
        Files.deleteIfExists(keyFile(home));
      }
    } catch (IOException e) {
      LOG.log(Level.FINE, "The next start replaces the backup key", e);
    }
  }

  /** Copies a backup from the server that runs on this home. */
  static void fetch(Home home, OutputStream out) throws IOException {
    Key key = Json.read(Files.readString(keyFile(home)), Key.class);
    try (Socket server = new Socket(InetAddress.getLoopbackAddress(), key.port())) {
      server.setSoTimeout(PATIENCE_MILLIS);
      server.getOutputStream().write(key.secret().getBytes(UTF_8));
      server.getInputStream().transferTo(out);
    }
  }

  private static Path keyFile(Home home) {
    return home.folder().resolve("backup.key");
  }
}
