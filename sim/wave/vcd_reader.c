#include "sim/wave/vcd_reader.h"

#include <inttypes.h>
#include <stdlib.h>

enum {
    FIRST_TABLE_BITS = 10,
    LAST_TABLE_BITS = 21,
    MOST_DIGITS = 19, /* of a time */
};

/* What a character of a value means. VHDL adds U, W, L, H and -. */
enum {
    NOT_A_VALUE,
    LOW,
    HIGH,
    UNKNOWN,
};

static const uint8_t VALUES[256] = {
    ['0'] = LOW,     ['L'] = LOW,     ['l'] = LOW,     ['1'] = HIGH,    ['H'] = HIGH,
    ['h'] = HIGH,    ['x'] = UNKNOWN, ['X'] = UNKNOWN, ['z'] = UNKNOWN, ['Z'] = UNKNOWN,
    ['u'] = UNKNOWN, ['U'] = UNKNOWN, ['w'] = UNKNOWN, ['W'] = UNKNOWN, ['-'] = UNKNOWN,
};

struct identifier {
    uint64_t code;  /* 0 for a free entry */
    uint64_t wires; /* that it feeds */
};

struct lg_vcd_reader {
    struct lg_pin_finder *finder;
    double tick_ps;

    /* A hash table, kept at most half full. */
    struct identifier *identifiers;
    unsigned table_bits;
    size_t identifier_count;
    uint64_t wires_of_letter[256]; /* the same, for identifiers of one letter */

    unsigned bits[LG_WIRE_COUNT];
    uint64_t inverted;
    uint64_t high, unknown;

    char digits[LG_LONGEST_TOKEN * 2]; /* of a vector, while its identifier is read */
    struct lg_scanner scanner;
};

static struct identifier *entry_for(const struct lg_vcd_reader *reader, uint64_t code)
{
    size_t last = ((size_t)1 << reader->table_bits) - 1;
    size_t at = code * UINT64_C(0x9e3779b97f4a7c15) >> (64 - reader->table_bits);
    while (reader->identifiers[at].code != code && reader->identifiers[at].code != 0)
        at = (at + 1) & last;
    return &reader->identifiers[at];
}

static bool resize_table(struct lg_vcd_reader *reader, unsigned bits, struct lvdsgen_error *error)
{
    if (bits > LAST_TABLE_BITS)
        return lg_malformed(&reader->scanner, error, "more than %d signals; dump only the pins",
                            1 << (LAST_TABLE_BITS - 1));
    struct identifier *old = reader->identifiers;
    size_t old_size = old ? (size_t)1 << reader->table_bits : 0;
    struct identifier *fresh = lg_alloc((size_t)1 << bits, sizeof *fresh, error);
    if (!fresh)
        return false;

    reader->identifiers = fresh;
    reader->table_bits = bits;
    for (size_t i = 0; i < old_size; i++)
        if (old[i].code)
            *entry_for(reader, old[i].code) = old[i];
    free(old);
    return true;
}

static bool declare(void *context, const struct lg_vcd_variable *variable,
                    struct lvdsgen_error *error)
{
    struct lg_vcd_reader *reader = context;
    lg_pin_finder_offer(reader->finder, variable);
    struct identifier *entry = entry_for(reader, variable->code);
    reader->identifier_count += entry->code == 0;
    entry->code = variable->code;
    return 2 * reader->identifier_count <= (size_t)1 << reader->table_bits ||
           resize_table(reader, reader->table_bits + 1, error);
}

struct lg_vcd_reader *lg_vcd_reader_open(FILE *file, const char *name, struct lg_pin_finder *finder,
                                         struct lvdsgen_error *error)
{
    struct lg_vcd_reader *reader = lg_alloc(1, sizeof *reader, error);
    if (!reader)
        return NULL;
    reader->finder = finder;
    lg_scanner_init(&reader->scanner, file, name);
    if (resize_table(reader, FIRST_TABLE_BITS, error) &&
        lg_vcd_read_header(&reader->scanner, (struct lg_vcd_declarations){reader, declare},
                           &reader->tick_ps, error))
        return reader;
    lg_vcd_reader_free(reader);
    return NULL;
}

