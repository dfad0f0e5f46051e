/* Numbers as people write them: "148.5 MHz", "148,5MHz", "148 500 000", "2 min". */
#ifndef LG_BASE_NUMBER_H
#define LG_BASE_NUMBER_H

#include "lvdsgen.h"

/* The unit of a result, and of a number that is written with none. */
enum lg_unit {
    LG_PLAIN,
    LG_HZ,
    LG_MHZ,
    LG_NS,
    LG_US,
    LG_MS,
    LG_SECONDS,
    LG_PERCENT,
    LG_VOLTS,
};

/* The text may name any unit of the same kind, in any case. "1,500" is refused as ambiguous. */
bool lg_number_parse(const char *text, enum lg_unit unit, double *value,
                     struct lvdsgen_error *error);
bool lg_number_parse_within(const char *text, enum lg_unit unit, double min, double max,
                            double *value, struct lvdsgen_error *error);
bool lg_number_parse_whole(const char *text, unsigned min, unsigned max, unsigned *value,
                           struct lvdsgen_error *error);

/* The unit that ends `text`, or "" if it has none. */
const char *lg_number_suffix(const char *text);

/* Returned by value, so that lg_number_format(...).text can be an argument of printf. */
struct lg_number_text {
    char text[40];
};

/* In the unit that suits its size, with the digits that lg_number_parse() needs to restore it. */
struct lg_number_text lg_number_format(double value, enum lg_unit unit);
/* The same to six digits, for a figure that was worked out. */
struct lg_number_text lg_number_brief(double value, enum lg_unit unit);

#endif
