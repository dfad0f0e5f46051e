#include "sim/diagnose/diagnose.h"

#include <stdlib.h>

#include "sim/diagnose/shift.h"
#include "sim/diagnose/theory.h"

enum {
    MOST_ALTERNATIVES = 3,
    MOST_SLOTS_LISTED = 8,
};

struct inquiry {
    const struct lg_case *facts;
    struct lg_sentences *sentences;
    unsigned line_words;

    bool frame_found;
    struct lg_recorded_frame frame;
    struct lg_evidence evidence;
    struct lg_theories theories;
    size_t theory_count;

    struct lg_damage damage; /* no pixels unless a frame of the right size came */
    struct lg_shift shifts[2];
    size_t shift_count;
};

#define begin(...) lg_sentences_add(inquiry->sentences, __VA_ARGS__)
#define say(...)   lg_sentences_extend(inquiry->sentences, __VA_ARGS__)

void lg_say_bits(struct lg_sentences *sentences, uint32_t bits, unsigned depth)
{
    bits &= lg_sent_bits(depth);
    if (bits == lg_sent_bits(depth)) {
        lg_sentences_extend(sentences, "every bit");
        return;
    }
    for (unsigned signal = LG_COLOUR_SIGNALS; signal-- > 0;)
        if (bits >> signal & 1)
            lg_sentences_extend(sentences, "%s%s", bits >> signal > 1 ? ", " : "",
                                lg_signal_name(signal, depth).text);
}

static void say_shift(struct inquiry *inquiry, struct lg_shift shift)
{
    int by = abs(shift.dx + shift.dy);
    const char *way = shift.dx > 0 ? "right" : shift.dx < 0 ? "left" : shift.dy > 0 ? "down" : "up";
    say("the picture is shifted %s by %d %s%s", way, by, shift.dx ? "pixel" : "line",
        by == 1 ? "" : "s");
    if (shift.dx)
        say(": the colours come %s DE", shift.dx > 0 ? "after" : "before");
}

static void say_theory(struct inquiry *inquiry, const struct lg_theory *theory)
{
    for (size_t i = 0; i < theory->fault_count; i++) {
        if (i > 0)
            say("; and ");
        lg_fault_describe(theory->faults[i], &inquiry->facts->link, inquiry->sentences);
    }
}

static void give_alternatives(struct inquiry *inquiry, size_t first_shift, size_t first_theory)
{
    const struct lg_theory *theories = inquiry->theories.best;
    size_t rivals = 0;
    for (size_t i = first_shift; i < inquiry->shift_count; i++, rivals++) {
        begin("or else ");
        say_shift(inquiry, inquiry->shifts[i]);
    }
    for (size_t i = first_theory; i < inquiry->theory_count; i++) {
        bool same = first_theory > 0 &&
                    lg_theories_coincide(&theories[0], &theories[i], &inquiry->facts->link);
        if (same ? i == 1 && theories[i].fault_count == 1 : rivals++ < MOST_ALTERNATIVES) {
            begin("%s", same ? "on the wire, that is the same as saying that " : "or else ");
            say_theory(inquiry, &theories[i]);
        }
    }
    if (rivals > 0)
        begin("this picture cannot tell these causes%s apart; the pattern 'noise' can",
              rivals > MOST_ALTERNATIVES ? ", and others," : "");
}

static void give_causes(struct inquiry *inquiry)
{
    const struct lg_theory *best = &inquiry->theories.best[0];
    if (inquiry->theory_count == 0) {
        begin("%s", "");
        say_shift(inquiry, inquiry->shifts[0]);
        give_alternatives(inquiry, 1, 0);
        return;
    }
    for (size_t i = 0; i < best->fault_count; i++) {
        begin("%s", "");
        lg_fault_describe(best->faults[i], &inquiry->facts->link, inquiry->sentences);
    }
    give_alternatives(inquiry, 0, 1);
}

static bool identify(const struct inquiry *inquiry, unsigned port, unsigned lane, int slot,
                     struct lg_cargo *cargo)
{
    const struct lg_link_format *link = &inquiry->facts->link;
    for (unsigned i = 0; i < 2 * link->ports * LG_COLOUR_SIGNALS; i++) {
        *cargo = (struct lg_cargo){
            .signal = (uint8_t)(LG_COLOUR_SIGNALS - 1 - i % LG_COLOUR_SIGNALS),
            .port = (uint8_t)((port + i / LG_COLOUR_SIGNALS) % link->ports),
            .inverted = i >= link->ports * LG_COLOUR_SIGNALS,
        };
        if (lg_evidence_allows(&inquiry->evidence, port, lane, slot, *cargo, link->split))
            return true;
    }
    return false;
}

