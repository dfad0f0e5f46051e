/*
 * The host's link against the ULX3S's top, over a serial line that drops, doubles and flips bytes.
 * The argument is how many faults to inject.
 */
#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "host/device/device.h"
#include "tests/boards/bench/serial.h"

#define QUIET_PS 1.5e7 /* of silence that stands for any time-out */

static unsigned long fault_count = 300;

struct line {
    struct lg_transport transport;
    struct fpga fpga;
    struct serial serial;
    struct fifo out, in;

    unsigned short seed[3];
    long one_in; /* bytes, either way, is hit; 0 for none */
    unsigned long faults;
};

static long roll(struct line *line, long sides)
{
    return nrand48(line->seed) % sides;
}

/* What arrives of a byte: none, one or two. */
static size_t damage(struct line *line, uint8_t byte, uint8_t arrived[2])
{
    arrived[0] = arrived[1] = byte;
    if (!line->one_in || roll(line, line->one_in))
        return 1;
    line->faults++;
    size_t copies = (size_t)roll(line, 3);
    if (copies == 1)
        arrived[0] ^= (uint8_t)(1 << roll(line, 8));
    return copies;
}

static bool line_send(struct lg_transport *self, const uint8_t *bytes, size_t count,
                      struct lvdsgen_error *error)
{
    struct line *line = (struct line *)self;
    (void)error;
    for (size_t i = 0; i < count; i++) {
        uint8_t arrived[2];
        for (size_t copies = damage(line, bytes[i], arrived); copies; copies--)
            serial_send(&line->serial, &line->fpga, arrived[0]);
    }
    return true;
}

static bool line_receive(struct lg_transport *self, uint8_t *bytes, size_t room, size_t *count,
                         unsigned timeout_ms, struct lvdsgen_error *error)
{
    struct line *line = (struct line *)self;
    (void)room, (void)timeout_ms, (void)error;
    do {
        serial_listen(&line->serial, &line->fpga, 1, QUIET_PS);
        *count = line->in.count ? damage(line, fifo_take(&line->in), bytes) : 0;
    } while (*count == 0 && (line->in.count || line->serial.hear_steps));
    return true;
}

static bool line_wait(struct lg_transport *self, unsigned ms, struct lvdsgen_error *error)
{
    struct line *line = (struct line *)self;
    (void)error;
    serial_listen(&line->serial, &line->fpga, SIZE_MAX, ms * MODEL_TICK_PS);
    return true;
}

static bool line_set_clock(struct lg_transport *self, const struct lvdsgen_panel *panel,
                           struct lvdsgen_error *error)
{
    struct lg_pll_setting setting;
    if (!lg_board_clock_setting(self->board, panel, &setting, error))
        return false;
    fpga_start(&((struct line *)self)->fpga, setting.divider);
    return true;
}

static void line_close(struct lg_transport *self)
{
    fpga_release(&((struct line *)self)->fpga);
}

struct bench {
    struct line line;
    struct lvdsgen_panel panel;
    struct lvdsgen_scene *scenes[2];
    struct lvdsgen_device *device;
    struct lvdsgen_error error;
};

static int set_up(void **state)
{
    struct bench *bench = *state = test_calloc(1, sizeof *bench);
    struct lvdsgen_panel *panel = &bench->panel;
    struct lvdsgen_error *error = &bench->error;
    lg_panel_init(panel);
    strcpy(panel->name, "tiny");
    panel->ports = 1;
    panel->mapping = LG_VESA_24;
    panel->timing = (struct lg_timing){.clock_hz = 4000000, .h = {8, 8, 8, 16}, .v = {4, 1, 1, 2}};

    const struct lg_board *board = lg_board_find("ulx3s", error);
    struct line *line = &bench->line;
    *line = (struct line){
        .transport = {"line", board, line_send, line_receive, line_wait, line_set_clock,
                      line_close},
        .fpga = {.board = board, .rx = true},
        .serial = {.baud = 3e6, .out = &line->out, .in = &line->in},
        .out.size = 512,
        .in.size = 512,
        .seed = {1, 2, 3},
    };
    assert_true(fpga_attach(&line->fpga, panel, error));
    assert_true(line_set_clock(&line->transport, panel, error));
    assert_non_null(bench->scenes[0] = lvdsgen_scene_from_pattern(panel, "bars", error));
    assert_non_null(bench->scenes[1] = lvdsgen_scene_from_pattern(panel, "ramp", error));
    assert_non_null(bench->device = lg_device_new(&line->transport, error));
    bench->device->link.number = 0; /* it comes from the time of day, and changes the bytes sent */
    assert_true(lvdsgen_device_show(bench->device, panel, bench->scenes[0], error));
    return 0;
}

