/* lvdsgen-receiver.h, as a C testbench would use it. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

#include "lvdsgen-receiver.h"
#include "tests/support/toy_transmitter.h"

enum {
    WIDTH = 30,
    HEIGHT = 8,
};

static struct lvdsgen_receiver *receiver;
static struct lvdsgen_error error;

static void pass_on(struct lg_probe *self, struct lg_moment start, double bit_ps,
                    const uint32_t *samples, size_t count)
{
    (void)self;
    for (size_t i = 0; i < count; i++)
        lvdsgen_receiver_pairs(receiver, start.signal_ps + (double)i * bit_ps, samples[i]);
}

static void expect_toy_picture(unsigned width, unsigned height)
{
    struct lvdsgen_image *image = lg_image_new(width, height, 10, &error);
    for (unsigned i = 0; i < width * height; i++)
        image->pixels[i] = toy_pixel(i % width, i / width, 0);
    assert_true(lvdsgen_receiver_expect(receiver, image, &error));
    lvdsgen_image_free(image);
}

static bool send(const struct lvdsgen_panel *profile)
{
    struct lg_probe probe = {.pairs = pass_on};
    struct toy toy = {.probe = &probe, .profile = *profile};
    toy_frame(&toy);
    toy_blank_lines(&toy);
    return lvdsgen_receiver_finish(receiver, &error);
}

static int free_receiver(void **state)
{
    (void)state;
    lvdsgen_receiver_free(receiver);
    receiver = NULL;
    return 0;
}

static void start(void)
{
    free_receiver(NULL);
    receiver = lvdsgen_receiver_new(4, "jeida-30", &error);
    expect_toy_picture(WIDTH, HEIGHT);
}

static void a_right_signal_passes(void **state)
{
    (void)state;
    struct lvdsgen_panel profile = toy_profile(WIDTH, HEIGHT, 4, LG_JEIDA_30);
    start();
    assert_true(send(&profile));
    assert_int_equal(lvdsgen_receiver_frames(receiver), 1);
    assert_int_equal(lvdsgen_image_pixel(lvdsgen_receiver_picture(receiver), 29, 7),
                     toy_pixel(29, 7, 0));
    assert_null(lvdsgen_receiver_violation(receiver, 0));
    assert_null(lvdsgen_receiver_diagnosis(receiver, 0));

    double least = 0;
    double greatest = 0;
    assert_true(lvdsgen_receiver_figure(receiver, "line-total", &least, &greatest));
    assert_true(least == 20 && greatest == 20);
    assert_false(lvdsgen_receiver_figure(receiver, "off-time", &least, &greatest));
}

static void assert_diagnosis(const struct lvdsgen_panel *profile, const char *words)
{
    start();
    assert_false(send(profile));
    assert_int_equal(error.status, LVDSGEN_CHECK_FAILED);
    const char *said = lvdsgen_receiver_diagnosis(receiver, 0);
    if (!said || !strstr(said, words))
        fail_msg("'%s' is not in '%s'", words, said ? said : "");
}

static void faults_of_four_ports_are_named(void **state)
{
    (void)state;
    const struct lvdsgen_panel right = toy_profile(WIDTH, HEIGHT, 4, LG_JEIDA_30);
    struct lvdsgen_panel sent = right;
    sent.wiring.invert = LVDSGEN_DATA_BIT(3, 4);
    assert_diagnosis(&sent, "pair lvds3_d4 is inverted");

    sent = right;
    sent.wiring.split = true;
    assert_diagnosis(&sent, "each port takes a strip");

    sent = right;
    memcpy(sent.wiring.port_order, (uint8_t[]){1, 2, 0, 3}, LG_MAX_PORTS);
    assert_diagnosis(&sent, "port 0 has what belongs to port 1, port 1 has what belongs to port 2");

    sent = right;
    sent.mapping = LG_VESA_24;
    assert_diagnosis(&sent, "another mapping: vesa-24");

    sent = right;
    sent.timing.v.active++;
    assert_diagnosis(&sent, "no slot carries a DE that marks a whole frame of 8 lines of 8 clocks");
}

static void a_panel_brings_its_limits(void **state)
{
    (void)state;
    struct lvdsgen_panel profile;
    lg_panel_init(&profile);
    profile.timing = toy_profile(WIDTH, HEIGHT, 1, LG_VESA_24).timing;
    assert_true(lvdsgen_panel_set(&profile, "limits.htotal", "50..60", &error));
    receiver = lvdsgen_receiver_for_panel(&profile, &error);
    assert_false(send(&profile));
    assert_non_null(strstr(error.message, "the line total is 42 clocks, and must be at least 50"));
}

static void misuse_is_bad_input(void **state)
{
    (void)state;
    assert_null(lvdsgen_receiver_new(3, "vesa-24", &error));
    assert_null(lvdsgen_receiver_new(1, "vesa", &error));
    start();
    lvdsgen_receiver_pairs(receiver, 10, 0);
    lvdsgen_receiver_pairs(receiver, 5, 0);
    assert_false(lvdsgen_receiver_finish(receiver, &error));
    assert_int_equal(error.status, LVDSGEN_BAD_INPUT);
    assert_string_equal(error.message, "time goes from 10 ps to 5 ps");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(a_right_signal_passes, free_receiver),
        cmocka_unit_test_teardown(faults_of_four_ports_are_named, free_receiver),
        cmocka_unit_test_teardown(a_panel_brings_its_limits, free_receiver),
        cmocka_unit_test_teardown(misuse_is_bad_input, free_receiver),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
