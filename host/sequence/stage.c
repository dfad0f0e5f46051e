#include "host/sequence/stage.h"

#include "host/base/error.h"
#include "host/plan/plan.h"

#define USUAL_CONTROL_HZ 25e6 /* lvdsgen_core's default */

struct preparation {
    struct lg_stage *stage;
    const struct lg_setup *setup;
    const struct lg_step *step;
    struct lvdsgen_error *error;
};

static unsigned line_of(const struct lg_step *step, enum lg_word word)
{
    return step->lines[word] ? step->lines[word] : step->lines[LG_WORD_STEP];
}

static bool blame(const struct preparation *work, enum lg_word word)
{
    return lg_failed_at(work->error, "%s:%u: ", work->setup->sequence->origin,
                        line_of(work->step, word));
}

static void notice(const struct preparation *work, enum lg_word word, const char *text)
{
    lg_note(&work->stage->notices, "%s:%u: %s", work->setup->sequence->origin,
            line_of(work->step, word), text);
}

static bool set_backlight(const struct preparation *work)
{
    struct lvdsgen_panel *panel = &work->stage->panel;
    if (work->step->backlight == 0)
        return true;
    panel->backlight.level = work->step->backlight;
    return lg_panel_validate(panel, work->error) || blame(work, LG_WORD_BACKLIGHT);
}

static bool set_refresh(const struct preparation *work)
{
    struct lvdsgen_panel *panel = &work->stage->panel;
    if (work->step->refresh_hz == 0)
        return true;
    if (!lvdsgen_panel_set_refresh(panel, work->step->refresh_hz, work->error) ||
        !lg_panel_validate(panel, work->error))
        return blame(work, LG_WORD_REFRESH);
    if (lvdsgen_panel_check_limits(panel, work->error))
        return true;
    if (work->setup->force) {
        notice(work, LG_WORD_REFRESH, "warning: this refresh rate is outside the panel's limits");
        return true;
    }
    lg_error_append(work->error, "\n--force drives it all the same");
    return blame(work, LG_WORD_REFRESH);
}

static bool draw_source(const struct preparation *work)
{
    const struct lg_board *board = work->setup->board;
    struct lg_recipe bare = work->step->recipe;
    enum lg_word word = bare.image ? LG_WORD_IMAGE : LG_WORD_PATTERN;
    char reduction[LG_NOTICE_SIZE];

    bare.overlays = (struct lg_overlays){0};
    work->stage->scene =
        lg_scene_from_recipe(&work->stage->panel, &bare, board ? board->capacity : LG_FULL_CAPACITY,
                             reduction, work->error);
    if (reduction[0])
        notice(work, word, reduction);
    return work->stage->scene || blame(work, word);
}

/* One at a time, so that an error has the right line. */
static bool add_overlays(const struct preparation *work)
{
    const struct lg_overlays *all = &work->step->recipe.overlays;
    const struct {
        enum lg_word word;
        struct lg_overlays overlays;
    } trials[] = {
        {LG_WORD_LABEL, {.label = all->label}},
        {LG_WORD_CHANNELS, {.channels = all->channels}},
        {LG_WORD_BITS, {.bits = all->bits}},
        {LG_WORD_CURSOR, *all},
    };

    for (size_t i = 0; i < LG_COUNT(trials); i++)
        if (!lg_scene_set_overlays(work->stage->scene, &trials[i].overlays, work->error))
            return blame(work, trials[i].word);
    return true;
}

static bool try_plan(const struct preparation *work)
{
    const struct lg_board *board = work->setup->board;
    const struct lvdsgen_panel *panel = &work->stage->panel;
    struct lg_plan plan = {.word_hz = lg_panel_word_hz(panel),
                           .control_hz = board ? board->oscillator_hz : USUAL_CONTROL_HZ};

    return ((!board || lg_board_word_clock(board, panel, &plan.word_hz, work->error)) &&
            lg_plan_make(&plan, panel, work->stage->scene, work->error)) ||
           blame(work, LG_WORD_REFRESH);
}

bool lg_stage_prepare(struct lg_stage *stage, const struct lg_setup *setup,
                      const struct lg_step *step, struct lvdsgen_error *error)
{
    const struct preparation work = {stage, setup, step, error};

    lg_stage_release(stage);
    stage->panel = *setup->panel;
    stage->notices.count = 0;
    return step->power == LG_STEP_OFF ||
           (set_backlight(&work) && set_refresh(&work) && draw_source(&work) &&
            add_overlays(&work) && try_plan(&work));
}

void lg_stage_release(struct lg_stage *stage)
{
    lvdsgen_scene_free(stage->scene);
    stage->scene = NULL;
}
