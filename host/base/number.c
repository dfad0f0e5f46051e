#include "host/base/number.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "host/base/error.h"

#define DIGITS "0123456789"

enum kind {
    COUNT,
    FREQUENCY,
    TIME,
    SHARE,
    VOLTAGE,
};

/* A unit is `factor` x 10^`exponent` of its kind's base unit. */
static const struct unit {
    const char *name;
    enum kind kind;
    int exponent;
    double factor;
    bool plural; /* an s may follow */
} units[] = {
    [LG_PLAIN] = {"", COUNT, 0, 1},
    [LG_HZ] = {"Hz", FREQUENCY, 0, 1},
    [LG_MHZ] = {"MHz", FREQUENCY, 6, 1},
    [LG_NS] = {"ns", TIME, -9, 1},
    [LG_US] = {"us", TIME, -6, 1},
    [LG_MS] = {"ms", TIME, -3, 1},
    [LG_SECONDS] = {"s", TIME, 0, 1},
    [LG_PERCENT] = {"%", SHARE, 0, 1},
    [LG_VOLTS] = {"V", VOLTAGE, 0, 1},
    {"kHz", FREQUENCY, 3, 1},
    {"GHz", FREQUENCY, 9, 1},
    {"ps", TIME, -12, 1},
    {"\u00b5s", TIME, -6, 1},
    {"\u03bcs", TIME, -6, 1},
    {"h", TIME, 0, 3600},
    {"msec", TIME, -3, 1, .plural = true},
    {"millisecond", TIME, -3, 1, .plural = true},
    {"sec", TIME, 0, 1, .plural = true},
    {"second", TIME, 0, 1, .plural = true},
    {"min", TIME, 0, 60, .plural = true},
    {"minute", TIME, 0, 60, .plural = true},
    {"hr", TIME, 0, 3600, .plural = true},
    {"hour", TIME, 0, 3600, .plural = true},
};

static const char *const examples[] = {
    [COUNT] = "a number with no unit",
    [FREQUENCY] = "a frequency in Hz, kHz or MHz",
    [TIME] = "a time in ns, us, ms, s, min or h",
    [SHARE] = "a percentage",
    [VOLTAGE] = "a voltage in V",
};

/* Digits and a power of ten: strtod() rounds that once, and reads it alike in every locale. */
struct decimal {
    char digits[48];
    int exponent;
};

static const char *skip_spaces(const char *text)
{
    return text + strspn(text, " \t");
}

/* The length of the digits at `text`, with the marks that stand between them. */
static size_t figure_length(const char *text)
{
    size_t length = strspn(text, DIGITS);
    while (text[length] && strchr(".,' _", text[length]) &&
           isdigit((unsigned char)text[length + 1]))
        length += 1 + strspn(text + length + 1, DIGITS);
    return length;
}

/* Does `figure` start as "1,500" does: one to three digits, a mark, and three more? */
static bool starts_grouped(const char *figure)
{
    size_t lead = strspn(figure, DIGITS);
    return lead >= 1 && lead <= 3 && figure[0] != '0' && figure[lead] &&
           strspn(figure + lead + 1, DIGITS) == 3;
}

/* A point or comma is the decimal mark if it is the last mark, and the only one of its kind. */
static const char *decimal_mark(const char *figure)
{
    const char *last = NULL;
    for (const char *at = figure; *at; at++)
        if (!isdigit((unsigned char)*at))
            last = at;
    return last && strchr(".,", *last) && strchr(figure, *last) == last ? last : NULL;
}

/* Fails if the marks that are not the decimal one do not part thousands. */
static bool read_figure(const char *figure, struct decimal *decimal)
{
    const char *point = decimal_mark(figure);
    char *out = decimal->digits;
    for (const char *at = figure; *at; at++) {
        if (isdigit((unsigned char)*at))
            *out++ = *at;
        else if (at != point && (!starts_grouped(figure) || strspn(at + 1, DIGITS) != 3))
            return false;
    }
    *out = '\0';
    decimal->exponent = point ? -(int)strlen(point + 1) : 0;
    return out > decimal->digits;
}

static bool refuse_ambiguous(const char *figure, char mark, struct lvdsgen_error *error)
{
    int lead = (int)strspn(figure, DIGITS);
    if (!starts_grouped(figure) || figure[lead] != mark || figure[lead + 4])
        return true;
    const char *rest = figure + lead + 1;
    return lg_bad_input(error,
                        "'%s' is ambiguous: its %s may mark thousands or decimals; write %.*s%s "
                        "or %.*s.%s",
                        figure, mark == ',' ? "comma" : "point", lead, figure, rest, lead, figure,
                        rest);
}

