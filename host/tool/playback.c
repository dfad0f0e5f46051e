#include "host/tool/playback.h"

#include <signal.h>
#include <stdio.h>
#include <strings.h>

#include "host/base/error.h"
#include "host/tool/device_options.h"
#include "host/tool/panel_options.h"

enum {
    POWER_DOWN_TRIES = 100
};

bool wants_simulator(const struct arguments *arguments)
{
    const char *device = option_text(arguments, "device");
    return device && strcasecmp(device, "sim") == 0;
}

bool playback_load(struct playback *playback, const struct arguments *arguments, const char *name,
                   struct lvdsgen_error *error)
{
    struct program *program = &playback->program;
    return program_from_options(program, arguments, name, error) &&
           panel_check_limits(arguments, program->panel, error) &&
           confirm_from_options(arguments, program->panel, error);
}

static struct lvdsgen_device *open_simulator(struct playback *playback,
                                             const struct arguments *arguments,
                                             struct lvdsgen_error *error)
{
    if (!program_check(&playback->program, was_interrupted, error))
        return NULL;
    playback->sim =
        lvdsgen_sim_new(playback->program.panel, option_text(arguments, "board"), error);
    return playback->sim ? lvdsgen_sim_device(playback->sim) : NULL;
}

/* A fault in the file is reported even with no board at hand. */
static struct lvdsgen_device *open_board(struct playback *playback,
                                         const struct arguments *arguments,
                                         struct lvdsgen_error *error)
{
    struct program *program = &playback->program;
    struct lg_stage *first = &playback->player.stage; /* an FPGA is loaded with its clock */
    struct lvdsgen_error bad_input;
    struct lg_usb *usb = usb_from_options(arguments, error);
    if (usb)
        program->setup.board = usb->transport.board;
    if (program_check(program, was_interrupted, &bad_input) &&
        lg_device_check_confirmed(program->panel, &bad_input) &&
        lg_stage_prepare(first, &program->setup, program->sequence->steps, &bad_input))
        return device_from_usb(usb, &first->panel, error);
    lg_usb_close(usb);
    *error = bad_input;
    return NULL;
}

bool playback_connect(struct playback *playback, const struct arguments *arguments,
                      struct lvdsgen_error *error)
{
    catch_interrupts();
    /* A write that fails must not end the program with the panel on. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    playback->player.device = wants_simulator(arguments)
                                  ? open_simulator(playback, arguments, error)
                                  : open_board(playback, arguments, error);
    playback->player.setup = playback->program.setup;
    return playback->player.device != NULL;
}

/* Each interrupt fails one call on a board. */
bool playback_power_down(struct playback *playback, struct lvdsgen_error *error)
{
    for (unsigned tries = 1; !lg_player_off(&playback->player, error); tries++)
        if (!was_interrupted() || tries == POWER_DOWN_TRIES)
            return false;
    return true;
}

void playback_print_violations(struct playback *playback)
{
    const char *violation;
    while (playback->sim &&
           (violation = lvdsgen_sim_violation(playback->sim, playback->violations))) {
        printf("  violation: %s\n", violation);
        playback->violations++;
    }
}

static bool end_safely(struct playback *playback, bool ok, struct lvdsgen_error *error)
{
    struct lvdsgen_error stuck;
    if (!ok && was_interrupted())
        lg_error_set(error, LVDSGEN_DEVICE_FAULT, "interrupted");

    if (!playback_power_down(playback, &stuck)) {
        if (ok)
            *error = stuck;
        error->status = LVDSGEN_DEVICE_FAULT;
        lg_error_append(error, "\nThe panel may still be on: switch it off before unplugging it");
        return false;
    }
    if (!ok && was_interrupted())
        lg_error_append(error, "; the panel was powered down");

    playback_print_violations(playback);
    if (ok && playback->violations > 0)
        return lg_check_failed(error, "the virtual panel saw its rules broken");
    return ok;
}

bool playback_finish(struct playback *playback, bool ok, struct lvdsgen_error *error)
{
    if (playback->player.used)
        ok = end_safely(playback, ok, error);
    if (playback->sim)
        lvdsgen_sim_free(playback->sim);
    else
        lvdsgen_device_close(playback->player.device);
    lg_stage_release(&playback->player.stage);
    program_release(&playback->program);
    return ok;
}
