/** What every page shares: the visit, its address, its language and its menu. */
@NullMarked
package io.stackyard.web;

import org.jspecify.annotations.NullMarked;
