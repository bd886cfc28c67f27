package io.stackyard.api;

import io.stackyard.operation.Accounts;
import io.stackyard.store.Account;
import io.stackyard.store.Rights;
import io.stackyard.store.Role;
import io.stackyard.store.SiteScope;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Users and API tokens. */
@Path("/")
@RequestScoped
@RolesAllowed("administrator")
@Produces(Api.JSON)
public class AccountResource {
  /**
   * An account without its secret.
   *
   * @param sites null for all sites
   */
  public record AccountView(
      String name,
      String role,
      @Nullable List<String> sites,
      boolean singleSignOn,
      String changedBy,
      Instant changedAt) {
    static AccountView of(Account account) {
      return new AccountView(
          account.name(),
          account.role().word(),
          account.rights().sites().names(),
          account.federated(),
          account.changedBy(),
          account.changedAt());
    }
  }

  public record NewUser(String name, String role, String password, @Nullable List<String> sites) {}

  public record NewRole(String role) {}

  public record NewSites(List<String> sites) {}

  public record NewPassword(String password) {}

  public record NewToken(String name, String role, @Nullable List<String> sites) {}

  /** It is shown only this once. */
  public record Secret(String token) {}

  @Inject Accounts accounts;
  @Context SecurityContext caller;
  @Context UriInfo request;

  @GET
  @Path("users")
  @Route("List the users")
  public Listing<AccountView> users() {
    return Listing.of(request, accounts.users().stream().map(AccountView::of).toList());
  }

  @POST
  @Path("users")
  @Route(
      value = "Add a user, of all sites unless some are listed",
      status = 201,
      answer = AccountView.class)
  public Response addUser(NewUser user) {
    accounts.addUser(user.name(), rights(user.role(), user.sites()), user.password(), actor());
    return created(AccountView.of(accounts.user(user.name())));
  }

  @PUT
  @Path("users/{name}/role")
  @Route("Change a user's role")
  public AccountView setRole(@PathParam("name") String name, NewRole body) {
    Role role = Role.named(body.role());
    return change(name, present -> new Rights(role, present.sites()));
  }

  @PUT
  @Path("users/{name}/sites")
  @Route("Limit a user to these sites")
  public AccountView setSites(@PathParam("name") String name, NewSites body) {
    return change(name, present -> new Rights(present.role(), SiteScope.of(body.sites())));
  }

  @DELETE
  @Path("users/{name}/sites")
  @Route("Remove a user's list of sites, which gives them all sites")
  public AccountView removeSites(@PathParam("name") String name) {
    return change(name, present -> Rights.everywhere(present.role()));
  }

  @PUT
  @Path("users/{name}/password")
  @Route("Set a user's password, and end their logins")
  public void setPassword(@PathParam("name") String name, NewPassword body) {
    accounts.setPassword(name, body.password(), actor());
  }

  @DELETE
  @Path("users/{name}")
  @Route("Remove a user, unless they are the last administrator")
  public void removeUser(@PathParam("name") String name) {
    accounts.removeUser(name);
  }

  @GET
  @Path("tokens")
  @Route("List the API tokens")
  public Listing<AccountView> tokens() {
    return Listing.of(request, accounts.tokens().stream().map(AccountView::of).toList());
  }

  @POST
  @Path("tokens")
  @Route(
      value = "Make an API token, for all sites unless some are listed",
      status = 201,
      answer = Secret.class)
  public Response addToken(NewToken token) {
    return created(
        new Secret(accounts.addToken(token.name(), rights(token.role(), token.sites()), actor())));
  }

  @DELETE
  @Path("tokens/{name}")
  @Route("Revoke an API token")
  public void removeToken(@PathParam("name") String name) {
    accounts.removeToken(name);
  }

  private AccountView change(String name, UnaryOperator<Rights> edit) {
    Account user = accounts.user(name);
    accounts.setRights(name, user.changedAt(), edit.apply(user.rights()), actor());
    return AccountView.of(accounts.user(name));
  }

  private static Rights rights(String role, @Nullable List<String> sites) {
    return new Rights(Role.named(role), SiteScope.of(sites));
  }

  private static Response created(Object body) {
    return Response.status(Response.Status.CREATED).entity(body).build();
  }

  private String actor() {
    return caller.getUserPrincipal().getName();
  }
}
