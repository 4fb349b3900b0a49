package org.hydroeta.server.history;

/**
 * Identifies the stored state of a history over one period: any change in or next to the period gives another mark.
 *
 * @param revision of the latest change
 */
public record HistoryMark(long revision, long samples) {}
