/** Who may come in: accounts, sign-in, and the administrator's token. */
@NullMarked
package org.hydroeta.server.access;

import org.jspecify.annotations.NullMarked;
