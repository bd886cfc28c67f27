package io.stackyard.stacks.model.label;

/** The last digit of a GTIN, an SSCC or another of GS1's keys. */
public final class CheckDigits {
  private CheckDigits() {}

  public static boolean isRight(String digits) {
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      sum += (digits.charAt(digits.length() - 1 - i) - '0') * (i % 2 == 0 ? 1 : 3);
    }
    return sum % 10 == 0;
  }

  public static void require(String digits) {
    if (!isRight(digits)) {
      throw new DamagedLabelException(LabelFault.LABEL_CHECK_DIGIT.message(digits));
    }
  }
}
