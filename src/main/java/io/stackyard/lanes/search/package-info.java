/**
 * The three methods that plan lanes: the nearest class, de Ridder's model on SCIP, and column
 * generation.
 */
@NullMarked
package io.stackyard.lanes.search;

import org.jspecify.annotations.NullMarked;
