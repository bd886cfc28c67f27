/** Digs out the rolls that ship: the unrestricted block relocation problem, with weights. */
@NullMarked
package io.stackyard.rolls.search.retrieval;

import org.jspecify.annotations.NullMarked;
