/** The hand-written simplex solvers against GLOP. */
@NullMarked
package io.stackyard.benchmark.simplex;

import org.jspecify.annotations.NullMarked;
