#include "sim/wave/pin_finder.h"

#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

#include "host/base/nearest.h"

enum {
    NAME_SIZE = 256,
    WHOLE = -1, /* an index: the variable is a single bit */
};

/* One name that a wire may go by. */
struct alias {
    char name[NAME_SIZE];
    size_t length;
    long index;
    bool inverted;
};

struct search {
    struct alias aliases[6]; /* the best first */
    size_t alias_count;
    bool renamed;

    struct lg_pin_source source;
    size_t rank; /* lower is better */
    char path[NAME_SIZE], rival[NAME_SIZE];
};

struct lg_pin_finder {
    enum lg_interface interface;
    const char *scope;
    struct search wires[LG_WIRE_COUNT];
    char seen[48][NAME_SIZE]; /* the first few variables, for messages */
    size_t seen_count;
};

static const char *const LEGS[] = {"", "_p", "_n"};

static void add_alias(struct search *search, const char *stem, size_t stem_length, const char *leg,
                      long index, bool inverted)
{
    struct alias *alias = &search->aliases[search->alias_count++];
    snprintf(alias->name, sizeof alias->name, "%.*s%s", (int)stem_length, stem, leg);
    alias->length = strlen(alias->name);
    alias->index = index;
    alias->inverted = inverted;
}

/* The n of a name that ends in "_dn", or WHOLE. */
static long lane_of(const char *name, unsigned wire)
{
    char last = name[strlen(name) - 1];
    return wire < LG_FIRST_PIN_WIRE && isdigit((unsigned char)last) ? last - '0' : WHOLE;
}

struct lg_pin_finder *lg_pin_finder_new(enum lg_interface interface, const char *scope,
                                        struct lvdsgen_error *error)
{
    struct lg_pin_finder *finder = lg_alloc(1, sizeof *finder, error);
    if (!finder)
        return NULL;
    finder->interface = interface;
    finder->scope = scope;

    for (unsigned wire = 0; wire < LG_WIRE_COUNT; wire++) {
        const char *name = lg_wire_name(interface, wire);
        size_t legs = !name ? 0 : wire < LG_FIRST_PIN_WIRE ? LG_COUNT(LEGS) : 1;
        for (size_t leg = 0; leg < legs; leg++) {
            struct search *search = &finder->wires[wire];
            add_alias(search, name, strlen(name), LEGS[leg], WHOLE, leg == 2);
            if (lane_of(name, wire) != WHOLE)
                add_alias(search, name, strlen(name) - 1, LEGS[leg], lane_of(name, wire), leg == 2);
        }
    }
    return finder;
}

void lg_pin_finder_free(struct lg_pin_finder *finder)
{
    free(finder);
}

static bool ends_with(const char *text, size_t length, const char *end)
{
    return length >= strlen(end) && strncasecmp(text + length - strlen(end), end, strlen(end)) == 0;
}

/* `leg` is the pin's own suffix. Without one, a signal named as a negative leg is taken for it. */
static void rename_wire(struct search *search, bool is_pair, const char *leg, const char *signal,
                        long index)
{
    size_t length = strlen(signal);
    size_t stem = length;
    long own_index = WHOLE;
    const char *bracket = strrchr(signal, '[');
    if (index == WHOLE && bracket && signal[length - 1] == ']' && !strchr(bracket, ':')) {
        own_index = strtol(bracket + 1, NULL, 10);
        stem = (size_t)(bracket - signal);
    }
    bool inverted = leg[0] ? strcmp(leg, "_n") == 0 : is_pair && ends_with(signal, stem, "_n");

    search->renamed = true;
    search->alias_count = 0;
    add_alias(search, signal, length, "", index, inverted);
    if (own_index != WHOLE)
        add_alias(search, signal, stem, "", own_index, inverted);
}

static bool names(const char *typed, const char *stem, size_t stem_length, const char *leg)
{
    return strncasecmp(typed, stem, stem_length) == 0 && strcasecmp(typed + stem_length, leg) == 0;
}

bool lg_pin_finder_rename(struct lg_pin_finder *finder, const char *assignment,
                          struct lvdsgen_error *error)
{
    const char *equals = strchr(assignment, '=');
    if (!equals || !equals[1] || strlen(equals) >= NAME_SIZE)
        return lg_bad_input(error, "'%s' is not PIN=SIGNAL, as in lvds0_clk=tb.tx_clk", assignment);
    char pin[32];
    snprintf(pin, sizeof pin, "%.*s", (int)(equals - assignment), assignment);

    bool known = false;
    struct lg_nearest nearest = {.typed = pin};
    for (unsigned wire = 0; wire < LG_WIRE_COUNT; wire++) {
        const char *name = lg_wire_name(finder->interface, wire);
        if (!name)
            continue;
        lg_nearest_offer(&nearest, name);
        bool is_pair = wire < LG_FIRST_PIN_WIRE;
        for (size_t leg = 0; leg < (is_pair ? LG_COUNT(LEGS) : 1); leg++) {
            long lane = lane_of(name, wire);
            bool in_vector = lane != WHOLE && names(pin, name, strlen(name) - 1, LEGS[leg]);
            if (in_vector || names(pin, name, strlen(name), LEGS[leg])) {
                rename_wire(&finder->wires[wire], is_pair, LEGS[leg], equals + 1,
                            in_vector ? lane : WHOLE);
                /* A vector may have fewer lanes than a port can. */
                finder->wires[wire].renamed = !in_vector || lane == 0;
                known = true;
            }
        }
    }
    if (!known)
        lg_nearest_report(&nearest, "pin", error);
    return known;
}

