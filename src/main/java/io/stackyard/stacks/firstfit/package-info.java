/** First fit: the usual warehouse rule, and the start of every other method. */
@NullMarked
package io.stackyard.stacks.firstfit;

import org.jspecify.annotations.NullMarked;
