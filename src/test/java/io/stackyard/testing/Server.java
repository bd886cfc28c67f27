package io.stackyard.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.store.Home;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** A real server on a loopback port, started by the launcher. */
public final class Server implements AutoCloseable {
  /** Of {@code admin}, and of every user that a test adds. */
  public static final String PASSWORD = "correct horse battery";

  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static Server shared;

  private final Path data;
  private final int port;
  private final List<String> command = new ArrayList<>();
  private final Map<String, String> environment = new HashMap<>();
  private Process process;

  private Server(String verb, Path data, int port, String... options) {
    this.data = data.toAbsolutePath();
    this.port = port;
    command.add(System.getProperty("stackyard.launcher", "./stackyard"));
    command.addAll(List.of(verb, "--data", this.data.toString(), "--port", "" + port));
    command.addAll(List.of(options));
    environment.put("STACKYARD_ADMIN_PASSWORD", PASSWORD);
  }

  /**
   * The one server of all tests, which starts without sites. Give yours names of their own. With
   * {@code -Dstackyard.test.port} and {@code -Dstackyard.test.data}, it is one that already runs.
   */
  public static synchronized Server shared() {
    if (shared == null) {
      Integer running = Integer.getInteger("stackyard.test.port");
      if (running != null) {
        shared = new Server("serve", Path.of(System.getProperty("stackyard.test.data")), running);
      } else {
        Home home = Databases.fresh();
        String[] options =
            home.embedded() ? new String[0] : new String[] {"--database", home.url()};
        shared = of("serve", home.folder(), options);
        shared.start();
      }
    }
    return shared;
  }

  /** A private server that has not started yet. The verb is {@code serve} or {@code demo}. */
  public static Server of(String verb, Path data, String... options) {
    return new Server(verb, data, freePort(), options);
  }

  /**
   * Below those that the system hands to connections, which could take it before the server does.
   */
  private static int freePort() {
    IOException taken = null;
    for (int tries = 0; tries < 100; tries++) {
      int port = ThreadLocalRandom.current().nextInt(20_000, 32_000);
      try (ServerSocket free = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
        return free.getLocalPort();
      } catch (IOException e) {
        taken = e;
      }
    }
    throw new UncheckedIOException(taken);
  }

  /** One that has not started yet, and will want this one's port. */
  public Server onSamePort(Path otherData) {
    return new Server("serve", otherData, port);
  }

  public Server launchedBy(Path launcher) {
    command.set(0, launcher.toString());
    return this;
  }

  /** Sets a variable for the next start. */
  public Server with(String variable, String value) {
    environment.put(variable, value);
    return this;
  }

  /** Starts it, or starts it again, and waits for its ready line. */
  public Server start() {
    Optional.ofNullable(System.getProperty("stackyard.test.serverOptions"))
        .ifPresent(options -> environment.putIfAbsent("JAVA_TOOL_OPTIONS", options));
    launch();
    Await.until("the server to start", PATIENCE, () -> !process.isAlive() || isReady());
    assertThat(isReady()).as(console()).isTrue();
    return this;
  }

  /** Starts a server that must give up, and returns what it printed. */
  public String refusal() {
    launch();
    Await.until("the server to give up", PATIENCE, () -> !process.isAlive() || isReady());
    assertThat(isReady()).as(console()).isFalse();
    assertThat(process.exitValue()).isNotZero();
    return console();
  }

  private void launch() {
    ProcessBuilder launcher = new ProcessBuilder(command).redirectErrorStream(true);
    launcher.environment().putAll(environment);
    try {
      Files.createDirectories(consoleFile().getParent());
      process = launcher.redirectOutput(consoleFile().toFile()).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
  }

  private boolean isReady() {
    return console().contains("Stackyard is ready");
  }

  private Path consoleFile() {
    return Path.of("target", "servers", data.getFileName() + "-" + port + ".console");
  }

  /** What it has printed since its last start. */
  public String console() {
    try {
      return new String(Files.readAllBytes(consoleFile()), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** SIGKILL. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  /** SIGTERM, after which it shuts down in order. */
  public void stop() {
    process.destroy();
    Await.until("the server to stop", PATIENCE, () -> !process.isAlive());
  }

  public Process process() {
    return process;
  }

  public Path data() {
    return data;
  }

  /** The address of a path that starts with a slash. */
  public String url(String path) {
    return "http://127.0.0.1:" + port + path;
  }

  public Client anonymous() {
    return new Client(this, Map.of());
  }

  public Client admin() {
    return anonymous().basic("admin", PASSWORD);
  }

  /** A client of the user whose name is the role, such as {@code viewer}. Adds them if need be. */
  public Client as(String role) {
    admin().post("/api/users", Map.of("name", role, "role", role, "password", PASSWORD));
    return anonymous().basic(role, PASSWORD);
  }

  /** A client with the cookie of a user who has passed the login page. */
  public Client loggedIn(String user) {
    Client.Reply login = anonymous().postForm("/login", Map.of("name", user, "password", PASSWORD));
    assertThat(login.header("Location")).isEqualTo("/");
    List<String> cookies = login.headers().allValues("Set-Cookie");
    return anonymous().with("Cookie", cookies.get(cookies.size() - 1).split(";")[0]);
  }

  @Override
  public void close() {
    if (process != null && this != shared) {
      kill();
    }
  }
}
