package org.hydroeta.server.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.hydroeta.server.api.Caller;
import org.hydroeta.server.api.ProblemException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** This instance's limits on how often a caller may ask, and on how many large bodies it reads at once. */
@Component
class Throttle {
    private static final int BURST_SECONDS = 10;
    private static final int STRANGERS_PER_SECOND = 10;
    private static final long LARGE_BYTES = 1 << 20;
    private static final int LARGE_AT_ONCE = 3;
    private static final int UNKNOWN_AT_ONCE = 6;
    private static final int WAIT_SECONDS = 3;
    private static final String PERMIT = Throttle.class.getName();

    private final Cache<String, Bucket> buckets = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterAccess(Duration.ofMinutes(1))
            .build();
    /** One caller leaves a place for the others. An entry lasts while one of its requests holds it. */
    private final Cache<String, Semaphore> shares =
            Caffeine.newBuilder().weakValues().build();

    private final int perSecond;

    /** Each takes up to 100 MB of memory. Bodies of unknown length, as Telegraf's are, do not queue behind uploads. */
    private final Semaphore large = new Semaphore(LARGE_AT_ONCE, true);

    private final Semaphore ofUnknownLength = new Semaphore(UNKNOWN_AT_ONCE, true);

    Throttle(@Value("${hydroeta.requests-per-second:200}") int perSecond) {
        this.perSecond = perSecond;
    }

    void enter(HttpServletRequest request, @Nullable Caller caller) throws InterruptedException {
        long rate = caller == null ? STRANGERS_PER_SECOND : perSecond;
        Bucket bucket = buckets.get(
                caller == null ? " " + request.getRemoteAddr() : caller.name(),
                unused -> Bucket.builder()
                        .addLimit(
                                limit -> limit.capacity(BURST_SECONDS * rate).refillGreedy(rate, Duration.ofSeconds(1)))
                        .build());
        if (!bucket.tryConsume(1)) {
            throw ProblemException.tooMany(
                    "More than " + rate + " requests a second came from you. Send fewer and larger ones.", 1);
        }
        boolean isLarge = request.getContentLengthLong() > LARGE_BYTES;
        if (!isLarge && request.getHeader(HttpHeaders.TRANSFER_ENCODING) == null) {
            return;
        }
        if (caller == null) {
            throw new ProblemException(
                    HttpStatus.CONTENT_TOO_LARGE, "Signing in takes a small body, with its Content-Length.");
        }
        Semaphore share = shares.get(
                isLarge + caller.name(),
                unused -> new Semaphore((isLarge ? LARGE_AT_ONCE : UNKNOWN_AT_ONCE) - 1, true));
        var held = new Held(new ArrayList<>());
        request.setAttribute(PERMIT, held);
        for (Semaphore permits : List.of(share, isLarge ? large : ofUnknownLength)) {
            if (!permits.tryAcquire(WAIT_SECONDS, TimeUnit.SECONDS)) {
                throw ProblemException.tooMany(
                        "Several large uploads are being read. Send yours again in a moment.", 5);
            }
            held.permits.add(permits);
        }
    }

    private record Held(List<Semaphore> permits) {}

    void leave(HttpServletRequest request) {
        if (request.getAttribute(PERMIT) instanceof Held held) {
            held.permits.forEach(Semaphore::release);
        }
    }
}
