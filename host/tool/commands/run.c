#include <ctype.h>
#include <inttypes.h>
#include <poll.h>
#include <stdio.h>
#include <termios.h>
#include <unistd.h>

#include "host/base/error.h"
#include "host/base/number.h"
#include "host/sequence/walk.h"
#include "host/tool/device_options.h"
#include "host/tool/panel_options.h"
#include "host/tool/playback.h"
#include "host/tool/step_pictures.h"

/* What the simulator makes of loops, unless --passes says otherwise. */
enum {
    SIMULATED_PASSES = 3,
    SIMULATED_STEPS = 1000,
};

#define DEFAULT_FOLDER "steps"

static const struct option_spec options[] = {
    {"check", NULL, "only check the sequence, for the panel and any --board", 0},
    {"output", "FOLDER", "with --device sim: where the pictures go (" DEFAULT_FOLDER ")", 'o'},
    {"auto", "TIME", "wait this long wherever a step waits for the operator", 0},
    {"passes", "N", "end every loop after at most N passes (3 on the simulator)", 0},
    {0},
};

struct run {
    struct playback playback;
    struct lg_walk walk;
    const char *folder; /* NULL on a board */
    bool unattended;
    double unattended_seconds;

    size_t pictured; /* the steps before this one have their pictures */
    uint64_t wrong_pictures;
    const struct lg_loop *last_cut;
};

/* The operator */

enum reply {
    REPLY_NONE,
    REPLY_ENTER,
    REPLY_SKIP,
    REPLY_END_OF_INPUT,
};

/* A job in the background that touched its terminal would be stopped, with the panel on. */
static bool in_background(void)
{
    pid_t foreground = tcgetpgrp(STDIN_FILENO);
    return foreground >= 0 && foreground != getpgrp();
}

/* A byte at a time, so that a script's later lines wait for later steps. */
static enum reply hear(int timeout_ms)
{
    struct pollfd input = {.fd = in_background() ? -1 : STDIN_FILENO, .events = POLLIN};
    enum reply reply = REPLY_ENTER;

    for (char letter; poll(&input, 1, timeout_ms) > 0 && !was_interrupted();) {
        if (read(STDIN_FILENO, &letter, 1) != 1)
            return REPLY_END_OF_INPUT;
        if (letter == '\n')
            return reply;
        reply = tolower((unsigned char)letter) == 's' ? REPLY_SKIP : REPLY_ENTER;
    }
    return REPLY_NONE;
}

/* Holding a step */

static bool may_go_on(const struct lg_player *player, bool *held, struct lvdsgen_error *error)
{
    if (*held != (player->lit && player->status.duty_held)) {
        *held = !*held;
        tell(*held ? "the lamp's rules hold the backlight above %g %% for now"
                   : "the backlight is now at %g %%",
             player->stage.panel.backlight.level);
    }
    return !was_interrupted() || lg_device_fault(error, "interrupted");
}

static bool hold_for(struct lg_player *player, double seconds, struct lvdsgen_error *error)
{
    const double tick = 0.0005; /* waits are in whole milliseconds */
    double until = lg_player_now(player) + seconds;
    bool held = false, attended = isatty(STDIN_FILENO);

    while (may_go_on(player, &held, error)) {
        if (lg_player_now(player) + tick >= until)
            return true;
        if (attended && hear(0) == REPLY_SKIP) {
            puts("  cut short by the operator");
            return true;
        }
        if (!lg_player_wait(player, until, error))
            break;
    }
    return false;
}

static bool hold_for_operator(struct lg_player *player, struct lvdsgen_error *error)
{
    for (bool held = false; may_go_on(player, &held, error);) {
        enum reply reply = hear(LG_WATCH_MS);
        if (!lg_player_idle(player, error))
            break;
        if (reply == REPLY_END_OF_INPUT)
            return lg_bad_input(error, "the step waits for the operator, but standard input has "
                                       "ended; --auto TIME runs it unattended");
        if (reply != REPLY_NONE)
            return true;
    }
    return false;
}

/* Steps */

static void announce(const struct run *run, const struct lg_step *step, bool timed, double seconds)
{
    printf("%zu/%zu %s", step->index + 1, run->walk.sequence->step_count, step->name);
    if (step->loop)
        printf(", pass %" PRIu64, run->walk.loops[step->loop->depth].pass);
    if (step->loop && step->loop->passes)
        printf(" of %u", step->loop->passes);
    if (step->prompt)
        printf(": %s", step->prompt);
    if (!timed)
        fputs(" [Enter]", stdout);
    else if (seconds > 0)
        printf(" [%s]", lg_number_brief(seconds, LG_SECONDS).text);
    putchar('\n');
    fflush(stdout);
}

/* A wrong picture is counted, and the run goes on. */
static bool capture(struct run *run, const struct lg_step *step, struct lvdsgen_error *error)
{
    struct playback *playback = &run->playback;
    if (!lvdsgen_sim_capture(playback->sim, playback->player.stage.scene, 1, error)) {
        if (error->status != LVDSGEN_CHECK_FAILED)
            return false;
        printf("  wrong picture: %s\n", error->message);
        run->wrong_pictures++;
    }

    const struct lvdsgen_image *picture = lvdsgen_sim_picture(playback->sim);
    if (!picture || step->index < run->pictured)
        return true;
    run->pictured = step->index + 1;
    return step_picture_write(run->folder, run->walk.sequence, step, picture, error);
}

