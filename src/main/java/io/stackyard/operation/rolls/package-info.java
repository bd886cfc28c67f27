@NullMarked
package io.stackyard.operation.rolls;

import org.jspecify.annotations.NullMarked;
