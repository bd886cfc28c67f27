/** A manager's edits of stacks, pairs, preferences and pins. */
@NullMarked
package io.stackyard.stacks.operation.layout;

import org.jspecify.annotations.NullMarked;
