package io.stackyard.web.security;

import io.stackyard.store.Account;
import io.stackyard.web.Address;
import jakarta.inject.Inject;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Logs in and out. The form keeps no state on the server, so it never expires. */
@WebServlet({"/login", "/logout"})
public class LoginServlet extends HttpServlet {
  private static final long serialVersionUID = 1;
  private static final Pattern OWN_PATH = Pattern.compile("/[a-z][\\w/-]*");

  @Inject Logins logins;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws ServletException, IOException {
    request.getRequestDispatcher("/login.xhtml").forward(request, response);
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    boolean federated = logins.isFederated(request);
    HttpSession earlier = request.getSession(false);
    if (earlier != null) {
      earlier.invalidate();
    }
    boolean leaving = request.getServletPath().equals("/logout");
    if (federated) {
      LoggedOut.mark(response);
    }
    (leaving ? Address.of("/login") : logIn(request)).redirect(response);
  }

  private Address logIn(HttpServletRequest request) {
    String name = Objects.toString(request.getParameter("name"), "");
    String password = Objects.toString(request.getParameter("password"), "");
    String next = Objects.toString(request.getParameter("next"), "");
    Optional<Account> user = logins.withPassword(name, password, request);
    if (user.isEmpty()) {
      long wait = logins.secondsToWait(name, Requests.address(request));
      return Address.of("/login").with("next", next).with("refused", wait);
    }
    logins.remember(request, user.get());
    return ownPage(next);
  }

  /** The page that was wanted, unless it is on another server. */
  static Address ownPage(String next) {
    String[] parts = next.split("\\?", 2);
    return OWN_PATH.matcher(parts[0]).matches()
        ? Address.of(parts[0], parts.length == 2 ? parts[1] : null)
        : Address.of("/");
  }
}
