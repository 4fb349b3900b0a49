/** What all things that are stored with revisions share. */
@NullMarked
package org.hydroeta.server.revision;

import org.jspecify.annotations.NullMarked;
