@NullMarked
package io.stackyard.rolls.web;

import org.jspecify.annotations.NullMarked;
