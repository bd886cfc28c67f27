package io.stackyard.lanes;

import java.util.List;

/** The four models' plans for one week and one kind of supply, as in de Ridder's section 8.5. */
public record Comparison(List<LanePlan> plans) {}