/* Passes an exponent such as "e-3", and adds it to *exponent. */
static const char *take_exponent(const char *text, int *exponent)
{
    if (tolower((unsigned char)text[0]) != 'e')
        return text;
    size_t digits = strspn(text + 1 + (text[1] == '+' || text[1] == '-'), DIGITS);
    if (digits < 1 || digits > 2)
        return text;
    char *end;
    *exponent += (int)strtol(text + 1, &end, 10);
    return end;
}

const char *lg_number_suffix(const char *text)
{
    int exponent = 0;
    text += strspn(text, " \t+-");
    return skip_spaces(take_exponent(text + figure_length(text), &exponent));
}

static bool is_called(const struct unit *unit, const char *word, size_t length)
{
    length -= unit->plural && tolower((unsigned char)word[length - 1]) == 's';
    return strlen(unit->name) == length && strncasecmp(word, unit->name, length) == 0;
}

static const struct unit *find_unit(const char *suffix, const struct unit *wanted)
{
    size_t length = strcspn(suffix, " \t");
    if (length == 0)
        return wanted;
    for (const struct unit *unit = units; unit < units + LG_COUNT(units); unit++)
        if (unit->kind == wanted->kind && is_called(unit, suffix, length) &&
            !*skip_spaces(suffix + length))
            return unit;
    return NULL;
}

bool lg_number_parse(const char *text, enum lg_unit unit, double *value,
                     struct lvdsgen_error *error)
{
    const char *start = skip_spaces(text);
    bool negative = *start == '-';
    start += negative || *start == '+';

    struct decimal decimal;
    char figure[sizeof decimal.digits];
    size_t length = figure_length(start);
    snprintf(figure, sizeof figure, "%.*s", (int)length, start);
    const struct unit *wanted = &units[unit];
    if (length >= sizeof figure || !read_figure(figure, &decimal))
        return lg_bad_input(error, "'%.60s' is not %s", text, examples[wanted->kind]);
    const char *suffix = skip_spaces(take_exponent(start + length, &decimal.exponent));
    const struct unit *given = find_unit(suffix, wanted);
    if (!given)
        return lg_bad_input(error, "'%.60s' is not %s", text, examples[wanted->kind]);
    if (!refuse_ambiguous(figure, ',', error))
        return false;

    char plain[sizeof decimal.digits + 16];
    snprintf(plain, sizeof plain, "%se%d", decimal.digits,
             decimal.exponent + given->exponent - wanted->exponent);
    double size = strtod(plain, NULL) * given->factor;
    *value = negative && size > 0 ? -size : size;
    return true;
}

bool lg_number_parse_within(const char *text, enum lg_unit unit, double min, double max,
                            double *value, struct lvdsgen_error *error)
{
    double number;
    if (!lg_number_parse(text, unit, &number, error))
        return false;
    if (number < min || number > max)
        return lg_bad_input(error, "%s is outside %s to %s", lg_number_format(number, unit).text,
                            lg_number_format(min, unit).text, lg_number_format(max, unit).text);
    *value = number;
    return true;
}

bool lg_number_parse_whole(const char *text, unsigned min, unsigned max, unsigned *value,
                           struct lvdsgen_error *error)
{
    double number;
    if (!refuse_ambiguous(skip_spaces(text), '.', error) ||
        !lg_number_parse_within(text, LG_PLAIN, min, max, &number, error))
        return false;
    if (number != floor(number))
        return lg_bad_input(error, "'%.60s' is not a whole number", text);
    *value = (unsigned)number;
    return true;
}

static double convert(double value, const struct unit *from, const struct unit *to)
{
    int shift = from->exponent - to->exponent;
    double scale = pow(10, abs(shift));
    return (shift < 0 ? value / scale : value * scale) / to->factor;
}

static struct lg_number_text format(double value, const struct unit *from, int digits)
{
    /* The largest unit that leaves at least 1, from nanoseconds up; minutes only if whole. */
    const struct unit *best = from;
    for (const struct unit *unit = units; unit < units + LG_COUNT(units); unit++) {
        double size = fabs(convert(value, from, unit));
        double best_size = fabs(convert(value, from, best));
        bool suits = unit->kind == from->kind && unit->exponent >= -9 && size >= 1 &&
                     (unit->factor == 1 || size == floor(size));
        if (suits && (size < best_size || best_size < 1))
            best = unit;
    }

    struct lg_number_text number;
    snprintf(number.text, sizeof number.text, "%.*g%s%s", digits, convert(value, from, best),
             best->name[0] ? " " : "", best->name);
    return number;
}

struct lg_number_text lg_number_format(double value, enum lg_unit unit)
{
    return format(value, &units[unit], 12);
}

struct lg_number_text lg_number_brief(double value, enum lg_unit unit)
{
    return format(value, &units[unit], 6);
}
