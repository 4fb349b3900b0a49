/** A campaign's evaluations, and the reports that are issued from them. */
@NullMarked
package org.hydroeta.server.evaluation;

import org.jspecify.annotations.NullMarked;
