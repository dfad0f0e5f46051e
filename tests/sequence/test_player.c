/* The player on the simulated gateware, where faults can be planted. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

#include "host/panel/profile.h"
#include "host/sequence/player.h"
#include "sim/core/simulator.h"

static const char profile[] =
    "[panel]\nname = small\ninterface = lvds\nports = 1\nmapping = vesa-24\n"
    "[timing]\nclock-frequency = 40 MHz\nhactive = 64\nhfront-porch = 16\nhsync-len = 8\n"
    "hback-porch = 24\nvactive = 48\nvfront-porch = 2\nvsync-len = 2\nvback-porch = 4\n"
    "[backlight]\nlamp-fault = yes\nfull-duty = 2 s\n";

enum {
    BARS,
    DIM,
    FASTER,
    CYCLE,
    OFF,
};

static const char text[] = "step; pattern bars\n"
                           "step; pattern grid; backlight 40\n"
                           "step; pattern grid; refresh 7 kHz\n"
                           "step; pattern bars; power cycle\n"
                           "step; power off\n";

static struct lvdsgen_error error;
static struct lvdsgen_panel panel;
static struct lg_sequence *sequence;
static struct lvdsgen_sim *sim;
static struct lg_player player;

static bool show(size_t index)
{
    return lg_player_show(&player, &sequence->steps[index], &error);
}

static bool wait_for(double seconds)
{
    return lg_player_wait(&player, lg_player_now(&player) + seconds, &error);
}

static int light_up(void **state)
{
    (void)state;
    sequence = lg_sequence_parse((const uint8_t *)text, strlen(text), "test", &error);
    if (!sequence || !lg_profile_read(profile, "small", &panel, &error) ||
        !(sim = lvdsgen_sim_new(&panel, NULL, &error)))
        return -1;
    player = (struct lg_player){.setup = {sequence, &panel}, .device = lvdsgen_sim_device(sim)};
    return show(BARS) ? 0 : -1;
}

static int clear_away(void **state)
{
    (void)state;
    lg_stage_release(&player.stage);
    lvdsgen_sim_free(sim);
    lg_sequence_free(sequence);
    return 0;
}

static double elapsed_seconds(void)
{
    return (sim->rig.now.signal_ps + sim->rig.now.skipped_ps) / 1e12;
}

static void backlight_and_refresh_last_for_their_step(void **state)
{
    (void)state;
    assert_true(show(DIM) && wait_for(0.1) && player.status.duty_held);
    assert_true(wait_for(2) && !player.status.duty_held);
    assert_float_equal(player.status.duty_percent, 40, 0.1);

    assert_true(show(FASTER));
    assert_float_equal(player.status.refresh_hz, 7000, 10);
    assert_float_equal(player.status.duty_percent, 100, 0.1);
    assert_true(show(BARS));
    assert_float_equal(player.status.refresh_hz, 40e6 / 112 / 56, 10);
    assert_null(lvdsgen_sim_violation(sim, 0));
}

static void only_a_power_cycle_takes_the_off_time(void **state)
{
    (void)state;
    double began = elapsed_seconds();
    assert_true(show(DIM) && elapsed_seconds() - began < 0.1);
    assert_true(show(CYCLE) && elapsed_seconds() - began > 2 && player.status.backlight);
    assert_true(show(OFF) && wait_for(1) && !player.status.supply);
    assert_null(lvdsgen_sim_violation(sim, 0));
}

static void assert_fault(bool ok, const char *cause)
{
    assert_false(ok);
    assert_int_equal(error.status, LVDSGEN_DEVICE_FAULT);
    if (!strstr(error.message, cause))
        fail_msg("%s", error.message);
}

static void a_lamp_fault_ends_a_wait(void **state)
{
    (void)state;
    assert_true(wait_for(5));
    *sim->rig.model->lamp_ok = 0;
    assert_fault(wait_for(5), "lamp fault");
    assert_true(lg_player_off(&player, &error) && !player.status.supply);
}

static void no_step_hides_a_clock_fault(void **state)
{
    (void)state;
    sim->rig.serial_clock_stopped = true;
    assert_true(lvdsgen_device_wait(player.device, 1000, &error));
    sim->rig.serial_clock_stopped = false;
    assert_fault(show(DIM), "pixel clock failed");
    assert_fault(show(CYCLE), "pixel clock failed");
    assert_fault(lg_player_idle(&player, &error), "pixel clock failed");
}

static bool send_to_nobody(struct lg_transport *self, const uint8_t *bytes, size_t count,
                           struct lvdsgen_error *cause)
{
    (void)self, (void)bytes, (void)count;
    return lg_device_fault(cause, "unplugged");
}

static void a_lost_device_ends_a_wait(void **state)
{
    (void)state;
    sim->transport.transport.send = send_to_nobody;
    assert_fault(wait_for(1), "unplugged");
}

#define LIT_TEST(test) cmocka_unit_test_setup_teardown(test, light_up, clear_away)

int main(void)
{
    const struct CMUnitTest tests[] = {
        LIT_TEST(backlight_and_refresh_last_for_their_step),
        LIT_TEST(only_a_power_cycle_takes_the_off_time),
        LIT_TEST(a_lamp_fault_ends_a_wait),
        LIT_TEST(no_step_hides_a_clock_fault),
        LIT_TEST(a_lost_device_ends_a_wait),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