void lg_vcd_reader_free(struct lg_vcd_reader *reader)
{
    if (reader)
        free(reader->identifiers);
    free(reader);
}

bool lg_vcd_reader_has_timescale(const struct lg_vcd_reader *reader)
{
    return reader->tick_ps > 0;
}

uint64_t lg_vcd_reader_line(const struct lg_vcd_reader *reader)
{
    return reader->scanner.line;
}

static void connect_wires(struct lg_vcd_reader *reader, uint64_t wires)
{
    for (unsigned wire = 0; wire < LG_WIRE_COUNT; wire++) {
        struct lg_pin_source source = lg_pin_finder_source(reader->finder, wire);
        if (source.code && wires & LG_WIRE_BIT(wire)) {
            entry_for(reader, source.code)->wires |= LG_WIRE_BIT(wire);
            if (source.code > ' ' && source.code < LG_COUNT(reader->wires_of_letter))
                reader->wires_of_letter[source.code] |= LG_WIRE_BIT(wire);
            reader->bits[wire] = source.bit;
            reader->inverted |= source.inverted ? LG_WIRE_BIT(wire) : 0;
            reader->unknown |= LG_WIRE_BIT(wire);
        }
    }
}

static inline bool wires_of(struct lg_vcd_reader *reader, struct lg_token identifier,
                            uint64_t *wires, struct lvdsgen_error *error)
{
    if (identifier.length == 0)
        return lg_malformed(&reader->scanner, error, "a value has no identifier after it");
    const struct identifier *entry =
        entry_for(reader, lg_vcd_code(identifier.text, identifier.length));
    *wires = entry->wires;
    return entry->code || lg_malformed(&reader->scanner, error, "no $var has the identifier '%s'",
                                       lg_token_excerpt(identifier).text);
}

static inline void set_wires(struct lg_vcd_reader *reader, uint64_t wires, unsigned value)
{
    reader->high = (reader->high & ~wires) | (wires & -(uint64_t)(value == HIGH));
    reader->unknown = (reader->unknown & ~wires) | (wires & -(uint64_t)(value == UNKNOWN));
}

/* Nearly every line is 0 or 1 and an identifier of one letter. Any other is left for later. */
static inline void read_plain_changes(struct lg_vcd_reader *reader)
{
    const char *line = lg_scanner_ahead(&reader->scanner);
    uint64_t high = reader->high;
    uint64_t changed = 0;
    size_t count = 0;

    for (; line[0] == '\n' && (line[1] | 1) == '1'; line += 3, count++) {
        uint64_t wires = reader->wires_of_letter[(unsigned char)line[2]];
        if (!wires || line[3] != '\n')
            break;
        high = (high & ~wires) | (wires & -(uint64_t)(line[1] & 1));
        changed |= wires;
    }
    reader->high = high;
    reader->unknown &= ~changed;
    lg_scanner_skip(&reader->scanner, 3 * count, count);
}

/* A time on a line of its own, in one pass. Anything else, or amiss, is left for read_time(). */
static inline bool read_plain_time(struct lg_vcd_reader *reader, uint64_t *time)
{
    const char *line = lg_scanner_ahead(&reader->scanner);
    if (line[0] != '\n' || line[1] != '#')
        return false;

    const char *digits = line + 2, *at = digits;
    uint64_t ticks = 0;
    for (unsigned digit; (digit = (unsigned)(*at - '0')) < 10; at++)
        ticks = 10 * ticks + digit;
    if (*at != '\n' || at == digits || at - digits > MOST_DIGITS || ticks < *time)
        return false;
    *time = ticks;
    lg_scanner_skip(&reader->scanner, (size_t)(at - line), 1);
    return true;
}

/* A short value is filled out on the left with 0, or with x or z if it starts so. */
static bool read_vector(struct lg_vcd_reader *reader, struct lg_token token,
                        struct lvdsgen_error *error)
{
    size_t count = token.length - 1;
    bool valid = count > 0;
    for (size_t i = 0; i < count; i++) {
        reader->digits[i] = (char)VALUES[(unsigned char)token.text[i + 1]];
        valid &= reader->digits[i] != NOT_A_VALUE;
    }
    if (!valid)
        return lg_malformed(&reader->scanner, error, "'%s' is not a binary value",
                            lg_token_excerpt(token).text);

