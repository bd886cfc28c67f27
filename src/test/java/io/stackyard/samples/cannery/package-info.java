/** Writes the made-up lane warehouse of a cannery, for the sample and the benchmark. */
@NullMarked
package io.stackyard.samples.cannery;

import org.jspecify.annotations.NullMarked;
