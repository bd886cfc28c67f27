/** The command line. */
@NullMarked
package io.stackyard.cli;

import org.jspecify.annotations.NullMarked;
