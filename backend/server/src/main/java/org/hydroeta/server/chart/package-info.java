/** The diagrams that follow from a unit's nameplate alone. */
@NullMarked
package org.hydroeta.server.chart;

import org.jspecify.annotations.NullMarked;
