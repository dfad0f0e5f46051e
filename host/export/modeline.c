/* An X modeline, for xorg.conf or xrandr --newmode. */
#include <ctype.h>
#include <string.h>

#include "host/export/export.h"

static void write_positions(FILE *out, struct lg_axis axis)
{
    fprintf(out, " %u %u %u %u", axis.active, axis.active + axis.front,
            axis.active + axis.front + axis.sync, lg_axis_total(axis));
}

static bool write_modeline(const struct lvdsgen_panel *panel, FILE *out, struct lg_notes *notes,
                           struct lvdsgen_error *error)
{
    const struct lg_timing *timing = &panel->timing;
    unsigned khz = (timing->clock_hz + 500) / 1000;
    (void)error;
    if (timing->clock_hz % 1000)
        lg_note(notes, "the clock is rounded from %u Hz to %u kHz", timing->clock_hz, khz);

    /* The line is often pasted into a shell. */
    fputs("Modeline \"", out);
    for (const char *at = panel->name; *at; at++)
        fputc(isalnum((unsigned char)*at) || strchr(",.+-", *at) ? *at : '_', out);
    fprintf(out, "\" %u.%03u", khz / 1000, khz % 1000);
    write_positions(out, timing->h);
    write_positions(out, timing->v);
    fprintf(out, " %cHSync %cVSync\n", timing->hsync == LG_ACTIVE_LOW ? '-' : '+',
            timing->vsync == LG_ACTIVE_LOW ? '-' : '+');
    return true;
}

const struct lg_format lg_format_modeline = {
    .name = "modeline",
    .extension = ".modeline",
    .write = write_modeline,
    .holds = lg_is_plain_timing,
};
