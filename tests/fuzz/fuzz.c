#include "tests/fuzz/fuzz.h"

#include "host/panel/profile.h"
#include "host/plan/plan.h"

bool accepted(bool ok, const struct lvdsgen_error *error)
{
    REQUIRE(ok || (error->status == LVDSGEN_BAD_INPUT && error->message[0]), error->message);
    return ok;
}

const struct lvdsgen_panel *small_panel(size_t choice)
{
    static const struct {
        unsigned width, height;
        const char *mapping;
    } kinds[SMALL_PANELS] = {{48, 32, "vesa-24"}, {37, 21, "jeida-18"}, {16, 40, "vesa-30"}};
    static struct lvdsgen_panel panels[SMALL_PANELS];

    choice %= SMALL_PANELS;
    if (!panels[choice].name[0]) {
        char text[512];
        struct lvdsgen_error error;
        snprintf(text, sizeof text,
                 "[panel]\nname = small\ninterface = lvds\nports = 1\nmapping = %s\n"
                 "[timing]\nclock-frequency = 40 MHz\n"
                 "hactive = %u\nhfront-porch = 16\nhsync-len = 8\nhback-porch = 900\n"
                 "vactive = %u\nvfront-porch = 2\nvsync-len = 2\nvback-porch = 600\n",
                 kinds[choice].mapping, kinds[choice].width, kinds[choice].height);
        REQUIRE(lg_profile_read(text, "small", &panels[choice], &error), error.message);
    }
    return &panels[choice];
}

void use_scene(const struct lvdsgen_panel *panel, const struct lvdsgen_scene *scene)
{
    struct lvdsgen_error error = {0};
    struct lg_plan plan = {.word_hz = lg_panel_word_hz(panel), .control_hz = 25e6};
    accepted(lg_plan_make(&plan, panel, scene, &error), &error);

    struct lvdsgen_image *image = lvdsgen_scene_render(scene, 1001, &error);
    REQUIRE(image, error.message);
    lvdsgen_image_free(image);
}
