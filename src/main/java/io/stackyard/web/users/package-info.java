/** The pages for users, API tokens and one's own password. */
@NullMarked
package io.stackyard.web.users;

import org.jspecify.annotations.NullMarked;
