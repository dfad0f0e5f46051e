/* Statements into steps and loops. */
#include <ctype.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "host/base/error.h"
#include "host/base/nearest.h"
#include "host/base/number.h"
#include "host/base/text.h"
#include "host/panel/builtin.h"
#include "host/sequence/sequence.h"
#include "host/sequence/statement.h"

/* In the order of enum lg_word. */
static const char *const words[LG_WORD_COUNT] = {
    "version", "title",   "panel", "step",    "repeat", "end",      "wait",   "backlight",
    "refresh", "prompt",  "power", "pattern", "image",  "fit",      "center", "tile",
    "scroll",  "trigger", "label", "cursor",  "blink",  "channels", "bits",
};

struct parser {
    struct lg_sequence *sequence;
    struct lg_statements at;
    bool begun;
    bool said[LG_WORD_COUNT]; /* in this step, or in the heading */
    struct lg_step heading;   /* what is said before the first step or loop */
    struct lg_step *step;     /* the one being read, or the heading; NULL after "repeat" or "end" */
    struct lg_loop *loop;     /* the innermost that is open */
    unsigned prose_line;      /* of the last statement, if its value was free text */
    unsigned blamed;          /* the line that an error names */
    struct lvdsgen_error *error;
};

static int find_word(const char *typed, struct lvdsgen_error *error)
{
    /* Fair guesses, which are near in sense but not in spelling. */
    static const char *const guesses[][2] = {
        {"duration", "wait"}, {"time", "wait"},      {"hold", "wait"},
        {"loop", "repeat"},   {"name", "step"},      {"picture", "image"},
        {"rate", "refresh"},  {"source", "pattern"}, {"off", "power off"},
    };

    for (size_t i = 0; i < LG_COUNT(guesses); i++) {
        if (strcasecmp(typed, guesses[i][0]) == 0) {
            lg_nearest_report(&(struct lg_nearest){typed, guesses[i][1], 0}, "key", error);
            return -1;
        }
    }
    return lg_choose(typed, words, LG_WORD_COUNT, "key", error);
}

/* `path` as seen from the sequence's folder, for free(). Windows's separators will do. */
static char *beside(const struct parser *parser, const char *path)
{
    const char *origin = parser->sequence->origin, *slash = strrchr(origin, '/');
    size_t folder = slash && path[0] != '/' ? (size_t)(slash + 1 - origin) : 0;
    size_t size = folder + strlen(path) + 1;
    char *joined = lg_alloc(size, 1, parser->error);
    if (!joined)
        return NULL;
    snprintf(joined, size, "%.*s%s", (int)folder, origin, path);
    for (char *at = joined + folder; (at = strchr(at, '\\'));)
        *at = '/';
    return joined;
}

static char *copy(const char *text, struct lvdsgen_error *error)
{
    size_t size = strlen(text) + 1;
    char *copied = lg_alloc(size, 1, error);
    return copied ? memcpy(copied, text, size) : NULL;
}

/* The whole file */

static bool take_version(struct parser *parser, const char *value)
{
    unsigned version;
    if (parser->begun)
        return lg_bad_input(parser->error, "it must come first");
    if (!lg_number_parse_whole(value, 1, UINT_MAX, &version, parser->error))
        return false;
    return version <= LG_SEQUENCE_VERSION ||
           lg_bad_input(parser->error, "the file is of version %u, and this lvdsgen reads up to %d",
                        version, LG_SEQUENCE_VERSION);
}

static bool take_panel(struct parser *parser, const char *value)
{
    struct lg_sequence *sequence = parser->sequence;
    struct lvdsgen_error unknown;
    bool is_file = strpbrk(value, "./\\") && lg_builtin_find(value, &unknown) < 0;
    sequence->panel = is_file ? beside(parser, value) : copy(value, parser->error);
    sequence->panel_line = parser->at.line;
    return sequence->panel != NULL;
}

/* Steps */

