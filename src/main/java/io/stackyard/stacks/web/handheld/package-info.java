/** What a forklift driver sees at a stack site. */
@NullMarked
package io.stackyard.stacks.web.handheld;

import org.jspecify.annotations.NullMarked;
