/** Any input record as a workbook to fill in, and back. */
@NullMarked
package org.hydroeta.server.workbook;

import org.jspecify.annotations.NullMarked;
