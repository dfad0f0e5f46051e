#include "sim/panel/timing_check.h"

#include <math.h>

static const struct lg_quantity CLOCK = {"clock", "the clock of a port", "MHz"};
static const struct lg_quantity LINE_RATE = {"line-rate", "the line rate", "kHz"};
static const struct lg_quantity FRAME_RATE = {"frame-rate", "the frame rate", "Hz"};
static const struct lg_quantity LINE_TOTAL = {"line-total", "the line total", "clocks"};
static const struct lg_quantity FRAME_TOTAL = {"frame-total", "the frame total", "lines"};
static const struct lg_quantity HFRONT = {"hfront-porch", "the horizontal front porch", "clocks"};
static const struct lg_quantity HSYNC = {"hsync-len", "the width of HS", "clocks"};
static const struct lg_quantity HBACK = {"hback-porch", "the horizontal back porch", "clocks"};
static const struct lg_quantity HSYNC_ACTIVE = {"hsync-active", "the level of the HS pulse", ""};
static const struct lg_quantity VFRONT = {"vfront-porch", "the vertical front porch", "lines"};
static const struct lg_quantity VSYNC = {"vsync-len", "the width of VS", "lines"};
static const struct lg_quantity VBACK = {"vback-porch", "the vertical back porch", "lines"};
static const struct lg_quantity VSYNC_ACTIVE = {"vsync-active", "the level of the VS pulse", ""};
static const struct lg_quantity SYNCS_HIGH = {"syncs-high", "the number of HS and VS that go high",
                                              ""};

static const int64_t NEVER = -1;

static void check_syncs_high(struct lg_timing_check *check)
{
    check->hs.ever_high |= check->hs.level;
    check->vs.ever_high |= check->vs.level;
    if (lg_limit_is_set(&check->limits->syncs_high))
        lg_measure(check->findings, &SYNCS_HIGH, check->hs.ever_high + check->vs.ever_high,
                   &check->limits->syncs_high);
}

void lg_timing_check_restart(struct lg_timing_check *check, bool hs, bool vs)
{
    check->hs = (struct lg_sync_trace){.level = hs, .pulse = {NEVER, NEVER}};
    check->vs = (struct lg_sync_trace){.level = vs, .pulse = {NEVER, NEVER}};
    check_syncs_high(check);
}

static void trace(struct lg_sync_trace *sync, int64_t at, bool level)
{
    if (level == sync->level)
        return;
    sync->level = level;
    sync->pulse = (struct lg_span){sync->pulse.end, at};
    sync->edges++;
}

void lg_timing_check_syncs(struct lg_timing_check *check, int64_t at, bool hs, bool vs)
{
    trace(&check->hs, at, hs);
    trace(&check->vs, at, vs);
    if (hs > check->hs.ever_high || vs > check->vs.ever_high)
        check_syncs_high(check);
}

void lg_timing_check_first_line(struct lg_timing_check *check, const struct lg_active_area *before)
{
    check->before = *before;
    check->opening_vs = check->vs;
    check->blanking_measured = false;
    check->blank_lines = 0;
    check->hs.edges = check->vs.edges = 0;
}

static double word_hz(const struct lg_active_area *area)
{
    return (double)(area->last.end - area->start) / (area->end_ps - area->start_ps) * 1e12;
}

static void check_frame_rate(struct lg_timing_check *check, double hz)
{
    const struct lg_limit *bands = check->limits->frame_hz;
    bool second = lg_limit_is_set(&bands[1]) &&
                  (!lg_limit_is_set(&bands[0]) || lg_margin(&bands[1], hz) > lg_margin(bands, hz));
    lg_measure(check->findings, &FRAME_RATE, hz, &bands[second]);
}

static void check_frame_total(struct lg_timing_check *check, const struct lg_active_area *area,
                              double lines)
{
    lg_measure(check->findings, &FRAME_TOTAL, lines, &check->limits->vtotal);
    check_frame_rate(check, word_hz(area) / (double)area->pitch / lines);
}

