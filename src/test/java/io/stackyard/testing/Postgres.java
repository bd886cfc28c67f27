package io.stackyard.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/** A PostgreSQL server of the tests' own, on a free loopback port. It ends with their JVM. */
public final class Postgres {
  private static final Path DEBIAN = Path.of("/usr/lib/postgresql");
  private static final boolean ROOT = "root".equals(System.getProperty("user.name"));
  private static @Nullable Postgres shared;

  private final Path folder;
  private final int port;
  private int databases;

  private Postgres() throws IOException {
    folder = Files.createTempDirectory("stackyard-postgres");
    if (ROOT) {
      Files.setOwner(
          folder,
          folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
    }
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    run(
        "initdb",
        "-D",
        "data",
        "-U",
        "stackyard",
        "-A",
        "trust",
        "-E",
        "UTF8",
        "--no-locale",
        "--no-sync");
    start();
    Runtime.getRuntime().addShutdownHook(new Thread(this::remove));
  }

  public static synchronized Postgres shared() {
    if (shared == null) {
      try {
        shared = new Postgres();
      } catch (IOException e) {
        throw new UncheckedIOException("The tests need PostgreSQL, which scripts/test installs", e);
      }
    }
    return shared;
  }

  /** The JDBC URL of a new, empty database. */
  public synchronized String newDatabase() {
    String name = "test" + ++databases;
    try (Connection admin = DriverManager.getConnection(url("postgres"));
        Statement statement = admin.createStatement()) {
      statement.execute("create database " + name);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    return url(name);
  }

  private String url(String database) {
    return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=stackyard";
  }

  public void start() throws IOException {
    String options = "-h 127.0.0.1 -p " + port + " -k " + folder;
    run("pg_ctl", "-D", "data", "-l", "log", "-o", options, "-w", "start");
  }

  /** As in a power cut, without a goodbye to its clients. */
  public void stop() throws IOException {
    run("pg_ctl", "-D", "data", "-m", "immediate", "-w", "stop");
  }

  private void remove() {
    try {
      stop();
      PathUtils.delete(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void run(String program, String... arguments) throws IOException {
    // PostgreSQL refuses to run as root.
    List<String> command =
        new ArrayList<>(ROOT ? List.of("runuser", "-u", "postgres", "--") : List.of());
    command.add(locate(program));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(printed);
    }
  }

  /** Debian keeps the server's programs off the path. */
  private static String locate(String program) throws IOException {
    if (!Files.isDirectory(DEBIAN)) {
      return program;
    }
    try (Stream<Path> versions = Files.list(DEBIAN)) {
      return versions
          .map(v -> v.resolve("bin").resolve(program))
          .filter(Files::exists)
          .findAny()
          .map(Path::toString)
          .orElse(program);
    }
  }
}
