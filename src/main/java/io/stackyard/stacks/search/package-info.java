/**
 * The engine behind the method {@code best}: simulated annealing finds plans, and branch and price
 * proves them. {@link io.stackyard.stacks.search.Master} states the master problem.
 *
 * <ul>
 *   <li>A <i>stretch</i> is a longest row of contiguous empty stacks. It is <i>even</i> if all its
 *       stacks are alike to every product.
 *   <li>A <i>cell</i> is an empty stack, numbered so that a stretch is an interval of cells.
 *   <li>A <i>piece</i> is an interval of cells that one product fills from end to end.
 *   <li>A <i>remnant</i> is a longest interval of cells that a plan leaves free.
 *   <li>An <i>anchor</i> is a cell beside a product's open stack. A piece that begins there also
 *       gains the top across the two.
 *   <li>A <i>slot</i> is a place in one product's knapsack, which at most one of its pieces may
 *       use. It is a cell, or a whole even stretch, where only a piece's length matters.
 *   <li>A <i>zone</i> is a set of cells that the set P does not tell apart.
 * </ul>
 */
@NullMarked
package io.stackyard.stacks.search;

import org.jspecify.annotations.NullMarked;
