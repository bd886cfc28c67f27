/** Past days, as an auditor reads them. */
@NullMarked
package io.stackyard.web.audit;

import org.jspecify.annotations.NullMarked;
