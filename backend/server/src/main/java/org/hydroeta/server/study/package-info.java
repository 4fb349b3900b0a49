/** Histories in energy and money: a unit's from water to wire, and a plant's against its best sharing. */
@NullMarked
package org.hydroeta.server.study;

import org.jspecify.annotations.NullMarked;
