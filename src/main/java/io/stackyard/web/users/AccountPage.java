package io.stackyard.web.users;

import io.stackyard.operation.Accounts;
import io.stackyard.store.Account;
import io.stackyard.web.Answer;
import io.stackyard.web.Visit;
import io.stackyard.web.security.Logins;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;

/** Lets any user change their own password. */
@Named
@RequestScoped
public class AccountPage {
  @Inject Accounts accounts;
  @Inject Logins logins;
  @Inject Visit visit;
  @Inject Answer answer;
  @Inject HttpServletRequest request;

  public Account getMe() {
    return accounts.user(visit.user());
  }

  public int getShortestPassword() {
    return Accounts.SHORTEST_PASSWORD;
  }

  /** Ends the user's other logins, and keeps this one. */
  public void changePassword() {
    String name = visit.user();
    String wanted = visit.parameter("password");
    if (!wanted.equals(visit.parameter("again"))) {
      answer.refuse("account.differ");
    } else if (logins.withPassword(name, visit.parameter("present"), request).isEmpty()) {
      answer.refuse("account.wrong");
    } else {
      accounts.setPassword(name, wanted, name);
      logins.remember(request, getMe());
      answer.tell("account.changed");
      answer.reload();
    }
  }
}
