package org.hydroeta.engine.losstest;

import java.util.List;
import org.hydroeta.engine.evidence.Check;
import org.hydroeta.engine.uncertainty.Budget;
import org.jspecify.annotations.Nullable;

/** A result whose losses can go into a nameplate. */
public interface LossTest {

    /** Absent if this test separated none. */
    @Nullable
    TestedLosses losses();

    List<Check> checks();

    List<Budget> budgets();
}
