/* Seeded random scenes, every layer at once, through the gateware against the renderer. */
#include "tests/support/sim_bench.h"

static uint64_t seed;

static unsigned below(unsigned limit)
{
    seed = seed * 6364136223846793005u + 1442695040888963407u;
    return (unsigned)(seed >> 33) % limit;
}

static uint32_t any_colour(void)
{
    return below(LG_WHITE + 1);
}

static struct lg_motion any_motion(void)
{
    return (struct lg_motion){(int)below(41) - 20, (int)below(41) - 20};
}

static void fill_plane(struct lvdsgen_scene *scene, struct lg_plane *plane)
{
    enum {
        CELLS = 64
    };
    assert_ok(lg_plane_alloc(plane, scene->width, scene->height, CELLS, &bench_error));
    plane->shift = below(16);
    for (unsigned y = 0; y < scene->height; y++)
        plane->rows[y] = below(CELLS / 2 << plane->shift);
    for (unsigned x = 0; x < scene->width; x++)
        plane->columns[x] = below(CELLS / 2 << plane->shift);
    for (unsigned i = 0; i < CELLS; i++)
        plane->cells[i] = any_colour();
}

static void add_overlays(struct lvdsgen_scene *scene)
{
    unsigned width = scene->width, height = scene->height;

    scene->box = (struct lg_box){below(width),      below(height), below(width + 1),
                                 below(height + 1), any_motion(),  any_colour()};
    scene->cursor = (struct lg_cursor){below(4) > 0, below(width), below(height),
                                       any_colour(), any_colour(), below(3)};
    scene->label = (struct lg_label){below(width),
                                     below(height),
                                     below(width < 256 ? width : 257),
                                     below(height < 32 ? height : 33),
                                     below(4),
                                     any_colour(),
                                     any_colour(),
                                     {0}};
    for (unsigned i = 0; i < LG_LABEL_WORDS; i++)
        scene->label.bits[i] = below(1 << 16) << 16 | below(1 << 16);
    scene->mask = below(2) ? LG_WHITE : any_colour();
    scene->mask |= any_colour(); /* so that most bits get through */
}

static struct lvdsgen_scene *any_scene(const struct lvdsgen_panel *panel)
{
    struct lvdsgen_scene *scene = lg_scene_new(panel, &bench_error);
    assert_ok(scene);
    if (below(5) == 0) {
        scene->source = LG_SOURCE_SIGNATURE;
    } else {
        scene->alternate = below(3);
        for (unsigned page = 0; page < (scene->alternate ? 2 : 1); page++)
            fill_plane(scene, &scene->planes[page]);
        scene->scroll = any_motion();
    }
    add_overlays(scene);
    return scene;
}

static void show(struct bench *bench, struct lvdsgen_scene *scene)
{
    lvdsgen_scene_free(bench->scene);
    bench->scene = scene;
    assert_ok(lvdsgen_device_show(bench->device, bench->panel, scene, &bench_error));
}

static void random_scenes_come_out_as_rendered(void **state)
{
    static const char *const panels[] = {
        "panel.ports=1 timing.hactive=37 timing.vactive=19 timing.clock-frequency=4MHz",
        "panel.ports=2 timing.hactive=64 timing.vactive=16 wiring.split=yes",
        "timing.hactive=301 timing.vactive=45",
    };
    (void)state;

    for (size_t i = 0; i < LG_COUNT(panels); i++) {
        struct bench *bench = bench_new("lc470wuf", panels[i]);
        bench_set(bench, "timing.vback-porch=1 timing.hback-porch=0 timing.hfront-porch=0");
        for (unsigned n = 0; n < 12; n++) {
            seed = 100 * i + n;
            show(bench, any_scene(bench->panel));
            assert_ok(bench_capture(bench, 5));
        }
        assert_int_equal(bench->pins[LG_PIN_SUPPLY].rises, 1);
        assert_string_equal(bench_violations(bench), "");
        bench_free(bench);
    }
}

/* Every frame must be wholly the old scene or the new, or else black where either alternates. */
static struct lvdsgen_image *allowed[5];
static unsigned frames_seen, frames_torn;

