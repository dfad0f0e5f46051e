#include "sim/panel/pwm_meter.h"

#include <math.h>

#include "sim/panel/findings.h"

/* Where the panel sets no limit. Anything slower is seen as blinking, not as dimming. */
static const double SLOWEST_HZ = 20;

void lg_pwm_meter_init(struct lg_pwm_meter *meter, const struct lg_limit *frequency_hz, bool level)
{
    *meter = (struct lg_pwm_meter){
        .duty = NAN,
        .period_ms = NAN,
        .level = level,
        .rise_ms = NAN,
        .fall_ms = NAN,
        .frequency_hz = frequency_hz,
        .held_since_ms = NAN,
    };
}

double lg_pwm_meter_longest_ms(const struct lg_pwm_meter *meter)
{
    const struct lg_limit *hz = meter->frequency_hz;
    return 1e3 / (hz->has_min && hz->min > 0 ? hz->min : SLOWEST_HZ);
}

/*
 * The first period holds the full duty of start-up, and one period of an odd length is a change of
 * setting, such as a spell at 100 %. Neither is measured.
 */
static bool end_period(struct lg_pwm_meter *meter, double now)
{
    double period = now - meter->rise_ms;
    if (meter->rises < 2 || !(period > 0))
        return false;

    bool odd = lg_margin(meter->frequency_hz, 1e3 / period) < 0;
    bool lone = odd && !meter->last_period_was_odd;
    meter->last_period_was_odd = odd;
    if (lone)
        return false;

    meter->period_ms = period;
    /* To a tenth of a percent: a counter cannot make 20 % exactly. */
    meter->duty = round(1e3 * (meter->fall_ms - meter->rise_ms) / period) / 10;
    return true;
}

bool lg_pwm_meter_update(struct lg_pwm_meter *meter, double signal_ms, bool level)
{
    if (isnan(meter->held_since_ms))
        meter->held_since_ms = signal_ms;
    if (signal_ms - meter->held_since_ms > lg_pwm_meter_longest_ms(meter))
        meter->duty = meter->level ? 100 : 0;
    if (level == meter->level)
        return false;

    meter->level = level;
    meter->held_since_ms = signal_ms;
    if (!level) {
        meter->fall_ms = signal_ms;
        return false;
    }
    bool measured = end_period(meter, signal_ms);
    meter->rise_ms = signal_ms;
    meter->rises++;
    return measured;
}