static bool play(struct run *run, const struct lg_step *step, struct lvdsgen_error *error)
{
    struct lg_player *player = &run->playback.player;
    bool timed = step->timed || run->unattended;
    double seconds = step->timed ? step->seconds : run->unattended_seconds;

    if (!lg_player_show(player, step, error))
        return false;
    /* An Enter that was pressed before the picture came was not about this picture. */
    if (!in_background())
        tcflush(STDIN_FILENO, TCIFLUSH);
    announce(run, step, timed, seconds);
    if (run->playback.sim && player->lit && !capture(run, step, error))
        return false;

    bool ok = timed ? hold_for(player, seconds, error) : hold_for_operator(player, error);
    playback_print_violations(&run->playback);
    return ok;
}

static const struct lg_step *next_step(struct run *run)
{
    struct lg_walk *walk = &run->walk;
    const struct lg_step *step = lg_walk_next(walk, lg_player_now(&run->playback.player));
    if (walk->cut && walk->cut != run->last_cut) {
        tell("%s:%u: the loop was ended early; --passes N sets the limit", walk->sequence->origin,
             walk->cut->line);
        run->last_cut = walk->cut;
    }
    return step;
}

static bool play_all(struct run *run, struct lvdsgen_error *error)
{
    for (const struct lg_step *step; (step = next_step(run));)
        if (!play(run, step, error))
            return lg_failed_at(error, "step %zu (%.80s): ", step->index + 1, step->name);
    if (!playback_power_down(&run->playback, error))
        return false;

    playback_print_violations(&run->playback);
    bool good = run->wrong_pictures == 0 && run->playback.violations == 0;
    printf("%s: %" PRIu64 " step%s on %s", run->walk.sequence->origin, run->walk.taken,
           run->walk.taken == 1 ? "" : "s", run->playback.program.panel->name);
    if (run->folder)
        printf(", simulated: %s; the pictures are in %s", good ? "ok" : "FAILED", run->folder);
    putchar('\n');
    return good || lg_check_failed(error, "%s", "");
}

/* The command */

static bool take_options(struct run *run, const struct arguments *arguments,
                         struct lvdsgen_error *error)
{
    const char *wait = option_text(arguments, "auto");

    run->folder = option_text(arguments, "output");
    run->unattended = wait != NULL;
    if (wants_simulator(arguments)) {
        run->folder = run->folder ? run->folder : DEFAULT_FOLDER;
        run->unattended |= !isatty(STDIN_FILENO);
        if (!has_option(arguments, "passes"))
            run->walk =
                (struct lg_walk){.max_passes = SIMULATED_PASSES, .max_taken = SIMULATED_STEPS};
    } else if (run->folder) {
        return lg_bad_input(error, "--output needs --device sim: a board sends no picture back");
    }
    if (wait && !lg_number_parse_within(wait, LG_SECONDS, 0, LG_MAX_WAIT_SECONDS,
                                        &run->unattended_seconds, error))
        return lg_failed_at(error, "--auto: ");
    return option_number(arguments, "passes", 1, LG_MAX_PASSES, &run->walk.max_passes, error);
}

static bool only_check(const struct program *program, struct lvdsgen_error *error)
{
    size_t count = program->sequence->step_count;
    if (!program_check(program, NULL, error))
        return false;
    printf("%s: %zu step%s, fit for %s", program->sequence->origin, count, count == 1 ? "" : "s",
           program->panel->name);
    if (program->setup.board)
        printf(" on %s", program->setup.board->name);
    putchar('\n');
    return true;
}

static bool perform(struct run *run, const struct arguments *arguments, struct lvdsgen_error *error)
{
    struct playback *playback = &run->playback;
    if (!take_options(run, arguments, error) ||
        !playback_load(playback, arguments, arguments->operand, error))
        return false;
    if (has_option(arguments, "check"))
        return only_check(&playback->program, error);

    run->walk.sequence = playback->program.sequence;
    return playback_connect(playback, arguments, error) &&
           (!run->folder || step_pictures_start(run->folder, error)) && play_all(run, error);
}

static bool run_sequence(const struct arguments *arguments, struct lvdsgen_error *error)
{
    struct run run = {0};
    return playback_finish(&run.playback, perform(&run, arguments, error), error);
}

const struct command command_run = {
    .name = "run",
    .operands = "SEQUENCE",
    .summary = "show a sequence of steps, on a board or simulated",
    .details = "SEQUENCE is a file, or one that 'lvdsgen sequences' lists. All of it is checked "
               "before the panel is powered. Enter ends a wait for the operator, S and Enter cut a "
               "timed step short, and Ctrl-C powers the panel down in order. With --device sim, "
               "each step is compared and saved as a picture.",
    .example = "lvdsgen run cosmetic --panel lc260wxe --device sim -o steps",
    .options = {panel_options, options, device_options, rail_order_options, panel_override_options},
    .run = run_sequence,
};
