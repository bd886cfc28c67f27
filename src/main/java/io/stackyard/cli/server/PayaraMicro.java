package io.stackyard.cli.server;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/**
 * Boots Payara Micro from the class path, as its own unpacked launcher does. With the libraries
 * beside it there, and not inside the deployment, it has neither to unpack nor to scan them, and
 * the JVM can map their classes from a shared archive.
 */
final class PayaraMicro {
  private PayaraMicro() {}

  /** Returns once the application is deployed, or has failed to deploy. */
  static void boot(Address address, Path application, Path work, Path logs) throws IOException {
    Path config = Files.createDirectories(work.resolve("config"));
    Files.write(config.resolve("domain.xml"), resource("/server/domain.xml"));
    Files.write(config.resolve("default-web.xml"), resource("/server/default-web.xml"));
    Path logging = Files.write(work.resolve("logging.properties"), logging(logs));

    URI boot = bootJar();
    System.setProperty("fish.payara.micro.BootJar", boot.toString());
    System.setProperty("fish.payara.micro.UnpackDir", Path.of(boot.resolve(".")).toString());
    System.setProperty("stackyard.host", address.host().getHostAddress());
    System.setProperty("stackyard.port", Integer.toString(address.port()));
    System.setProperty("java.io.tmpdir", Files.createDirectories(work.resolve("tmp")).toString());
    System.setProperty("java.net.preferIPv4Stack", "false");
    System.setProperty("org.jboss.logging.provider", "jdk");
    // Webhooks and PostgreSQL must trust what the machine trusts, not Payara's own list.
    System.getProperties()
        .putIfAbsent(
            "javax.net.ssl.trustStore",
            Path.of(System.getProperty("java.home"), "lib", "security", "cacerts").toString());
    create(
        "--rootdir",
        work.toString(),
        "--logproperties",
        logging.toString(),
        "--deploy",
        application.toString(),
        "--contextroot",
        "/",
        "--nohazelcast");
  }

  private static byte[] logging(Path logs) throws IOException {
    Properties settings = new Properties();
    settings.load(new ByteArrayInputStream(resource("/server/logging.properties")));
    String folder = Files.createDirectories(logs).toString().replace("%", "%%");
    settings.setProperty("java.util.logging.FileHandler.pattern", folder + "/server-%g.log");
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    settings.store(file, null);
    return file.toByteArray();
  }

  /** By reflection, since the class is in a jar inside Payara Micro's jar until the build ends. */
  private static void create(String... arguments) {
    try {
      Class.forName("fish.payara.micro.impl.PayaraMicroImpl")
          .getMethod("create", String[].class)
          .invoke(null, (Object) arguments);
    } catch (ReflectiveOperationException e) {
      Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
      throw new CannotStartException("Payara Micro did not start: " + cause, cause);
    }
  }

  /** The jar whose manifest lists Payara's modules. */
  private static URI bootJar() {
    try {
      Class<?> boot = Class.forName("fish.payara.micro.PayaraMicro");
      return URI.create(boot.getProtectionDomain().getCodeSource().getLocation().toString());
    } catch (ClassNotFoundException e) {
      throw new CannotStartException(
          "Payara Micro is not on the class path. Start the server with the stackyard launcher.",
          e);
    }
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = PayaraMicro.class.getResourceAsStream(name)) {
      return requireNonNull(in, name).readAllBytes();
    }
  }
}
