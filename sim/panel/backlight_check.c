#include "sim/panel/backlight_check.h"

#include <math.h>

#define INVERTER LG_PIN_BIT(LG_PIN_INVERTER)
#define PWM      LG_PIN_BIT(LG_PIN_PWM)
#define LAMP     LG_PIN_BIT(LG_PIN_LAMP)

static const struct lg_quantity FREQUENCY = {"pwm-frequency", "the PWM frequency", "Hz"};
static const struct lg_quantity DUTY = {"pwm-duty", "the PWM duty", "%"};
static const struct lg_quantity PER_FRAME = {"pwm-per-frame",
                                             "the number of PWM periods in a frame", ""};
static const struct lg_quantity FULL_DUTY = {"full-duty",
                                             "the time at full duty after the lamp comes on", "ms"};
static const struct lg_quantity DEEP_AFTER = {"deep-dimming-after",
                                              "the time at normal duty before deep dimming", "ms"};
static const struct lg_quantity DEEP_TIME = {"deep-dimming-time", "the time in deep dimming", "ms"};
static const struct lg_quantity DEEP_RECOVERY = {
    "deep-dimming-recovery", "the time at normal duty after deep dimming", "times as long"};
static const struct lg_quantity INVERTER_TO_PWM = {
    "inverter-to-pwm", "the delay from the inverter being up to PWM", "ms"};
static const struct lg_quantity PWM_TO_LAMP = {"pwm-to-lamp", "the delay from PWM to the lamp",
                                               "ms"};
static const struct lg_quantity LAMP_TO_PWM_OFF = {"lamp-to-pwm-off",
                                                   "the delay from lamp off to PWM off", "ms"};
static const struct lg_quantity PWM_TO_INVERTER_OFF = {
    "pwm-to-inverter-off", "the delay from PWM off to inverter off", "ms"};

/* About 3 us a frame. A PWM that merely has the nominal frequency drifts by more. */
static const double LOCK_TOLERANCE = 2e-4;

static void forget_inverter(struct lg_backlight_check *check)
{
    check->inverter_on = check->pwm_on = check->lamp_off = NAN;
    check->pwm_off_earliest = check->pwm_off_latest = NAN;
    check->pwm_begun = false;
}

void lg_backlight_check_init(struct lg_backlight_check *check, const struct lg_backlight *rules,
                             struct lg_findings *findings)
{
    *check = (struct lg_backlight_check){
        .rules = rules,
        .findings = findings,
        .lamp_on = NAN,
        .deep_start = NAN,
        .deep_end = NAN,
        .frame = {.start = NAN, .length = NAN, .last_rise = NAN},
    };
    forget_inverter(check);
    lg_pwm_meter_init(&check->pwm, &rules->frequency_hz, false);
}

void lg_backlight_check_join(struct lg_backlight_check *check, uint32_t levels)
{
    check->levels = levels;
    check->pwm_begun = levels & (INVERTER | PWM | LAMP);
    lg_pwm_meter_init(&check->pwm, &check->rules->frequency_hz, levels & PWM);
}

/* Dimming */

static void begin_deep(struct lg_backlight_check *check, double now)
{
    if (isnan(check->deep_end))
        lg_measure(check->findings, &DEEP_AFTER, now - check->lamp_on,
                   &check->rules->deep_after_ms);
    else if (check->deep_end > check->deep_start)
        lg_measure(check->findings, &DEEP_RECOVERY,
                   (now - check->deep_end) / (check->deep_end - check->deep_start),
                   &check->rules->deep_recovery);
    check->deep = true;
    check->deep_start = now;
}

static void end_deep(struct lg_backlight_check *check, double now)
{
    lg_measure(check->findings, &DEEP_TIME, now - check->deep_start, &check->rules->deep_ms);
    check->deep = false;
    check->deep_end = now;
}

static void check_duty(struct lg_backlight_check *check, double now)
{
    const struct lg_backlight *rules = check->rules;
    double duty = check->pwm.duty;
    if (isnan(duty))
        return;

    struct lg_limit limit = rules->duty;
    bool deep = rules->deep_ms.has_max && limit.has_min && duty < limit.min;
    limit.has_min &= !deep;
    lg_measure(check->findings, &DUTY, duty, &limit);

    /* A change of duty shows only once a period has begun and ended. */
    double unseen = 2 * lg_pwm_meter_longest_ms(&check->pwm);
    if (deep && !check->deep)
        begin_deep(check, now);
    else if (!deep && check->deep)
        end_deep(check, fmax(now - unseen, check->deep_start));
    else if (deep && now - unseen - check->deep_start > rules->deep_ms.max)
        lg_measure(check->findings, &DEEP_TIME, now - check->deep_start, &rules->deep_ms);
}

static void check_lamp(struct lg_backlight_check *check, double now, uint32_t rose, uint32_t fell)
{
    if (rose & LAMP) {
        check->lamp_on = now;
        check->at_full_duty = lg_limit_is_set(&check->rules->full_duty);
        check->deep_start = check->deep_end = NAN;
    }
    if (fell & LAMP) {
        check->lamp_off = now;
        if (check->deep)
            end_deep(check, now);
    }
    if (!(check->levels & LAMP))
        return;

    if (check->at_full_duty && !(check->levels & PWM)) {
        check->at_full_duty = false;
        lg_measure(check->findings, &FULL_DUTY, now - check->lamp_on, &check->rules->full_duty);
    }
    check_duty(check, now);
}

