/** The benchmark of the roll planners. */
@NullMarked
package io.stackyard.benchmark.rolls;

import org.jspecify.annotations.NullMarked;
