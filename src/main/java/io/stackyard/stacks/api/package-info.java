/** The routes of a stack site. */
@NullMarked
package io.stackyard.stacks.api;

import org.jspecify.annotations.NullMarked;
