/** The commands {@code simulate} and {@code housekeep} of a stack site, and its look-ahead. */
@NullMarked
package io.stackyard.catalog.week;

import org.jspecify.annotations.NullMarked;
