/* A beam search: each round adds every possible fault to the few theories that missed least. */
#include "sim/diagnose/theory.h"

#include <limits.h>
#include <string.h>

static void predict(const struct lg_theory *theory, const struct lg_link_format *link,
                    struct lg_layout *layout)
{
    lg_layout_init(layout, link);
    for (size_t i = 0; i < theory->fault_count; i++)
        lg_fault_apply(theory->faults[i], link, layout);
}

static unsigned count_misses(const struct lg_layout *layout, int word,
                             const struct lg_evidence *evidence, const struct lg_link_format *link)
{
    unsigned misses = 0;
    for (unsigned port = 0; port < link->ports; port++) {
        for (unsigned lane = 0; lane < link->lanes_seen; lane++) {
            int first = word * LG_WORD_SLOTS + layout->late[port][lane];
            for (int slot = 0; slot < LG_WORD_SLOTS; slot++)
                misses += !lg_evidence_allows(evidence, port, lane, first + slot,
                                              layout->cargo[port][lane][slot], layout->split);
        }
    }
    return misses;
}

/* Keeps the faults in order, so that a theory has one form however it was reached. */
static struct lg_theory with_fault(struct lg_theory theory, const struct lg_fault *fault)
{
    size_t at = theory.fault_count++;
    for (; at > 0; at--) {
        const struct lg_fault *before = theory.faults[at - 1];
        if (before->kind < fault->kind || (before->kind == fault->kind && before < fault))
            break;
        theory.faults[at] = before;
    }
    theory.faults[at] = fault;
    return theory;
}

/* With an offset, the slot by which the frame was found may lie in the word before or after. */
static unsigned least_misses(const struct lg_theory *theory, const struct lg_evidence *evidence,
                             const struct lg_link_format *link)
{
    struct lg_layout layout;
    predict(theory, link, &layout);
    int reach = 0;
    for (size_t i = 0; i < theory->fault_count; i++)
        reach |= theory->faults[i]->kind == LG_FAULT_OFFSET;

    unsigned least = UINT_MAX;
    for (int word = -reach; word <= reach; word++) {
        unsigned misses = count_misses(&layout, word, evidence, link);
        least = misses < least ? misses : least;
    }
    return least;
}

static void offer(struct lg_theories *theories, struct lg_theory theory,
                  const struct lg_evidence *evidence, const struct lg_link_format *link)
{
    theory.misses = least_misses(&theory, evidence, link);
    size_t at = 0;
    for (; at < theories->count && theories->best[at].misses <= theory.misses; at++)
        if (memcmp(theories->best[at].faults, theory.faults, sizeof theory.faults) == 0)
            return;
    if (at == LG_MOST_THEORIES)
        return;
    theories->count += theories->count < LG_MOST_THEORIES;
    memmove(&theories->best[at + 1], &theories->best[at],
            (theories->count - 1 - at) * sizeof theory);
    theories->best[at] = theory;
}

static void offer_each_addition(struct lg_theories *theories, struct lg_theory parent,
                                const struct lg_evidence *evidence,
                                const struct lg_link_format *link)
{
    for (size_t i = 0; i < theories->fault_count; i++)
        offer(theories, with_fault(parent, &theories->faults[i]), evidence, link);
}

/* Beside a second fault, one of these puts no slot right, so its own misses would never keep it. */
static bool moves_every_bit(const struct lg_fault *fault)
{
    return fault->kind <= LG_FAULT_BITS_REVERSED || fault->kind == LG_FAULT_PORT_ORDER;
}

size_t lg_find_theories(struct lg_theories *theories, const struct lg_evidence *evidence,
                        const struct lg_link_format *link, size_t most_faults)
{
    theories->fault_count = lg_list_faults(link, theories->faults);
    theories->count = 0;
    offer(theories, (struct lg_theory){0}, evidence, link);

    for (size_t round = 0; round < most_faults && theories->best[0].misses > 0; round++) {
        struct lg_theory parents[LG_MOST_THEORIES];
        size_t parent_count = theories->count;
        memcpy(parents, theories->best, sizeof parents);
        theories->count = 0;
        for (size_t parent = 0; parent < parent_count; parent++)
            offer_each_addition(theories, parents[parent], evidence, link);
        for (size_t i = 0; i < theories->fault_count && round == 1; i++)
            if (moves_every_bit(&theories->faults[i]))
                offer_each_addition(theories,
                                    with_fault((struct lg_theory){0}, &theories->faults[i]),
                                    evidence, link);
    }

    size_t exact = 0;
    while (exact < theories->count && theories->best[exact].misses == 0)
        exact++;
    return exact;
}

static bool is_unchecked(struct lg_cargo cargo)
{
    return cargo.signal > LG_SIGNAL_DE && cargo.signal <= LG_SIGNAL_SPARE;
}

static bool same_cargo(struct lg_cargo a, struct lg_cargo b)
{
    return is_unchecked(a) || is_unchecked(b) ||
           (a.signal == b.signal && a.inverted == b.inverted &&
            (a.port == b.port || a.signal >= LG_COLOUR_SIGNALS));
}

bool lg_theories_coincide(const struct lg_theory *a, const struct lg_theory *b,
                          const struct lg_link_format *link)
{
    struct lg_layout first;
    struct lg_layout second;
    predict(a, link, &first);
    predict(b, link, &second);

    bool same = first.split == second.split;
    for (unsigned port = 0; port < link->ports; port++) {
        for (unsigned lane = 0; lane < link->map.lanes; lane++) {
            same &= first.late[port][lane] == second.late[port][lane];
            for (unsigned slot = 0; slot < LG_WORD_SLOTS; slot++)
                same &= same_cargo(first.cargo[port][lane][slot], second.cargo[port][lane][slot]);
        }
    }
    return same;
}
