#include "sim/wave/vcd_writer.h"

#include <math.h>
#include <stdlib.h>

#include "host/base/error.h"
#include "host/base/output.h"
#include "sim/wave/pin_names.h"

enum {
    FIRST_CODE = '%', /* a wire's identifier is one character, past those that open other things */
    LONGEST_STEP = sizeof "#18446744073709551615\n" + 3 * (size_t)LG_WIRE_COUNT,
};

struct lg_vcd_writer {
    struct lg_probe probe;
    struct lg_output output;
    uint64_t wires;
    double origin_ps; /* NaN before the first call */
    double end_ps;

    /* A step is written only once time has moved on, so that each wire has one value in it. */
    uint64_t time;
    uint64_t levels, floating;
    uint64_t written_levels, written_floating, never_written;

    size_t used;
    char text[1 << 16];
};

static void flush(struct lg_vcd_writer *writer)
{
    fwrite(writer->text, 1, writer->used, writer->output.file);
    writer->used = 0;
}

/* By hand: printf would take most of the simulator's time. */
static char *put_time(char *at, uint64_t time)
{
    char digits[20];
    size_t count = 0;
    do
        digits[count++] = (char)('0' + time % 10);
    while (time /= 10);

    *at++ = '#';
    while (count > 0)
        *at++ = digits[--count];
    *at++ = '\n';
    return at;
}

static void write_step(struct lg_vcd_writer *writer, bool even_if_empty)
{
    uint64_t changed = ((writer->levels ^ writer->written_levels) & ~writer->floating) |
                       (writer->floating ^ writer->written_floating) | writer->never_written;
    changed &= writer->wires;
    if (!changed && !even_if_empty)
        return;
    if (writer->used + LONGEST_STEP > sizeof writer->text)
        flush(writer);

    char *at = put_time(writer->text + writer->used, writer->time);
    for (; changed; changed &= changed - 1) {
        int wire = __builtin_ctzll(changed);
        *at++ = "01zz"[(writer->levels >> wire & 1) | (writer->floating >> wire & 1) << 1];
        *at++ = (char)(FIRST_CODE + wire);
        *at++ = '\n';
    }
    writer->used = (size_t)(at - writer->text);
    writer->written_levels = writer->levels;
    writer->written_floating = writer->floating;
    writer->never_written = 0;
}

static void advance(struct lg_vcd_writer *writer, double signal_ps)
{
    if (isnan(writer->origin_ps))
        writer->origin_ps = signal_ps;
    int64_t time = llrint(signal_ps - writer->origin_ps);
    if (time > (int64_t)writer->time) {
        write_step(writer, false);
        writer->time = (uint64_t)time;
    }
}

static void on_pairs(struct lg_probe *self, struct lg_moment start, double bit_ps,
                     const uint32_t *samples, size_t count)
{
    struct lg_vcd_writer *writer = (struct lg_vcd_writer *)self;
    for (size_t i = 0; i < count; i++) {
        advance(writer, start.signal_ps + (double)i * bit_ps);
        writer->levels = (writer->levels & ~LG_PAIR_WIRES) | (samples[i] & LG_PAIR_WIRES);
        writer->floating = 0;
    }
    writer->end_ps = start.signal_ps + (double)count * bit_ps;
}

static void on_pins(struct lg_probe *self, struct lg_moment now, uint32_t levels)
{
    struct lg_vcd_writer *writer = (struct lg_vcd_writer *)self;
    advance(writer, now.signal_ps);
    writer->levels = (writer->levels & LG_PAIR_WIRES) | (uint64_t)levels << LG_FIRST_PIN_WIRE;
    if (!(levels & LG_PIN_BIT(LG_PIN_DRIVEN)))
        writer->floating = LG_PAIR_WIRES;
}

static void write_header(const struct lg_vcd_writer *writer, enum lg_interface interface)
{
    FILE *file = writer->output.file;
    fputs("$version lvdsgen " LVDSGEN_VERSION " $end\n"
          "$timescale 1ps $end\n"
          "$scope module lvdsgen $end\n",
          file);
    for (unsigned wire = 0; wire < LG_WIRE_COUNT; wire++)
        if (writer->wires & LG_WIRE_BIT(wire))
            fprintf(file, "$var wire 1 %c %s $end\n", FIRST_CODE + wire,
                    lg_wire_name(interface, wire));
    fputs("$upscope $end\n$enddefinitions $end\n", file);
}

struct lg_vcd_writer *lg_vcd_writer_open(const char *path, const struct lvdsgen_panel *panel,
                                         struct lvdsgen_error *error)
{
    struct lg_vcd_writer *writer = lg_alloc(1, sizeof *writer, error);
    if (!writer || !lg_output_open(&writer->output, path, error)) {
        free(writer);
        return NULL;
    }
    writer->probe = (struct lg_probe){on_pairs, on_pins};
    writer->wires = writer->never_written = lg_wires_of(panel);
    writer->origin_ps = NAN;
    writer->floating = LG_PAIR_WIRES;
    write_header(writer, panel->interface);
    return writer;
}

struct lg_probe *lg_vcd_writer_probe(struct lg_vcd_writer *writer)
{
    return &writer->probe;
}

bool lg_vcd_writer_commit(struct lg_vcd_writer *writer, struct lvdsgen_error *error)
{
    advance(writer, writer->end_ps);
    write_step(writer, true);
    flush(writer);
    return lg_output_commit(&writer->output, error);
}

void lg_vcd_writer_free(struct lg_vcd_writer *writer)
{
    if (writer)
        lg_output_discard(&writer->output);
    free(writer);
}
