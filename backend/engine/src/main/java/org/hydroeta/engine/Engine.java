package org.hydroeta.engine;

/** What identifies this engine in stored results. */
public final class Engine {

    /** Raised whenever the same input would give another figure, so that older results show as outdated. */
    public static final String VERSION = "1";

    private Engine() {}
}