    uint64_t wires;
    if (!wires_of(reader, lg_scanner_next(&reader->scanner), &wires, error))
        return false;
    unsigned fill = reader->digits[0] == UNKNOWN ? UNKNOWN : LOW;
    for (; wires; wires &= wires - 1) {
        unsigned bit = reader->bits[__builtin_ctzll(wires)];
        set_wires(reader, wires & -wires,
                  bit < count ? (unsigned)reader->digits[count - 1 - bit] : fill);
    }
    return true;
}

/* $dumpvars and its like only bracket ordinary values. */
static bool read_other(struct lg_vcd_reader *reader, struct lg_token token,
                       struct lvdsgen_error *error)
{
    static const char *const brackets[] = {"$dumpvars", "$dumpall", "$dumpon", "$dumpoff", "$end"};

    uint64_t wires;
    if (strchr("bB", token.text[0]))
        return read_vector(reader, token, error);
    if (strchr("rRsS", token.text[0]))
        return wires_of(reader, lg_scanner_next(&reader->scanner), &wires, error);
    if (lg_token_is(token, "$comment"))
        return lg_vcd_skip_section(&reader->scanner, token, error);
    for (size_t i = 0; i < LG_COUNT(brackets); i++)
        if (lg_token_is(token, brackets[i]))
            return true;
    return lg_malformed(&reader->scanner, error, "'%s' is neither a time nor a value",
                        lg_token_excerpt(token).text);
}

static inline bool read_time(struct lg_vcd_reader *reader, struct lg_token token, uint64_t *time,
                             struct lvdsgen_error *error)
{
    uint64_t ticks = 0;
    bool valid = token.length > 1 && token.length - 1 <= MOST_DIGITS;
    for (size_t i = 1; i < token.length; i++) {
        unsigned digit = (unsigned)(token.text[i] - '0');
        valid &= digit < 10;
        ticks = 10 * ticks + digit;
    }
    if (!valid)
        return lg_malformed(&reader->scanner, error, "'%s' is not a time of 1 to 19 digits",
                            lg_token_excerpt(token).text);
    if (ticks < *time)
        return lg_malformed(&reader->scanner, error, "time goes back from %" PRIu64 " to %" PRIu64,
                            *time, ticks);
    *time = ticks;
    return true;
}

/* Values, up to and including the next time. *more is false if the file ends first. */
static inline bool read_to_time(struct lg_vcd_reader *reader, uint64_t *time, bool *more,
                                struct lvdsgen_error *error)
{
    for (;;) {
        read_plain_changes(reader);
        if (read_plain_time(reader, time))
            return true;

        struct lg_token token = lg_scanner_next(&reader->scanner);
        *more = token.length > 0;
        if (!*more || token.text[0] == '#')
            return !*more || read_time(reader, token, time, error);

        struct lg_token identifier = {token.text + 1, token.length - 1};
        unsigned value = VALUES[(unsigned char)token.text[0]];
        uint64_t changed = 0;
        if (value ? !wires_of(reader, identifier, &changed, error)
                  : !read_other(reader, token, error))
            return false;
        set_wires(reader, changed, value);
    }
}

bool lg_vcd_reader_run(struct lg_vcd_reader *reader, uint64_t wires, lg_vcd_step *step,
                       void *context, struct lvdsgen_error *error)
{
    connect_wires(reader, wires);
    double tick_ps = reader->tick_ps > 0 ? reader->tick_ps : 1e3;
    uint64_t time = 0;
    uint64_t told_high = reader->high;
    uint64_t told_unknown = reader->unknown;

    for (bool more = true; more;) {
        uint64_t then = time;
        if (!read_to_time(reader, &time, &more, error))
            return false;

        bool news = reader->high != told_high || reader->unknown != told_unknown;
        if (!more || (news && time > then)) {
            told_high = reader->high;
            told_unknown = reader->unknown;
            step(context, (double)then * tick_ps, (told_high ^ reader->inverted) & ~told_unknown,
                 told_unknown);
        }
    }
    return !reader->scanner.failure || lg_malformed(&reader->scanner, error, "unreadable");
}