/* Whole names only: "dut.clk" is an end of "tb.dut.clk", and "ut.clk" is not. */
static bool path_ends_with(const char *path, size_t length, const struct alias *alias)
{
    if (length < alias->length)
        return false;
    const char *end = path + length - alias->length;
    return (end == path || end[-1] == '.') && strcasecmp(end, alias->name) == 0;
}

static bool is_in_scope(const char *path, const char *scope)
{
    size_t length = strlen(scope);
    for (const char *at = path; *at; at++)
        if ((at == path || at[-1] == '.') && strncasecmp(at, scope, length) == 0 &&
            at[length] == '.')
            return true;
    return false;
}

/* The bit's place from the right of the value, or -1. */
static long bit_of(const struct lg_vcd_variable *variable, long index)
{
    if (index == WHOLE)
        return variable->width == 1 ? 0 : -1;
    if (variable->width == 0 || (variable->width == 1 && !variable->indexed))
        return -1;
    if (variable->left >= index && index >= variable->right)
        return index - variable->right;
    return variable->left <= index && index <= variable->right ? variable->right - index : -1;
}

/* A signal shows in every scope that it passes through. The outermost is nearest to the cable. */
static void consider(struct search *search, const struct lg_vcd_variable *variable, size_t length)
{
    for (size_t i = 0; i < search->alias_count; i++) {
        const struct alias *alias = &search->aliases[i];
        long bit = bit_of(variable, alias->index);
        if (bit < 0 || !path_ends_with(variable->path, length, alias))
            continue;

        size_t rank = variable->depth * LG_COUNT(search->aliases) + i;
        if (!search->source.code || rank < search->rank) {
            search->source = (struct lg_pin_source){variable->code, (unsigned)bit, alias->inverted};
            search->rank = rank;
            snprintf(search->path, sizeof search->path, "%s", variable->path);
            search->rival[0] = '\0';
        } else if (rank == search->rank && variable->code != search->source.code) {
            snprintf(search->rival, sizeof search->rival, "%s", variable->path);
        }
    }
}

void lg_pin_finder_offer(struct lg_pin_finder *finder, const struct lg_vcd_variable *variable)
{
    if (finder->seen_count < LG_COUNT(finder->seen)) {
        char *seen = finder->seen[finder->seen_count++];
        if (variable->width > 1)
            snprintf(seen, NAME_SIZE, "%.200s[%ld:%ld]", variable->path, variable->left,
                     variable->right);
        else
            snprintf(seen, NAME_SIZE, "%s", variable->path);
    }
    if (finder->scope && !is_in_scope(variable->path, finder->scope))
        return;
    size_t length = strlen(variable->path);
    for (unsigned wire = 0; wire < LG_WIRE_COUNT; wire++)
        consider(&finder->wires[wire], variable, length);
}

uint64_t lg_pin_finder_found(const struct lg_pin_finder *finder)
{
    uint64_t found = 0;
    for (unsigned wire = 0; wire < LG_WIRE_COUNT; wire++)
        if (finder->wires[wire].source.code)
            found |= LG_WIRE_BIT(wire);
    return found;
}

struct lg_pin_source lg_pin_finder_source(const struct lg_pin_finder *finder, unsigned wire)
{
    return finder->wires[wire].source;
}

static void report_missing(const struct lg_pin_finder *finder, unsigned wire,
                           struct lvdsgen_error *error)
{
    const struct alias *alias = &finder->wires[wire].aliases[0];
    const char *name = lg_wire_name(finder->interface, wire);
    if (strcmp(alias->name, name) == 0)
        lg_error_set(error, LVDSGEN_BAD_INPUT, "no signal is named %s", name);
    else if (alias->index == WHOLE)
        lg_error_set(error, LVDSGEN_BAD_INPUT, "no single bit is named %s, for %s", alias->name,
                     name);
    else
        lg_error_set(error, LVDSGEN_BAD_INPUT, "no vector %s has a bit %ld, for %s", alias->name,
                     alias->index, name);
    if (finder->scope)
        lg_error_append(error, " in the scope %s", finder->scope);

    struct lg_nearest nearest = {.typed = alias->name};
    for (size_t i = 0; i < finder->seen_count; i++) {
        const char *dot = strrchr(finder->seen[i], '.');
        lg_nearest_offer(&nearest, dot && !strchr(alias->name, '.') ? dot + 1 : finder->seen[i]);
    }
    if (nearest.best)
        lg_error_append(error, "; the nearest is %s", nearest.best);
    lg_error_append(error, ". Name it with --pin %s=SIGNAL. The file has", name);
    for (size_t i = 0; i < finder->seen_count && i < 12; i++)
        lg_error_append(error, "%s %s", i ? "," : "", finder->seen[i]);
    lg_error_append(error, finder->seen_count == 0   ? " no signals"
                           : finder->seen_count > 12 ? " and more"
                                                     : "");
}

bool lg_pin_finder_check(const struct lg_pin_finder *finder, uint64_t needed, uint64_t used,
                         struct lvdsgen_error *error)
{
    for (unsigned wire = 0; wire < LG_WIRE_COUNT; wire++) {
        const struct search *search = &finder->wires[wire];
        if (!search->source.code && (needed & LG_WIRE_BIT(wire) || search->renamed)) {
            report_missing(finder, wire, error);
            return false;
        }
        if (search->rival[0] && used & LG_WIRE_BIT(wire))
            return lg_bad_input(error, "%s could be %s or %s; choose with --scope or --pin",
                                lg_wire_name(finder->interface, wire), search->path, search->rival);
    }
    return true;
}
