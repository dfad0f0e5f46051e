#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sim/diagnose/fault.h"

#define say(...) lg_sentences_extend(sentences, __VA_ARGS__)

static const char *const COLOURS[] = {"red", "green", "blue"};

/* The one member of a mask, or -1 if it has more. */
static int only(unsigned mask)
{
    return mask & (mask - 1) ? -1 : __builtin_ctz(mask);
}

static struct lg_short_name pair_name(int port, int lane)
{
    struct lg_short_name name;
    if (port < 0)
        snprintf(name.text, sizeof name.text, "d%d", lane);
    else
        snprintf(name.text, sizeof name.text, "lvds%d_d%d", port % 10, lane);
    return name;
}

static void say_pairs(const struct lg_fault *fault, const struct lg_link_format *link,
                      struct lg_sentences *sentences)
{
    int port = only(fault->ports);
    int lane = only(fault->lanes);
    if (lane >= 0)
        say("pair %s%s", pair_name(port, lane).text, port < 0 ? " of every port" : "");
    else if (port >= 0 && link->ports > 1)
        say("every data pair of port %d", port);
    else
        say("every data pair");
}

static void say_port(const struct lg_fault *fault, const struct lg_link_format *link,
                     struct lg_sentences *sentences)
{
    if (link->ports > 1 && only(fault->ports) >= 0)
        say(" on port %d", only(fault->ports));
}

/* "G0 (lvds0_d0, slot 0)" */
static void say_signal(const struct lg_fault *fault, int signal, const struct lg_link_format *link,
                       struct lg_sentences *sentences)
{
    const uint8_t *slots = (const uint8_t *)link->map.signal;
    int at = (int)((const uint8_t *)memchr(slots, signal, sizeof link->map.signal) - slots);
    say("%s (%s, slot %d)", lg_signal_name((unsigned)signal, link->map.depth).text,
        pair_name(only(fault->ports), at / LG_WORD_SLOTS).text, at % LG_WORD_SLOTS);
}

static struct lg_short_name place_name(const struct lg_fault *fault, unsigned place)
{
    struct lg_short_name name;
    if (fault->kind == LG_FAULT_LANE_ORDER)
        return pair_name(only(fault->ports), (int)place);
    if (fault->kind == LG_FAULT_COLOUR_ORDER)
        snprintf(name.text, sizeof name.text, "%s", COLOURS[place % LG_COUNT(COLOURS)]);
    else
        snprintf(name.text, sizeof name.text, "port %u", place);
    return name;
}

static void say_order(const struct lg_fault *fault, const char *things,
                      struct lg_sentences *sentences)
{
    unsigned moved[LG_WORD_LANES];
    size_t count = 0;
    for (unsigned place = 0; place < LG_WORD_LANES; place++)
        if (fault->order[place] != place)
            moved[count++] = place;

    say("the %s are swapped:", things);
    if (count == 2)
        say(" %s and %s", place_name(fault, moved[0]).text, place_name(fault, moved[1]).text);
    for (size_t i = 0; i < count && count > 2; i++)
        say("%s %s has what belongs to %s", i ? "," : "", place_name(fault, moved[i]).text,
            place_name(fault, fault->order[moved[i]]).text);
}

static void say_bit_fault(const struct lg_fault *fault, const struct lg_link_format *link,
                          struct lg_sentences *sentences)
{
    say("bit ");
    say_signal(fault, fault->a, link, sentences);
    if (fault->kind == LG_FAULT_BIT_STUCK) {
        say(" is stuck at %d", fault->b);
    } else if (fault->kind == LG_FAULT_BIT_INVERTED) {
        say(" is inverted");
    } else if (fault->kind == LG_FAULT_BIT_COPIED) {
        say(" is missing: its slot carries a misplaced %s",
            lg_signal_name((unsigned)fault->b, link->map.depth).text);
    } else {
        say(" is misplaced: it is swapped with ");
        say_signal(fault, fault->b, link, sentences);
    }
    say_port(fault, link, sentences);
}

static void say_offset(const struct lg_fault *fault, struct lg_sentences *sentences)
{
    int slots = abs(fault->a);
    say(" has a slot offset: it is %d slot%s %s against the clock", slots, slots == 1 ? "" : "s",
        fault->a > 0 ? "late" : "early");
    if (fault->a == -2 && only(fault->lanes) < 0)
        say(" (a word starts two bits after the clock rises, not at that edge)");
}

void lg_fault_describe(const struct lg_fault *fault, const struct lg_link_format *link,
                       struct lg_sentences *sentences)
{
    switch (fault->kind) {
    case LG_FAULT_MAPPING:
        say("the data is in another mapping: %s", lg_mapping_name((enum lg_mapping)fault->a));
        break;
    case LG_FAULT_SPLIT:
        say("%s", link->split ? "the ports take pixels in turn, instead of a strip each"
                              : "the picture is split: each port takes a strip, instead of pixels "
                                "in turn");
        break;
    case LG_FAULT_COLOUR_ORDER:
        say_order(fault, "colours", sentences);
        break;
    case LG_FAULT_PORT_ORDER:
        say_order(fault, "ports", sentences);
        break;
    case LG_FAULT_LANE_ORDER:
        say_order(fault, only(fault->ports) < 0 ? "lanes of every port" : "lanes", sentences);
        break;
    case LG_FAULT_PAIRS_SWAPPED:
        say("the lanes are swapped: %s and %s",
            pair_name(fault->a / LG_WORD_LANES, fault->a % LG_WORD_LANES).text,
            pair_name(fault->b / LG_WORD_LANES, fault->b % LG_WORD_LANES).text);
        break;
    case LG_FAULT_BITS_REVERSED:
        say("the bits of each colour are reversed, with the most significant as bit 0");
        break;
    case LG_FAULT_MIRROR:
        say_pairs(fault, link, sentences);
        say(" is mirrored: it sends slot 6 first");
        break;
    case LG_FAULT_OFFSET:
        say_pairs(fault, link, sentences);
        say_offset(fault, sentences);
        break;
    case LG_FAULT_PAIR_STUCK:
        say_pairs(fault, link, sentences);
        say(" is stuck at %d", fault->b);
        break;
    case LG_FAULT_PAIR_INVERTED:
        say_pairs(fault, link, sentences);
        say(" is inverted: its two legs are crossed");
        break;
    default:
        say_bit_fault(fault, link, sentences);
    }
}