static void check_whole(void *context, const struct lg_virtual_panel *panel)
{
    struct lg_comparison scratch = {0};
    bool known = false;
    (void)context;

    for (size_t i = 0; i < LG_COUNT(allowed); i++)
        known |= lg_compare(&scratch, allowed[i], panel->picture, 0);
    frames_seen++;
    frames_torn += !known;
}

static struct lvdsgen_scene *still_scene(const struct lvdsgen_panel *panel)
{
    struct lvdsgen_scene *scene = any_scene(panel);
    scene->scroll = scene->box.motion = (struct lg_motion){0, 0};
    scene->cursor.blink = 0;
    if (scene->source == LG_SOURCE_SIGNATURE) {
        scene->source = LG_SOURCE_PLANE;
        fill_plane(scene, &scene->planes[0]);
    }
    return scene;
}

static void allow(size_t slot, const struct lvdsgen_scene *scene, unsigned frame)
{
    lvdsgen_image_free(allowed[slot]);
    assert_ok(allowed[slot] = lvdsgen_scene_render(scene, frame, &bench_error));
}

static void change_scene(struct bench *bench)
{
    struct lvdsgen_scene *next = still_scene(bench->panel);
    allow(0, bench->scene, 0);
    allow(1, bench->scene, bench->scene->alternate);
    allow(2, next, 0);
    allow(3, next, next->alternate);

    struct lvdsgen_scene between = *next;
    if (next->alternate || bench->scene->alternate)
        between.mask = 0;
    allow(4, &between, 0);
    show(bench, next);
}

static void a_change_of_picture_never_tears_a_frame(void **state)
{
    /* The link is quick beside this raster: a whole load falls inside one frame. */
    struct bench *bench =
        bench_new("lc260wxe", "timing.hactive=100 timing.hfront-porch=0 timing.hsync-len=4 "
                              "timing.hback-porch=0 timing.vfront-porch=0 timing.vsync-len=1 "
                              "timing.vback-porch=1");
    (void)state;

    seed = 1;
    show(bench, still_scene(bench->panel));
    bench->sim->panel->on_frame = check_whole;
    for (unsigned n = 0; n < 60; n++) {
        change_scene(bench);
        bench_run(bench, 0.4 + below(400) / 1e3);
    }
    assert_true(frames_seen > 120);
    assert_int_equal(frames_torn, 0);

    /* The check itself: a write to the live page is a torn frame. */
    uint32_t white = LG_WHITE;
    size_t written, live = bench_read(bench, LG_STATUS_PAGE);
    for (unsigned cell = 0; cell < 64; cell++)
        assert_ok(lg_link_write_some(&bench->device->link, LG_REGION_CELLS, live << 22 | cell,
                                     &white, 1, &written, &bench_error));
    bench_run(bench, 2);
    assert_true(frames_torn > 0);

    for (size_t i = 0; i < LG_COUNT(allowed); i++)
        lvdsgen_image_free(allowed[i]);
    bench_free(bench);
}

static void the_trigger_covers_the_active_lines_of_every_nth_frame(void **state)
{
    struct bench *bench = bench_new("lc260wxe", "");
    const struct pin_history *trigger = &bench->pins[LG_PIN_TRIGGER];
    double line_ms = 194 / 4e3;
    (void)state;

    assert_ok(bench_show(bench, "bars"));
    bench->scene->trigger = 0;
    assert_ok(lvdsgen_device_show(bench->device, bench->panel, bench->scene, &bench_error));
    unsigned before = trigger->rises;
    assert_ok(bench_capture(bench, 3));
    assert_int_equal(trigger->rises, before);

    bench->scene->trigger = 3;
    assert_ok(lvdsgen_device_show(bench->device, bench->panel, bench->scene, &bench_error));
    assert_ok(bench_capture(bench, 1));
    assert_int_equal(trigger->rises, before + 1);
    assert_between(trigger->fell_ms - trigger->rose_ms, 11.99 * line_ms, 12.01 * line_ms);
    double first_ms = trigger->rose_ms;
    bench_run(bench, 2.5 * 34 * line_ms);
    assert_between(trigger->rose_ms - first_ms, 101.99 * line_ms, 102.01 * line_ms);
    bench_free(bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_scenes_come_out_as_rendered),
        cmocka_unit_test(a_change_of_picture_never_tears_a_frame),
        cmocka_unit_test(the_trigger_covers_the_active_lines_of_every_nth_frame),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
