/* Streams a Value Change Dump as the levels of our wires. */
#ifndef LG_SIM_VCD_READER_H
#define LG_SIM_VCD_READER_H

#include "sim/wave/pin_finder.h"

struct lg_vcd_reader;

/* Wires by LG_WIRE_BIT. One that is x or z is in `unknown`, and low in `levels`. */
typedef void lg_vcd_step(void *context, double time_ps, uint64_t levels, uint64_t unknown);

/* Reads the header, and offers each variable to the finder. `name` is for messages. */
struct lg_vcd_reader *lg_vcd_reader_open(FILE *file, const char *name, struct lg_pin_finder *finder,
                                         struct lvdsgen_error *error);
void lg_vcd_reader_free(struct lg_vcd_reader *reader);

/* A file with none is read in nanoseconds. */
bool lg_vcd_reader_has_timescale(const struct lg_vcd_reader *reader);

/* Calls `step` at each time that one of `wires` changes, and at the last. All start unknown. */
bool lg_vcd_reader_run(struct lg_vcd_reader *reader, uint64_t wires, lg_vcd_step *step,
                       void *context, struct lvdsgen_error *error);

/* The last line read. */
uint64_t lg_vcd_reader_line(const struct lg_vcd_reader *reader);

#endif
