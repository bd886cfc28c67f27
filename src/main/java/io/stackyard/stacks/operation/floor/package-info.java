/** What drivers and other systems book, each in one transaction, and the advice that they get. */
@NullMarked
package io.stackyard.stacks.operation.floor;

import org.jspecify.annotations.NullMarked;
