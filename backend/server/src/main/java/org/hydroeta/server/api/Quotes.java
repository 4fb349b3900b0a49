package org.hydroeta.server.api;

/** Users' text inside a message. */
public final class Quotes {

    private static final int LONGEST = 60;

    private Quotes() {}

    /** In quotes, on one line, and cut short if long. */
    public static String of(CharSequence text) {
        String shown = text.length() > LONGEST ? text.subSequence(0, LONGEST) + "…" : text.toString();
        return "\"" + shown.replaceAll("[\\p{Cc}\\p{Cs}]", " ") + "\"";
    }
}
