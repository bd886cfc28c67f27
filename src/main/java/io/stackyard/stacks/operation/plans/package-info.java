/** What a day is planned on, and how its plan is released, repaired and followed. */
@NullMarked
package io.stackyard.stacks.operation.plans;

import org.jspecify.annotations.NullMarked;
