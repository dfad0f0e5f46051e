#include "host/import/candidate.h"

#include <assert.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "host/base/number.h"

#define FORMAT_INTO(array, format)                                                                 \
    do {                                                                                           \
        va_list arguments;                                                                         \
        va_start(arguments, format);                                                               \
        vsnprintf(array, sizeof(array), format, arguments);                                        \
        va_end(arguments);                                                                         \
    } while (0)

void lg_candidate_init(struct lg_candidate *candidate)
{
    memset(candidate, 0, sizeof *candidate); /* the padding too: candidates are compared */
    candidate->builtin = -1;
    candidate->clock_hz = candidate->refresh_hz = NAN;
    candidate->h = candidate->v = (struct lg_figures){NAN, NAN, NAN, NAN, NAN};
}

bool lg_candidate_has(const struct lg_candidate *candidate, const char *key)
{
    for (size_t i = 0; i < candidate->setting_count; i++)
        if (strcmp(candidate->settings[i].key, key) == 0)
            return true;
    return false;
}

void lg_candidate_set(struct lg_candidate *candidate, const char *key, const char *format, ...)
{
    if (lg_candidate_has(candidate, key))
        return;
    assert(candidate->setting_count < LG_COUNT(candidate->settings));
    candidate->settings[candidate->setting_count].key = key;
    FORMAT_INTO(candidate->settings[candidate->setting_count].value, format);
    candidate->setting_count++;
}

void lg_candidate_set_sync(struct lg_candidate *candidate, char axis, bool active_high)
{
    lg_candidate_set(candidate, axis == 'h' ? "timing.hsync" : "timing.vsync", "active-%s",
                     active_high ? "high" : "low");
}

void lg_candidate_set_period(struct lg_candidate *candidate, double ps)
{
    if (ps > 0)
        candidate->clock_hz = 1e3 * round(1e9 / ps);
    else
        lg_candidate_reject(candidate,
                            "its clock period is 0: the driver does not know the timing");
}

void lg_candidate_set_size(struct lg_candidate *candidate, double width_mm, double height_mm)
{
    if (width_mm > 0 && width_mm <= LG_MAX_SIZE_MM && height_mm > 0 &&
        height_mm <= LG_MAX_SIZE_MM) {
        lg_candidate_set(candidate, "panel.width-mm", "%.0f", width_mm);
        lg_candidate_set(candidate, "panel.height-mm", "%.0f", height_mm);
    }
}

void lg_candidate_warn(struct lg_candidate *candidate, const char *format, ...)
{
    if (candidate->warning_count == LG_COUNT(candidate->warnings))
        return;
    FORMAT_INTO(candidate->warnings[candidate->warning_count], format);
    candidate->warning_count++;
}

void lg_candidate_reject(struct lg_candidate *candidate, const char *format, ...)
{
    if (!candidate->flaw[0])
        FORMAT_INTO(candidate->flaw, format);
}

void lg_candidate_reject_interlace(struct lg_candidate *candidate)
{
    lg_candidate_reject(candidate, "it is interlaced or double-scanned, which no LVDS panel is");
}

double lg_candidate_number(struct lg_candidate *candidate, const char *text)
{
    struct lvdsgen_error error;
    double value = NAN;
    if (!lg_number_parse(text, LG_PLAIN, &value, &error))
        lg_candidate_reject(candidate, "%s", error.message);
    return value;
}

struct lg_figures lg_figures_from_positions(double active, double start, double end, double total)
{
    return (struct lg_figures){active, start - active, end - start, total - end, total};
}
