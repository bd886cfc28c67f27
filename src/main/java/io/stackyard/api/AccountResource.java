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
import java.io.InputStream;
import java.time.Instant;
import java.util.Map;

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

  @Inject Accounts accounts;
  @Context SecurityContext caller;
  @Context UriInfo request;

  @GET
  @Path("users")
  public Listing<AccountView> users() {
    return Listing.of(request, accounts.users().stream().map(AccountView::of).toList());
  }

  @POST
  @Path("users")
  public Response addUser(InputStream body) {
    Fields user = Fields.of(body).only("name", "role", "password");
    accounts.addUser(
        user.text("name"), Role.named(user.text("role")), user.text("password"), actor());
    return created(AccountView.of(accounts.user(user.text("name"))));
  }

  @PUT
  @Path("users/{name}/role")
  public AccountView setRole(@PathParam("name") String name, InputStream body) {
    Role role = Role.named(Fields.of(body).only("role").text("role"));
    accounts.setRole(name, accounts.user(name).role(), role, actor());
    return AccountView.of(accounts.user(name));
  }

  @PUT
  @Path("users/{name}/password")
  public void setPassword(@PathParam("name") String name, InputStream body) {
    accounts.setPassword(name, Fields.of(body).only("password").text("password"), actor());
  }

  @DELETE
  @Path("users/{name}")
  public void removeUser(@PathParam("name") String name) {
    accounts.removeUser(name);
  }

  @GET
  @Path("tokens")
  public Listing<AccountView> tokens() {
    return Listing.of(request, accounts.tokens().stream().map(AccountView::of).toList());
  }

  @POST
  @Path("tokens")
  public Response addToken(InputStream body) {
    Fields token = Fields.of(body).only("name", "role");
    return created(
        Map.of(
            "token",
            accounts.addToken(token.text("name"), Role.named(token.text("role")), actor())));
  }

  @DELETE
  @Path("tokens/{name}")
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
