/** Plants and their units, with revisions. */
@NullMarked
package org.hydroeta.server.plant;

import org.jspecify.annotations.NullMarked;
