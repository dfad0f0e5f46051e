#include "host/link/link.h"

#include <string.h>
#include <time.h>

#include "host/base/error.h"

enum {
    HEADER_WORDS = 3,
    MAX_PAYLOAD = LG_FRAME_WORDS - HEADER_WORDS - 1,
    ABORT_BYTES = sizeof LG_FRAME_ABORT - 1,
    TRIES = 6,
    FIRST_TIMEOUT_MS = 40, /* doubled at each try: 2.5 s in all */
    MAX_NOISE = 1 << 14,   /* bytes that are not our reply, before a try is given up */
    /* A request's round trip takes about as long as this many words do at 3 Mbaud. */
    REQUEST_COST = LG_REGISTER_COUNT,
};

void lg_link_init(struct lg_link *link, struct lg_transport *transport)
{
    /*
     * Replies to a host that was killed may still be on their way, so start somewhere else. A
     * simulator has had no other host, and should do the same each time.
     */
    struct timespec now = {0};
    if (!transport->simulated)
        clock_gettime(CLOCK_REALTIME, &now);
    *link = (struct lg_link){.transport = transport, .number = (uint16_t)(now.tv_nsec / 1000)};
}

/* *words is the length of the reply to the last request, or 0 if none came. */
static bool await_reply(struct lg_link *link, unsigned timeout_ms, size_t *words,
                        struct lvdsgen_error *error)
{
    uint8_t bytes[512];
    size_t count = 1;
    for (size_t heard = 0; count && heard < MAX_NOISE; heard += count) {
        if (!link->transport->receive(link->transport, bytes, sizeof bytes, &count, timeout_ms,
                                      error))
            return false;
        link->totals.bytes_received += count;
        for (size_t i = 0; i < count; i++) {
            *words = lg_frame_decode(&link->reply, bytes[i]);
            if (*words && (link->reply.words[0] & 0xffff00ff) == (uint32_t)link->number << 16)
                return true;
        }
    }
    *words = 0;
    return true;
}

static bool check_reply(const struct lg_link *link, const uint32_t *request, size_t words,
                        struct lvdsgen_error *error)
{
    static const char *const reasons[] = {
        [LG_REPLY_DONE] = "its reply has the wrong length",
        [LG_REPLY_BUSY] = "a commit is pending",
        [LG_REPLY_BAD_ADDRESS] = "it has no such address",
        [LG_REPLY_BAD_REQUEST] = "the request is malformed",
    };
    bool is_read = (request[0] & 0xffff) == LG_OP_READ;
    unsigned verdict = link->reply.words[0] >> 8 & 3;

    if (verdict == LG_REPLY_DONE && words == 1 + (is_read ? request[2] : 0))
        return true;
    return lg_device_fault(error, "%s: the gateware did not %s %u words at 0x%x: %s",
                           link->transport->name, is_read ? "read" : "write", request[2],
                           request[1], reasons[verdict]);
}

/* Numbers the request, and sends it until it is answered. */
static bool exchange(struct lg_link *link, uint32_t *request, size_t request_words,
                     struct lvdsgen_error *error)
{
    /* A request that was given up, perhaps long ago, must not be completed by this one's flag. */
    uint8_t bytes[ABORT_BYTES + LG_FRAME_MAX_BYTES] = LG_FRAME_ABORT;
    request[0] |= (uint32_t)++link->number << 16;
    size_t count = ABORT_BYTES + lg_frame_encode(request, request_words, bytes + ABORT_BYTES);
    link->totals.requests++;

    for (unsigned try = 0; try < TRIES; try++) {
        size_t reply_words = 0;
        link->totals.repeats += try > 0;
        link->totals.bytes_sent += count;
        if (!link->transport->send(link->transport, bytes, count, error) ||
            !await_reply(link, (unsigned)FIRST_TIMEOUT_MS << try, &reply_words, error))
            return false;
        if (reply_words)
            return check_reply(link, request, reply_words, error);
    }
    return lg_device_fault(error, "%s: no answer from the gateware in %d tries; check the cable",
                           link->transport->name, TRIES);
}

bool lg_link_read(struct lg_link *link, unsigned first, unsigned count,
                  uint32_t registers[LG_REGISTER_COUNT], struct lvdsgen_error *error)
{
    uint32_t request[HEADER_WORDS] = {LG_OP_READ, first, count};
    if (!exchange(link, request, HEADER_WORDS, error))
        return false;
    memcpy(registers + first, link->reply.words + 1, count * sizeof *registers);
    return true;
}

/* A write of `count` words, which are the first `period` of them over and over. */
struct burst {
    size_t period, count;
};

static size_t repeating_length(const uint32_t *words, size_t count, size_t period)
{
    size_t length = period;
    while (length < count && words[length] == words[length - period])
        length++;
    return length;
}

static struct burst choose_burst(const uint32_t *words, size_t count)
{
    struct burst best = {0, 0};
    for (size_t period = 1; period <= MAX_PAYLOAD && period < count && best.count < count;
         period++) {
        size_t length = repeating_length(words, count, period);
        if (length - period > best.count - best.period)
            best = (struct burst){period, length};
    }
    if (best.count == count || best.count - best.period >= REQUEST_COST)
        return best;

    /* Word for word, up to a run that is worth a request of its own. */
    size_t length = 0, run = 0;
    while (length < count && length < MAX_PAYLOAD && run <= REQUEST_COST) {
        run = length && words[length] == words[length - 1] ? run + 1 : 1;
        length++;
    }
    if (run > REQUEST_COST && run < length)
        length -= run;
    return (struct burst){length, length};
}

bool lg_link_write_some(struct lg_link *link, unsigned region, size_t index, const uint32_t *words,
                        size_t count, size_t *written, struct lvdsgen_error *error)
{
    struct burst burst = choose_burst(words, count < LG_MAX_COUNT ? count : LG_MAX_COUNT);
    uint32_t request[LG_FRAME_WORDS] = {
        LG_OP_WRITE,
        region << LG_REGION_SHIFT | (uint32_t)index,
        (uint32_t)burst.count,
    };
    memcpy(request + HEADER_WORDS, words, burst.period * sizeof *words);
    *written = burst.count;
    return exchange(link, request, HEADER_WORDS + burst.period, error);
}

bool lg_link_write(struct lg_link *link, unsigned first, unsigned count,
                   const uint32_t registers[LG_REGISTER_COUNT], struct lvdsgen_error *error)
{
    size_t written;
    return lg_link_write_some(link, LG_REGION_REGISTERS, first, registers + first, count, &written,
                              error);
}