static double in_lines(int64_t clocks, int64_t pitch)
{
    return (double)clocks / (double)pitch;
}

/*
 * A new timing starts with the blanking, so the blanking is counted in the lines of the frame that
 * follows it. VS may change with HS or with DE: rounding the back porch down serves for both.
 */
static void check_vertical_blanking(struct lg_timing_check *check,
                                    const struct lg_active_area *area)
{
    const struct lg_active_area *before = &check->before;
    if (before->lines > 0) {
        int64_t end = before->last.start + (before->pitch ? before->pitch : area->pitch);
        check->blank_lines = (unsigned)fmax(round(in_lines(area->start - end, area->pitch)), 0);
    }
    check->blanking_measured = true;
    if (before->whole && before->pitch == area->pitch)
        check_frame_total(check, before, before->lines + check->blank_lines);

    struct lg_span pulse = check->opening_vs.pulse;
    double width = round(in_lines(pulse.end - pulse.start, area->pitch));
    double back = floor(in_lines(area->start - pulse.end, area->pitch));
    if (pulse.start == NEVER || pulse.start < before->last.end || width == 0)
        return;
    if (check->blank_lines > 0)
        lg_measure(check->findings, &VFRONT, check->blank_lines - width - back,
                   &check->limits->vfront);
    lg_measure(check->findings, &VSYNC, width, NULL);
    lg_measure(check->findings, &VBACK, back, &check->limits->vback);
    lg_measure(check->findings, &VSYNC_ACTIVE, !check->opening_vs.level, NULL);
}

void lg_timing_check_next_line(struct lg_timing_check *check, const struct lg_active_area *area,
                               int64_t at)
{
    struct lg_findings *findings = check->findings;
    const struct lg_limits *limits = check->limits;
    lg_measure(findings, &LINE_TOTAL, (double)area->pitch, &limits->htotal);
    if (!check->blanking_measured)
        check_vertical_blanking(check, area);

    struct lg_span pulse = check->hs.pulse;
    if (pulse.start >= area->last.end) {
        lg_measure(findings, &HFRONT, (double)(pulse.start - area->last.end), &limits->hfront);
        lg_measure(findings, &HSYNC, (double)(pulse.end - pulse.start), NULL);
        lg_measure(findings, &HBACK, (double)(at - pulse.end), &limits->hback);
        lg_measure(findings, &HSYNC_ACTIVE, !check->hs.level, NULL);
    }
}

void lg_timing_check_frame(struct lg_timing_check *check, const struct lg_active_area *area)
{
    struct lg_limit clock = lg_limit_scaled(&check->limits->clock_hz, 1e-6);
    lg_measure(check->findings, &CLOCK, word_hz(area) / 1e6, &clock);
    if (area->pitch == 0) {
        if (area->whole && check->before.lines > 0)
            check_frame_rate(check, 1e12 / (area->start_ps - check->before.start_ps));
        return;
    }

    struct lg_limit line_rate = lg_limit_scaled(&check->limits->line_hz, 1e-3);
    lg_measure(check->findings, &LINE_RATE, word_hz(area) / (double)area->pitch / 1e3, &line_rate);
    if (area->whole && check->blank_lines > 0)
        check_frame_total(check, area, area->lines + check->blank_lines);

    if (area->whole && area->lines > 2 && check->vs.edges >= 2 * (area->lines - 1) &&
        check->hs.edges <= 2)
        lg_violate(check->findings, "syncs-swapped",
                   "VS pulses on every line and HS does not: HS and VS are swapped");
}

void lg_timing_check_finish(struct lg_timing_check *check, const struct lg_active_area *area)
{
    struct lg_span opening = check->opening_vs.pulse;
    if (check->blank_lines > 0 || area->pitch == 0 || opening.start == NEVER)
        return;
    if (check->vs.edges == 1)
        check_frame_total(check, area,
                          round(in_lines(check->vs.pulse.end - opening.start, area->pitch)));
    else if (check->vs.edges == 2)
        check_frame_total(check, area,
                          round(in_lines(check->vs.pulse.end - opening.end, area->pitch)));
}
