@NullMarked
package io.stackyard.rolls.operation;

import org.jspecify.annotations.NullMarked;
