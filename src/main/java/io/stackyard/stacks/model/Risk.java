package io.stackyard.stacks.model;

/**
 * How many drawn weeks overflow.
 *
 * @param low with {@code high}, Wilson's 95 % confidence interval of the share
 */
public record Risk(int weeks, int overflowing, double share, double low, double high) {
  private static final double Z = 1.959964;

  public static Risk of(int overflowing, int weeks) {
    double share = (double) overflowing / weeks;
    double pull = Z * Z / weeks;
    double centre = (share + pull / 2) / (1 + pull);
    double half = Z * Math.sqrt((share * (1 - share) + pull / 4) / weeks) / (1 + pull);
    return new Risk(
        weeks,
        overflowing,
        share,
        overflowing == 0 ? 0 : centre - half,
        overflowing == weeks ? 1 : centre + half);
  }
}