static int tear_down(void **state)
{
    struct bench *bench = *state;
    lvdsgen_device_close(bench->device);
    lvdsgen_scene_free(bench->scenes[0]);
    lvdsgen_scene_free(bench->scenes[1]);
    test_free(bench);
    return 0;
}

static void assert_shows(struct bench *bench, const struct lvdsgen_scene *scene)
{
    struct fpga *fpga = &bench->line.fpga;
    struct lvdsgen_image *wanted = lvdsgen_scene_render(scene, 0, &bench->error);
    assert_true(fpga_await_frame(fpga, 1e9));
    assert_memory_equal(fpga->panel->picture->pixels, wanted->pixels,
                        sizeof *wanted->pixels * wanted->width * wanted->height);
    assert_int_equal(fpga->panel->findings.violation_count, 0);
    lvdsgen_image_free(wanted);
}

/* The bench counts the writes on the core's bus, so one that acted twice cannot hide. */
static void every_write_acts_once_or_fails_cleanly(void **state)
{
    struct bench *bench = *state;
    struct line *line = &bench->line;
    struct lg_link *link = &bench->device->link;
    const unsigned first = LG_NOTE_TEXT(0).address, words = 2;
    uint32_t held[LG_REGISTER_COUNT], wanted[LG_REGISTER_COUNT], got[LG_REGISTER_COUNT];
    unsigned long done = 0, failed = 0;
    assert_true(lg_link_read(link, first, words, held, &bench->error));

    for (unsigned long end = line->faults + fault_count; line->faults < end;) {
        uint32_t writes_before = *line->fpga.model->bus_writes;
        for (unsigned i = 0; i < words; i++)
            wanted[first + i] = (uint32_t)jrand48(line->seed);
        line->one_in = 10 + roll(line, 60);
        bool ok = lg_link_write(link, first, words, wanted, &bench->error);
        *(ok ? &done : &failed) += 1;

        uint32_t writes = *line->fpga.model->bus_writes - writes_before;
        assert_true(writes == words || (writes == 0 && !ok));
        assert_true(ok || bench->error.status == LVDSGEN_DEVICE_FAULT);
        if (writes)
            memcpy(held + first, wanted + first, words * sizeof *held);
        if (lg_link_read(link, first, words, got, &bench->error))
            assert_memory_equal(got + first, held + first, words * sizeof *held);
    }
    line->one_in = 0;
    print_message("%lu faults: %lu writes done, %lu failed\n", line->faults, done, failed);
    assert_true(done > failed && failed > 0);
    assert_shows(bench, bench->scenes[0]);
}

static void a_change_of_pattern_survives_faults(void **state)
{
    struct bench *bench = *state;
    struct line *line = &bench->line;
    for (unsigned long n = 1, end = line->faults + fault_count / 25; line->faults < end; n++) {
        const struct lvdsgen_scene *scene = bench->scenes[n % 2];
        line->one_in = 400;
        bool ok = lvdsgen_device_show(bench->device, &bench->panel, scene, &bench->error);
        line->one_in = 0;
        assert_true(ok || lvdsgen_device_show(bench->device, &bench->panel, scene, &bench->error));
        assert_shows(bench, scene);
    }
}

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_write_acts_once_or_fails_cleanly),
        cmocka_unit_test(a_change_of_pattern_survives_faults),
    };
    if (argc > 1)
        fault_count = strtoul(argv[1], NULL, 10);
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
