/** Campaigns as they are stored: contract, station data, instruments, tests and attachments. */
@NullMarked
package org.hydroeta.server.campaign;

import org.jspecify.annotations.NullMarked;
