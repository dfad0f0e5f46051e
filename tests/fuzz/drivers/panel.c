/*
 * Panel files, EDIDs, device trees and modes: the content tells the form. A panel that is read can
 * be checked, planned and exported, and its panel file reads back the same.
 */
#include "host/export/export.h"
#include "host/import/import.h"
#include "host/panel/profile.h"
#include "host/plan/plan.h"
#include "tests/fuzz/fuzz.h"

/* For free(). */
static char *exported(const struct lg_format *format, const struct lvdsgen_panel *panel)
{
    struct lvdsgen_error error = {0};
    struct lg_notes notes = {0};
    char *text;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    accepted(lg_export(format, panel, out, &notes, &error), &error);
    fclose(out);
    return text;
}

static void round_trip(const struct lvdsgen_panel *panel)
{
    static struct lvdsgen_panel again;
    struct lvdsgen_error error;
    char *first = exported(&lg_format_ini, panel);
    REQUIRE(lg_profile_read(first, "written", &again, &error), error.message);
    char *second = exported(&lg_format_ini, &again);
    REQUIRE(strcmp(first, second) == 0, first);
    free(first);
    free(second);
}

static void plan(const struct lvdsgen_panel *panel)
{
    struct lvdsgen_error error = {0};
    struct lg_plan plan = {.word_hz = lg_panel_word_hz(panel), .control_hz = 25e6};
    struct lvdsgen_scene *scene = lvdsgen_scene_from_pattern(panel, "signature", &error);
    REQUIRE(scene, error.message);
    accepted(lg_plan_make(&plan, panel, scene, &error), &error);
    lvdsgen_scene_free(scene);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static struct lvdsgen_panel panel;
    struct lg_import import = {.force = true}; /* or a checksum would stop every changed EDID */
    struct lvdsgen_error error = {0};
    if (!accepted(lg_import_bytes(&import, bytes, size, "input", &panel, &error), &error))
        return 0;

    lg_panel_warnings(&panel, &import.notes);
    lvdsgen_panel_check_limits(&panel, &error);
    plan(&panel);
    round_trip(&panel);
    free(exported(&lg_format_dts, &panel));
    free(exported(&lg_format_modeline, &panel));
    free(exported(&lg_format_edid, &panel));
    return 0;
}
