package io.stackyard.api;

import io.stackyard.operation.Accounts;
import io.stackyard.store.Account;
import io.stackyard.store.Role;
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

/** Users and API tokens. */
@Path("/")
@RequestScoped
@RolesAllowed("administrator")
@Produces(Api.JSON)
public class AccountResource {
  /** An account without its secret. */
  public record AccountView(String name, String role, String changedBy, Instant changedAt) {
    static AccountView of(Account account) {
      return new AccountView(
          account.name(), account.role().word(), account.changedBy(), account.changedAt());
    }
  }

  public record NewUser(String name, String role, String password) {}

  public record NewRole(String role) {}

  public record NewPassword(String password) {}

  public record NewToken(String name, String role) {}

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
  @Route(value = "Add a user", status = 201, answer = AccountView.class)
  public Response addUser(NewUser user) {
    accounts.addUser(user.name(), Role.named(user.role()), user.password(), actor());
    return created(AccountView.of(accounts.user(user.name())));
  }

  @PUT
  @Path("users/{name}/role")
  @Route("Change a user's role")
  public AccountView setRole(@PathParam("name") String name, NewRole body) {
    Role role = Role.named(body.role());
    accounts.setRole(name, accounts.user(name).role(), role, actor());
    return AccountView.of(accounts.user(name));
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
  @Route(value = "Make an API token", status = 201, answer = Secret.class)
  public Response addToken(NewToken token) {
    return created(new Secret(accounts.addToken(token.name(), Role.named(token.role()), actor())));
  }

  @DELETE
  @Path("tokens/{name}")
  @Route("Revoke an API token")
  public void removeToken(@PathParam("name") String name) {
    accounts.removeToken(name);
  }

  private static Response created(Object body) {
    return Response.status(Response.Status.CREATED).entity(body).build();
  }

  private String actor() {
    return caller.getUserPrincipal().getName();
  }
}