static bool take_wait(struct lg_step *step, const char *value, struct lvdsgen_error *error)
{
    step->timed = *value && strcasecmp(value, "operator") != 0;
    if (!step->timed ||
        lg_number_parse_within(value, LG_SECONDS, 0, LG_MAX_WAIT_SECONDS, &step->seconds, error))
        return true;
    lg_error_append(error, "; write 'wait 2 s' or 'wait operator'");
    return false;
}

static bool take_power(struct lg_step *step, const char *value, struct lvdsgen_error *error)
{
    static const char *const names[] = {
        [LG_STEP_ON] = "on", [LG_STEP_CYCLE] = "cycle", [LG_STEP_OFF] = "off"};

    int choice = lg_choose(value, names, LG_COUNT(names), "state", error);
    if (choice >= 0)
        step->power = (enum lg_step_power)choice;
    return choice >= 0;
}

/* Commas part a pattern's parameters, but no parameter is "5%": so "12,5%" is one number. */
static const char *with_decimal_points(char *pattern)
{
    for (char *comma = pattern; (comma = strchr(comma, ',')); comma++) {
        const char *end = comma + 1 + strspn(comma + 1, "0123456789");
        if (comma > pattern && isdigit((unsigned char)comma[-1]) && end[strspn(end, " ")] == '%')
            *comma = '.';
    }
    return pattern;
}

static bool take_value(struct parser *parser, enum lg_word word, char *value)
{
    struct lg_step *step = parser->step;
    struct lvdsgen_error *error = parser->error;

    switch (word) {
    case LG_WORD_VERSION:
        return take_version(parser, value);
    case LG_WORD_TITLE:
        parser->sequence->title = value;
        return true;
    case LG_WORD_PANEL:
        return take_panel(parser, value);
    case LG_WORD_WAIT:
        return take_wait(step, value, error);
    case LG_WORD_BACKLIGHT:
        return lg_number_parse_within(value, LG_PERCENT, 0.1, 100, &step->backlight, error);
    case LG_WORD_REFRESH:
        return lg_number_parse_within(value, LG_HZ, 1, 100e3, &step->refresh_hz, error);
    case LG_WORD_PROMPT:
        step->prompt = value;
        return true;
    case LG_WORD_POWER:
        return take_power(step, value, error);
    case LG_WORD_PATTERN:
        step->recipe.pattern = with_decimal_points(value);
        return true;
    case LG_WORD_IMAGE:
        step->recipe.image = step->image_path = beside(parser, value);
        return step->image_path != NULL;
    default:
        return lg_recipe_set(&step->recipe, words[word], value, error);
    }
}

static bool take_setting(struct parser *parser, enum lg_word word, char *value)
{
    struct lg_step *step = parser->step;
    struct lvdsgen_error *error = parser->error;
    bool in_heading = step == &parser->heading;

    if (word <= LG_WORD_PANEL && !in_heading)
        return lg_bad_input(error, "'%s' must come before the first step", words[word]);
    if (!step || (word > LG_WORD_REFRESH && in_heading))
        return lg_bad_input(error, "'%s' belongs to a step; put 'step NAME' before it",
                            words[word]);
    if (parser->said[word])
        return lg_bad_input(error, "'%s' was already given on line %u%s", words[word],
                            step->lines[word], in_heading ? "" : "; is a 'step' missing?");

    parser->said[word] = true;
    step->lines[word] = parser->at.line;
    return take_value(parser, word, value) || lg_failed_at(error, "%s: ", words[word]);
}

static bool check_step(struct parser *parser, const struct lg_step *step)
{
    bool off = step->power == LG_STEP_OFF;
    if (!off && !step->recipe.pattern && !step->recipe.image) {
        parser->blamed = step->lines[LG_WORD_STEP];
        return lg_bad_input(parser->error,
                            "step '%.80s' shows nothing; give it a 'pattern', an 'image' or 'power "
                            "off', after a ';' or on the next line",
                            step->name);
    }
    for (unsigned word = LG_WORD_BACKLIGHT; off && word < LG_WORD_COUNT; word++) {
        if (parser->said[word] && word != LG_WORD_PROMPT && word != LG_WORD_POWER) {
            parser->blamed = step->lines[word];
            return lg_bad_input(parser->error,
                                "'%s' has no effect with 'power off', which is a step of its own",
                                words[word]);
        }
    }
    return true;
}

