package io.stackyard.cli.server;

import io.stackyard.tables.BadInputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;

/** Where the server listens. */
public record Address(InetAddress host, int port) {
  private static final int HIGHEST_PORT = 65_535;

  public static Address of(String host, int port) {
    if (port < 1 || port > HIGHEST_PORT) {
      throw BadInputException.plain("The port must be from 1 to 65535, not " + port + ".");
    }
    try {
      return new Address(InetAddress.getByName(host), port);
    } catch (UnknownHostException e) {
      throw BadInputException.plain(
          "The host \"" + host + "\" is unknown. Use 127.0.0.1, or 0.0.0.0 for all addresses.");
    }
  }

  /** Payara would only log a port that it cannot have, and carry on without a listener. */
  void requireFree() {
    if (!canBind(0)) {
      throw new CannotStartException(
          host.getHostAddress() + " is not an address of this machine. Choose another with --host.",
          null);
    }
    if (!canBind(port)) {
      throw new CannotStartException(
          "Port " + port + " is in use, or not open to this user. Choose another with --port.",
          null);
    }
  }

  private boolean canBind(int number) {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(host, number));
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** The start page, as a browser on this machine reaches it. */
  public String url() {
    String name = host.isAnyLocalAddress() ? "127.0.0.1" : host.getHostAddress();
    return "http://" + (name.contains(":") ? "[" + name + "]" : name) + ":" + port + "/";
  }
}