/* The inverter */

/* Called before the meter learns the new level. */
static void follow_pwm_stop(struct lg_backlight_check *check, struct lg_moment now)
{
    const struct lg_pwm_meter *pwm = &check->pwm;
    if (pwm->level) {
        check->pwm_off_earliest = check->pwm_off_latest = lg_moment_ms(now);
        return;
    }
    double period = isnan(pwm->period_ms) ? lg_pwm_meter_longest_ms(pwm) : pwm->period_ms;
    double rise_due_ps = (pwm->rise_ms + period) * 1e9;
    if (check->last_call.signal_ps <= rise_due_ps)
        check->pwm_off_latest =
            lg_moment_ms((struct lg_moment){fmin(now.signal_ps, rise_due_ps), now.skipped_ps});
}

static void break_order(struct lg_backlight_check *check, const char *what)
{
    lg_violate(check->findings, "inverter-order",
               "%s; the order is inverter, PWM, lamp, and the reverse going down", what);
}

static void check_inverter(struct lg_backlight_check *check, double now, uint32_t rose,
                           uint32_t fell)
{
    const struct lg_backlight *rules = check->rules;
    if (rose & INVERTER) {
        forget_inverter(check);
        check->inverter_on = now;
    }
    if (check->levels & PWM && !check->pwm_begun) {
        check->pwm_begun = true;
        check->pwm_on = now;
        lg_measure(check->findings, &INVERTER_TO_PWM,
                   now - check->inverter_on - rules->inverter_rise, &rules->inverter_to_pwm);
    }
    if (rose & LAMP && !check->pwm_begun)
        break_order(check, "the lamp comes on before the PWM");
    else if (rose & LAMP)
        lg_measure(check->findings, &PWM_TO_LAMP, now - check->pwm_on, &rules->pwm_to_lamp);

    if ((rose || fell) && !(check->levels & INVERTER) && check->levels & (PWM | LAMP)) {
        break_order(check, check->levels & LAMP ? "the lamp is on while the inverter is off"
                                                : "the PWM pin is high while the inverter is off");
    } else if (fell & INVERTER) {
        lg_measure(check->findings, &LAMP_TO_PWM_OFF, check->pwm_off_latest - check->lamp_off,
                   &rules->lamp_to_pwm_off);
        lg_measure(check->findings, &PWM_TO_INVERTER_OFF, now - check->pwm_off_earliest,
                   &rules->pwm_to_inverter_off);
        forget_inverter(check);
    }
}

void lg_backlight_check_pins(struct lg_backlight_check *check, struct lg_moment moment,
                             uint32_t levels)
{
    const struct lg_backlight *rules = check->rules;
    double now = lg_moment_ms(moment);
    uint32_t rose = levels & ~check->levels;
    uint32_t fell = check->levels & ~levels;
    check->levels = levels;

    follow_pwm_stop(check, moment);
    check->last_call = moment;
    /* What the pin did in an earlier power cycle, or how long it lay idle, says nothing now. */
    if (rose & (rules->inverter ? INVERTER : LAMP) ||
        (rose & PWM && check->pwm.duty == 0 && !(levels & LAMP)))
        lg_pwm_meter_init(&check->pwm, &rules->frequency_hz, false);
    if (lg_pwm_meter_update(&check->pwm, moment.signal_ps / 1e9, levels & PWM))
        lg_measure(check->findings, &FREQUENCY, 1e3 / check->pwm.period_ms, &rules->frequency_hz);

    check_lamp(check, now, rose, fell);
    if (rules->inverter)
        check_inverter(check, now, rose, fell);
}

/* One frame out of step is forgiven: the timing or the duty may just have changed. */
void lg_backlight_check_frame(struct lg_backlight_check *check, double signal_ps)
{
    const struct lg_backlight *rules = check->rules;
    double length = signal_ps / 1e9 - check->frame.start;
    bool steady = fabs(length / check->frame.length - 1) < LOCK_TOLERANCE;
    bool dimming = check->frame.rises >= 2 && check->pwm.rises > check->frame.rises;
    bool asked = rules->per_frame > 0 &&
                 lg_margin(&rules->frequency_hz, rules->per_frame * 1e3 / length) >= 0;

    bool unlocked = false;
    if (steady && dimming && asked) {
        double period =
            (check->pwm.rise_ms - check->frame.last_rise) / (check->pwm.rises - check->frame.rises);
        struct lg_limit limit = {true, true, rules->per_frame * (1 - LOCK_TOLERANCE),
                                 rules->per_frame * (1 + LOCK_TOLERANCE), "locked to the frame"};
        unlocked = lg_margin(&limit, length / period) < 0;
        if (!unlocked || check->frame.was_unlocked)
            lg_measure(check->findings, &PER_FRAME, length / period, &limit);
    }
    check->frame.start = signal_ps / 1e9;
    check->frame.length = length;
    check->frame.last_rise = check->pwm.rise_ms;
    check->frame.rises = check->pwm.rises;
    check->frame.was_unlocked = unlocked;
}
