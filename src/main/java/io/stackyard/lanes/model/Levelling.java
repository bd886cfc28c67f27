package io.stackyard.lanes.model;

/**
 * How even a plan's work is, whether or not its model pays for that.
 *
 * @param overTime pallets by which periods exceed the mean period: de Ridder's CrossTime, (40)
 * @param overClass pallets by which levelled classes exceed their period's mean: CrossClass, (43)
 * @param mostAhead the most pallets that stand retrieved ahead of demand after any period
 */
public record Levelling(double overTime, double overClass, int mostAhead) {}
