package io.stackyard.operation;

import at.favre.lib.crypto.bcrypt.BCrypt;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategies;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategy;
import java.security.SecureRandom;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;

/** Makes and hashes passwords and tokens. */
public final class Secrets {
  private static final int COST = 10;
  private static final BCrypt.Version VERSION = BCrypt.Version.VERSION_2A;
  // bcrypt alone reads only the first 72 bytes.
  private static final LongPasswordStrategy LONG = LongPasswordStrategies.hashSha512(VERSION);
  private static final String UNMISTAKABLE = "abcdefghijkmnpqrstuvwxyz23456789";
  private static final SecureRandom RANDOM = new SecureRandom();

  private Secrets() {}

  /** Five bits of chance for each character. */
  public static String random(int length) {
    return RANDOM
        .ints(length, 0, UNMISTAKABLE.length())
        .mapToObj(i -> UNMISTAKABLE.substring(i, i + 1))
        .collect(Collectors.joining());
  }

  public static String hash(String password) {
    return BCrypt.with(VERSION, LONG).hashToString(COST, password.toCharArray());
  }

  public static boolean matches(String password, String hash) {
    return BCrypt.verifyer(VERSION, LONG).verify(password.toCharArray(), hash).verified;
  }

  /** A fast hash, which is enough for text that nobody can guess. */
  public static String digest(String text) {
    return DigestUtils.sha256Hex(text);
  }
}
