/** What a forklift driver sees at a stack site. */
@NullMarked
package io.stackyard.web.handheld;

import org.jspecify.annotations.NullMarked;
