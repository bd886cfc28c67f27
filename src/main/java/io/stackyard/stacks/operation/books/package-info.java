/** Keeps each site's book in the store, and gives it the tables that it is decided on. */
@NullMarked
package io.stackyard.stacks.operation.books;

import org.jspecify.annotations.NullMarked;
