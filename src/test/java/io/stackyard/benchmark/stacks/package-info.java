/** The engine beside first fit, the paper's methods and a direct model. */
@NullMarked
package io.stackyard.benchmark.stacks;

import org.jspecify.annotations.NullMarked;
