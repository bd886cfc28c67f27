/** Paper rolls in last-in, first-out strips, after Ritzinger, Prandtstetter and Raidl. */
@NullMarked
package io.stackyard.rolls.model;

import org.jspecify.annotations.NullMarked;
