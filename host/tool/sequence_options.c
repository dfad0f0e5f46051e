#include "host/tool/sequence_options.h"

#include <stdlib.h>

#include "host/base/error.h"
#include "host/base/text.h"
#include "host/tool/panel_options.h"

static bool open_panel(struct program *program, const struct arguments *arguments,
                       struct lvdsgen_error *error)
{
    const struct lg_sequence *sequence = program->sequence;
    bool from_file = sequence->panel && !has_option(arguments, "panel");

    program->panel = panel_from_options(arguments, from_file ? sequence->panel : NULL, error);
    if (!program->panel && from_file)
        lg_error_prepend(error, "%s:%u: ", sequence->origin, sequence->panel_line);
    return program->panel != NULL;
}

bool program_from_options(struct program *program, const struct arguments *arguments,
                          const char *name, struct lvdsgen_error *error)
{
    const char *board = option_text(arguments, "board");
    if (!(program->sequence = lg_sequence_open(name, error)) ||
        !open_panel(program, arguments, error))
        return false;
    if (program->sequence->guessed_line)
        tell("warning: " LG_TEXT_GUESSED, program->sequence->origin,
             program->sequence->guessed_line);

    program->setup = (struct lg_setup){.sequence = program->sequence,
                                       .panel = program->panel,
                                       .board = board ? lg_board_find(board, error) : NULL,
                                       .force = has_option(arguments, "force")};
    return !board || program->setup.board;
}

void program_release(struct program *program)
{
    lvdsgen_panel_free(program->panel);
    lg_sequence_free(program->sequence);
}

bool program_check(const struct program *program, bool (*stop)(void), struct lvdsgen_error *error)
{
    const struct lg_sequence *sequence = program->sequence;
    struct lg_stage stage = {0};
    bool ok = true;

    for (size_t i = 0; ok && i < sequence->step_count; i++) {
        ok = stop && stop() ? lg_device_fault(error, "interrupted")
                            : lg_stage_prepare(&stage, &program->setup, &sequence->steps[i], error);
        if (ok)
            tell_notes(&stage.notices);
    }
    lg_stage_release(&stage);
    return ok;
}
