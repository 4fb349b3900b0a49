package org.hydroeta.server.api;

import java.util.regex.Pattern;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ETag;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;

/**
 * A PUT of something that has a key and revisions.
 *
 * @param ifMatch the header, if sent
 */
public record Edit(String key, @Nullable String ifMatch, String by) {

    public static final String KEY_HELP = "If given, it must be the key in the address.";
    public static final String REVISION_HELP =
            "The revision that this edit is based on; 0 to create only. If it is not the latest, the edit is refused.";

    private static final Pattern KEY = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

    public Edit {
        requireKey(key);
    }

    public static void requireKey(String key) {
        Fields.require(
                KEY.matcher(key).matches(),
                "key",
                "Use 1 to 64 letters (a to z), digits, dots, hyphens or underscores, starting with a letter or digit, not "
                        + Quotes.of(key) + ".");
    }

    /** Refuses a stale edit. {@code latest} is 0 for something new. */
    public void check(@Nullable String keyInBody, @Nullable Integer basedOn, int latest) {
        Fields.require(
                keyInBody == null || keyInBody.equals(key),
                "key",
                "Differs from the key in the address. Leave it out.");
        String stale = latest == 0
                ? Quotes.of(key) + " does not exist. Send it without a revision to create it."
                : Quotes.of(key) + " has been changed, and is now at revision " + latest
                        + ". Load it again and repeat your edit.";
        if (basedOn != null && basedOn != latest) {
            throw new ProblemException(
                    HttpStatus.CONFLICT,
                    basedOn == 0 ? "The key " + Quotes.of(key) + " is taken. Choose another." : stale);
        }
        if (ifMatch != null
                && (latest == 0
                        || ETag.parse(ifMatch).stream()
                                .noneMatch(tag -> tag.isWildcard() || tag.tag().equals(Integer.toString(latest))))) {
            throw new ProblemException(HttpStatus.PRECONDITION_FAILED, stale);
        }
    }

    /** What a PUT left, and whether it made it. */
    public record Saved<T>(T value, int revision, boolean created) {

        public ResponseEntity<T> response() {
            return ResponseEntity.status(created ? HttpStatus.CREATED : HttpStatus.OK)
                    .eTag(Integer.toString(revision))
                    .body(value);
        }
    }
}
