/** The ways between the lines, the stacks and the doors. */
@NullMarked
package io.stackyard.stacks.travel;

import org.jspecify.annotations.NullMarked;
