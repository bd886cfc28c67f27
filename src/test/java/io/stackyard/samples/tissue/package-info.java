/** The generator of made-up tissue mills, for the sample and the benchmarks. */
@NullMarked
package io.stackyard.samples.tissue;

import org.jspecify.annotations.NullMarked;
