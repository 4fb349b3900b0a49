package org.hydroeta.server.api;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Users' text inside a message. */
public final class Quotes {

    private static final int LONGEST = 60;

    private Quotes() {}

    /** In quotes, on one line, and cut short if long. */
    public static String of(CharSequence text) {
        String shown = text.length() > LONGEST ? text.subSequence(0, LONGEST) + "…" : text.toString();
        return "\"" + shown.replaceAll("[\\p{Cc}\\p{Cs}]", " ") + "\"";
    }

    /** The first few, with commas between. */
    public static String list(List<String> texts) {
        int shown = 8;
        return texts.stream().limit(shown).map(Quotes::of).collect(joining(", "))
                + (texts.size() > shown ? " and " + (texts.size() - shown) + " more" : "");
    }
}
