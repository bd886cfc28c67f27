/**
 * The stock as a book of facts, in plain Java: commands, events, and the state that follows from
 * them.
 */
@NullMarked
package io.stackyard.stacks.book;

import org.jspecify.annotations.NullMarked;
