/** The methods of Lanza, Passacantando and Scutellà: their flow models and their matheuristic. */
@NullMarked
package io.stackyard.stacks.paper;

import org.jspecify.annotations.NullMarked;
