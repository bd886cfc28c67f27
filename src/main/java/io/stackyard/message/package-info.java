/** Refusals and notes as a code with its values, so that a page can word them in its language. */
@NullMarked
package io.stackyard.message;

import org.jspecify.annotations.NullMarked;