/* For a scramble that no few faults describe: what each wrong slot does carry. */
static void list_slots(struct inquiry *inquiry)
{
    const struct lg_link_format *link = &inquiry->facts->link;
    unsigned listed = 0;
    for (unsigned i = 0; i < link->ports * link->map.lanes * LG_WORD_SLOTS; i++) {
        unsigned port = i / LG_WORD_SLOTS / link->map.lanes;
        unsigned lane = i / LG_WORD_SLOTS % link->map.lanes;
        int slot = (int)(i % LG_WORD_SLOTS);
        struct lg_cargo due = {link->map.signal[lane][slot], (uint8_t)port, false};
        struct lg_cargo found;
        if (lg_evidence_allows(&inquiry->evidence, port, lane, slot, due, link->split) ||
            !identify(inquiry, port, lane, slot, &found) || listed++ >= MOST_SLOTS_LISTED)
            continue;
        begin("slot %d of lvds%u_d%u carries %s%s%s, where %s belongs", slot, port, lane,
              found.inverted ? "the inverse of " : "", found.port == port ? "" : "another port's ",
              lg_signal_name(found.signal, link->map.depth).text,
              lg_signal_name(due.signal, link->map.depth).text);
    }
    if (listed > MOST_SLOTS_LISTED)
        begin("%u more slots carry misplaced bits", listed - MOST_SLOTS_LISTED);
}

static void give_symptoms(struct inquiry *inquiry)
{
    const struct lg_case *facts = inquiry->facts;
    const struct lg_damage *damage = &inquiry->damage;
    if (inquiry->frame_found)
        list_slots(inquiry);
    if (damage->pixels > 0) {
        begin("no known fault of a link accounts for the difference, which lies in ");
        lg_say_bits(inquiry->sentences, damage->bits, facts->link.map.depth);
        say(", from (%u, %u) to (%u, %u)", damage->left, damage->top, damage->right,
            damage->bottom);
    } else if (inquiry->frame_found) {
        begin("a frame of the right size is there, but its DE is not in slot 0 of lvds0_d2");
    } else {
        begin("no slot carries a DE that marks a whole frame of %u lines of %u clocks: check the "
              "picture's size, the number of ports, the capture's length, and that lvds0_d2 is not "
              "stuck",
              facts->expected->height, inquiry->line_words);
    }
}

static void examine(struct inquiry *inquiry)
{
    const struct lg_case *facts = inquiry->facts;
    const struct lvdsgen_image *expected = facts->expected;
    const struct lvdsgen_image *received = facts->received;

    if (received && received->width == expected->width && received->height == expected->height)
        inquiry->damage = lg_survey_damage(expected, received);
    if (inquiry->damage.pixels > 0)
        inquiry->shift_count = lg_find_shifts(expected, received, &inquiry->damage, inquiry->shifts,
                                              LG_COUNT(inquiry->shifts));

    inquiry->line_words = (expected->width + facts->link.ports - 1) / facts->link.ports;
    inquiry->frame_found = lg_recording_find_frame(facts->recording, inquiry->line_words,
                                                   expected->height, &inquiry->frame);
    if (inquiry->frame_found) {
        /* A shift is one fault, so it beats any theory that needs several. */
        size_t most_faults = inquiry->shift_count > 0 ? 1 : LG_MOST_FAULTS_AT_ONCE;
        lg_evidence_gather(&inquiry->evidence, facts->recording, &inquiry->frame, expected);
        inquiry->theory_count =
            lg_find_theories(&inquiry->theories, &inquiry->evidence, &facts->link, most_faults);
        if (inquiry->theories.best[0].fault_count == 0)
            inquiry->theory_count = 0;
    }
}

bool lg_diagnose(const struct lg_case *facts, struct lg_sentences *sentences,
                 struct lvdsgen_error *error)
{
    struct inquiry *inquiry = lg_alloc(1, sizeof *inquiry, error);
    if (!inquiry)
        return false;
    inquiry->facts = facts;
    inquiry->sentences = sentences;

    examine(inquiry);
    if (inquiry->theory_count > 0 || inquiry->shift_count > 0)
        give_causes(inquiry);
    else
        give_symptoms(inquiry);
    free(inquiry);
    return true;
}