static bool close_step(struct parser *parser)
{
    struct lg_step *step = parser->step;
    parser->step = NULL;
    if (!step || step == &parser->heading)
        return true;
    if (!check_step(parser, step))
        return false;
    if (!*step->name)
        step->name = step->recipe.pattern ? step->recipe.pattern
                     : step->recipe.image ? "Picture"
                                          : "Power off";
    return true;
}

static bool open_step(struct parser *parser, const char *name)
{
    struct lg_sequence *sequence = parser->sequence;
    if (sequence->step_count == LG_MAX_STEPS)
        return lg_bad_input(parser->error, "too many steps: the limit is %d", LG_MAX_STEPS);

    struct lg_step *step = parser->step = &sequence->steps[sequence->step_count];
    *step = parser->heading;
    step->index = sequence->step_count++;
    step->name = name;
    step->loop = parser->loop;
    step->lines[LG_WORD_STEP] = parser->at.line;
    memset(parser->said, 0, sizeof parser->said);
    return true;
}

/* Loops */

static bool take_extent(struct lg_loop *loop, const char *value, struct lvdsgen_error *error)
{
    if (strcasecmp(value, "forever") == 0)
        return true;
    if (lg_text_starts(value, "for "))
        value += strlen("for ");

    const char *suffix = lg_number_suffix(value);
    if (*suffix && strcasecmp(suffix, "times") != 0)
        return lg_number_parse_within(value, LG_SECONDS, 0.001, LG_MAX_WAIT_SECONDS, &loop->seconds,
                                      error);
    char count[LG_MAX_VALUE_BYTES + 1];
    snprintf(count, sizeof count, "%.*s", (int)(suffix - value), value);
    return lg_number_parse_whole(lg_text_trim(count), 1, LG_MAX_PASSES, &loop->passes, error);
}

static bool open_loop(struct parser *parser, const char *value)
{
    struct lg_sequence *sequence = parser->sequence;
    unsigned depth = parser->loop ? parser->loop->depth + 1 : 0;
    if (depth == LG_MAX_LOOP_DEPTH)
        return lg_bad_input(parser->error, "loops are nested too deep: the limit is %d",
                            LG_MAX_LOOP_DEPTH);
    if (sequence->loop_count == LG_MAX_STEPS)
        return lg_bad_input(parser->error, "too many loops: the limit is %d", LG_MAX_STEPS);

    struct lg_loop *loop = &sequence->loops[sequence->loop_count++];
    *loop = (struct lg_loop){.outer = parser->loop,
                             .first = sequence->step_count,
                             .line = parser->at.line,
                             .depth = depth};
    parser->loop = loop;
    if (take_extent(loop, value, parser->error))
        return true;
    lg_error_append(parser->error, "; write 'repeat 10', 'repeat 4 h' or 'repeat forever'");
    return lg_failed_at(parser->error, "repeat: ");
}

static bool close_loop(struct parser *parser)
{
    struct lg_loop *loop = parser->loop;
    if (!loop)
        return lg_bad_input(parser->error, "'end' has no 'repeat' to close");
    if (loop->first == parser->sequence->step_count)
        return lg_bad_input(parser->error, "the loop from line %u has no step", loop->line);
    loop->last = parser->sequence->step_count - 1;
    parser->loop = loop->outer;
    return true;
}

/* Statements */

