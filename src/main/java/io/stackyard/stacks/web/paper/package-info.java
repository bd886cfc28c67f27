/** The papers of a stack site, as PDFs. */
@NullMarked
package io.stackyard.stacks.web.paper;

import org.jspecify.annotations.NullMarked;
