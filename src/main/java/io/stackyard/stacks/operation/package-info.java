/** Joins a stack site's book, plans and reports to the operations that all kinds share. */
@NullMarked
package io.stackyard.stacks.operation;

import org.jspecify.annotations.NullMarked;
