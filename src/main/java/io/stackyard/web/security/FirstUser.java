package io.stackyard.web.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stackyard.jobs.Startup;
import io.stackyard.operation.Accounts;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;

/** Adds {@code admin} at the first start. There is no default password. */
@ApplicationScoped
public class FirstUser {

  @Inject Accounts accounts;

  void add(
      @Observes @Priority(Startup.PRIORITY + 1) @Initialized(ApplicationScoped.class)
          Object start) {
    String given = System.getenv().getOrDefault("STACKYARD_ADMIN_PASSWORD", "");
    String password = given.isEmpty() ? Accounts.madeUpPassword() : given;
    if (accounts.addFirstUser(() -> password) && given.isEmpty()) {
      // Straight to the console, so that it can never reach a log file.
      new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8)
          .println("Log in as admin. The password is shown only this once: " + password);
    }
  }
}
