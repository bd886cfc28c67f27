/** The harness of scripts/benchmark, with one package below it for each suite. */
@NullMarked
package io.stackyard.benchmark;

import org.jspecify.annotations.NullMarked;
