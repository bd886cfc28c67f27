package io.stackyard.stacks.paper;

/**
 * A variant of model (1) to (9), from section 4.5 of Lanza, Passacantando and Scutellà.
 *
 * @param topLevelConstraints adds (11)
 * @param contiguityTerm adds (12) to the objective
 * @param reward pays δ for each arc within preferred departments, as the paper does, instead of
 *     charging it for each stack outside them
 */
public record Formulation(boolean topLevelConstraints, boolean contiguityTerm, boolean reward) {
  /** The only one whose objective is the score, and whose plans are all the valid ones. */
  public static final Formulation PLAIN = new Formulation(false, false, false);

  public static final Formulation SLAP_C = new Formulation(true, false, false);
  public static final Formulation SLAP_O = new Formulation(false, true, false);

  public Formulation withReward() {
    return new Formulation(topLevelConstraints, contiguityTerm, true);
  }
}
