/** The routes of a roll site. */
@NullMarked
package io.stackyard.rolls.api;

import org.jspecify.annotations.NullMarked;
