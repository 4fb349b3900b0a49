/** Reads the cells of CSV files and workbooks. */
@NullMarked
package org.hydroeta.server.table;

import org.jspecify.annotations.NullMarked;
