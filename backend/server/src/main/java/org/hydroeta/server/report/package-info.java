/** Lays an evaluation out as one document, and writes that as a page, a PDF or a workbook. It computes no physics. */
@NullMarked
package org.hydroeta.server.report;

import org.jspecify.annotations.NullMarked;
