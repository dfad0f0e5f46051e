/* A probe that writes what it sees as a Value Change Dump, in signal time from its first call. */
#ifndef LG_SIM_VCD_WRITER_H
#define LG_SIM_VCD_WRITER_H

#include "host/panel/panel.h"
#include "sim/panel/probe.h"

struct lg_vcd_writer;

/* The file has the wires that this panel has. */
struct lg_vcd_writer *lg_vcd_writer_open(const char *path, const struct lvdsgen_panel *panel,
                                         struct lvdsgen_error *error);

/* When attaching it to a running panel, first give it the levels of the pins. */
struct lg_probe *lg_vcd_writer_probe(struct lg_vcd_writer *writer);

/* Ends the waveform and puts the file in place. */
bool lg_vcd_writer_commit(struct lg_vcd_writer *writer, struct lvdsgen_error *error);

/* Without a commit, no file is left. Accepts NULL. */
void lg_vcd_writer_free(struct lg_vcd_writer *writer);

#endif