static bool check_has_value(enum lg_word word, const char *value, struct lvdsgen_error *error)
{
    bool bare = word == LG_WORD_END || (word >= LG_WORD_FIT && word <= LG_WORD_TILE);
    if (bare && *value)
        return lg_bad_input(error, "'%s' takes no value, but has '%.40s'", words[word], value);
    if (!bare && !*value && word != LG_WORD_STEP && word != LG_WORD_WAIT)
        return lg_bad_input(error, "'%s' needs a value", words[word]);
    return true;
}

static bool take_statement(struct parser *parser)
{
    char *value = parser->at.value;
    int found = find_word(parser->at.word, parser->error);
    if (found < 0 && parser->at.line == parser->prose_line)
        lg_error_append(parser->error, " Text that holds a ';' goes in quotes");
    if (found < 0 || !check_has_value((enum lg_word)found, value, parser->error))
        return false;

    bool prose = found == LG_WORD_TITLE || found == LG_WORD_PROMPT || found == LG_WORD_LABEL;
    parser->prose_line = prose ? parser->at.line : 0;

    switch (found) {
    case LG_WORD_STEP:
        return close_step(parser) && open_step(parser, value);
    case LG_WORD_REPEAT:
        return close_step(parser) && open_loop(parser, value);
    case LG_WORD_END:
        return close_step(parser) && close_loop(parser);
    default:
        return take_setting(parser, (enum lg_word)found, value);
    }
}

static bool finish(struct parser *parser)
{
    if (!close_step(parser))
        return false;
    if (parser->loop) {
        parser->blamed = parser->loop->line;
        return lg_bad_input(parser->error, "this 'repeat' has no 'end'");
    }
    parser->blamed = 1;
    return parser->sequence->step_count > 0 ||
           lg_bad_input(parser->error, "there is no step; one is written as in: step White; "
                                       "pattern solid:white; wait 2 s");
}

static bool take_statements(struct parser *parser)
{
    for (;; parser->begun = true) {
        bool read = lg_statements_next(&parser->at, parser->error);
        parser->blamed = parser->at.line;
        if (read && !parser->at.word[0])
            return finish(parser);
        if (!read || !take_statement(parser))
            return false;
    }
}

static bool fill(struct lg_sequence *sequence, const uint8_t *bytes, size_t size,
                 struct lvdsgen_error *error)
{
    if (!(sequence->text = lg_text_decode(bytes, size, error)))
        return lg_failed_at(error, "%s: ", sequence->origin);
    sequence->guessed_line = lg_text_guessed_line(bytes, size);

    /* Steps and loops point at loops, so those must not move. Each takes a word of the text. */
    size_t most = strnlen(sequence->text, LG_MAX_STEPS * strlen("step")) / strlen("step");
    if (!(sequence->steps = lg_alloc(most, sizeof *sequence->steps, error)) ||
        !(sequence->loops = lg_alloc(most, sizeof *sequence->loops, error)))
        return false;
    sequence->title = "";

    struct parser parser = {
        .sequence = sequence, .at = {.rest = sequence->text, .line = 1}, .error = error};
    parser.step = &parser.heading;
    if (take_statements(&parser))
        return true;
    if (sequence->guessed_line)
        lg_error_append(error, "\n" LG_TEXT_GUESSED, sequence->origin, sequence->guessed_line);
    return lg_failed_at(error, "%s:%u: ", sequence->origin, parser.blamed);
}

struct lg_sequence *lg_sequence_parse(const uint8_t *bytes, size_t size, const char *origin,
                                      struct lvdsgen_error *error)
{
    struct lg_sequence *sequence = lg_alloc(1, sizeof *sequence, error);
    if (sequence && (sequence->origin = copy(origin, error)) && fill(sequence, bytes, size, error))
        return sequence;
    lg_sequence_free(sequence);
    return NULL;
}

void lg_sequence_free(struct lg_sequence *sequence)
{
    if (!sequence)
        return;
    for (size_t i = 0; i < sequence->step_count; i++)
        free(sequence->steps[i].image_path);
    free(sequence->steps);
    free(sequence->loops);
    free(sequence->panel);
    free(sequence->text);
    free(sequence->origin);
    free(sequence);
}
