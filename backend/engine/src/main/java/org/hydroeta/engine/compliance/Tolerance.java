package org.hydroeta.engine.compliance;

import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** What a contract allows a measured efficiency to fall short by (CEA 10.5). */
public enum Tolerance {
    AGREED_UNCERTAINTY,
    COMPUTED_UNCERTAINTY,
    SHARE_OF_LOSSES,
    NONE;

    /** Refuses terms that contradict the choice. Without a choice, the terms that are given apply. */
    public static void check(
            @Nullable Tolerance chosen,
            @Nullable Double agreedPct,
            @Nullable Double capPct,
            @Nullable Double ofLossesPct) {
        Fields.require(
                agreedPct == null || capPct == null,
                "uncertaintyCapPct",
                "A cap is for a computed uncertainty. Give it, or the agreed uncertainty, but not both.");
        Fields.require(
                chosen != AGREED_UNCERTAINTY || agreedPct != null,
                "uncertaintyPct",
                "Give the uncertainty that was agreed.");
        Fields.require(
                chosen != COMPUTED_UNCERTAINTY || capPct != null,
                "uncertaintyCapPct",
                "Give the most that a computed uncertainty may count for.");
        Fields.require(
                chosen != NONE || (agreedPct == null && capPct == null && ofLossesPct == null),
                "tolerance",
                "A tolerance is given all the same. Remove it, or choose its kind.");
    }
}
