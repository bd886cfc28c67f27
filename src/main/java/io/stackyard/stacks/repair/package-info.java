/** Plans that stay close to the one in force: its repair, and the nearest of the best plans. */
@NullMarked
package io.stackyard.stacks.repair;

import org.jspecify.annotations.NullMarked;
