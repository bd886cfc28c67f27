package io.stackyard.operation;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stackyard.store.Account;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;

/**
 * Names the driver who made a scan, so that it is booked in their name whoever is logged in when it
 * is sent. It is no login, and counts only beside one.
 */
public record DriverPass(String name, String site, long issued, String seal) {
  /** No other origin can make a browser send it, so a cookie may book with it. */
  public static final String HEADER = "Stackyard-Driver";

  /** A device may lie in a drawer over the holidays. */
  private static final Duration VALID = Duration.ofDays(21);

  public static DriverPass issue(Account driver, String site, Instant now) {
    return sealed(driver, site, now.getEpochSecond());
  }

  /** The key is the account's own, so a new password or new rights end its passes. */
  private static DriverPass sealed(Account driver, String site, long issued) {
    String key = driver.secret() + driver.changedAt();
    return new DriverPass(
        driver.name(),
        site,
        issued,
        new HmacUtils(HmacAlgorithms.HMAC_SHA_256, key).hmacHex(site + " " + issued));
  }

  public static Optional<DriverPass> read(String header) {
    String[] parts = header.split(" ", -1);
    try {
      return parts.length == 4
          ? Optional.of(
              new DriverPass(
                  URLDecoder.decode(parts[0], UTF_8),
                  URLDecoder.decode(parts[1], UTF_8),
                  Long.parseLong(parts[2]),
                  parts[3]))
          : Optional.empty();
    } catch (IllegalArgumentException garbled) {
      return Optional.empty();
    }
  }

  public String text() {
    return String.join(
        " ",
        URLEncoder.encode(name, UTF_8),
        URLEncoder.encode(site, UTF_8),
        Long.toString(issued),
        seal);
  }

  public boolean isOf(Account driver, Instant now) {
    return issued > now.minus(VALID).getEpochSecond()
        && MessageDigest.isEqual(
            seal.getBytes(UTF_8), sealed(driver, site, issued).seal.getBytes(UTF_8));
  }
}
