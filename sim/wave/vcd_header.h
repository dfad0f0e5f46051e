/* The declarations that open a Value Change Dump (IEEE 1364, clause 18). */
#ifndef LG_SIM_VCD_HEADER_H
#define LG_SIM_VCD_HEADER_H

#include "sim/wave/scanner.h"

enum {
    LG_LONGEST_PATH = 4096,
};

struct lg_vcd_variable {
    const char *path; /* "tb.dut.lanes": with its scopes, and without its range */
    unsigned depth;   /* how many scopes */
    uint64_t code;    /* lg_vcd_code() of its identifier */
    unsigned width;   /* 0 for a real or a string */
    bool indexed;     /* it was declared with a range or an index */
    long left, right; /* the indexes of its first and last bits */
};

struct lg_vcd_declarations {
    void *context;
    bool (*variable)(void *context, const struct lg_vcd_variable *variable,
                     struct lvdsgen_error *error);
};

/* Reads up to and including "$enddefinitions $end". *tick_ps is 0 if there is no timescale. */
bool lg_vcd_read_header(struct lg_scanner *scanner, struct lg_vcd_declarations declarations,
                        double *tick_ps, struct lvdsgen_error *error);

/* Passes over the rest of a section, and its $end. */
bool lg_vcd_skip_section(struct lg_scanner *scanner, struct lg_token keyword,
                         struct lvdsgen_error *error);

/* An identifier as a number, never 0. Those of up to nine characters cannot collide. */
static inline uint64_t lg_vcd_code(const char *text, size_t length)
{
    uint64_t code = 0;
    for (size_t i = 0; i < length; i++)
        code = code * 131 + (unsigned char)text[i];
    return code ? code : 1;
}

#endif
