#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include <cmocka.h>

#include "host/base/error.h"
#include "host/sequence/sequence.h"

static struct lvdsgen_error error;

static struct lg_sequence *try_parse(const char *text)
{
    return lg_sequence_parse((const uint8_t *)text, strlen(text), "line/a.seq", &error);
}

static struct lg_sequence *parse(const char *text)
{
    struct lg_sequence *sequence = try_parse(text);
    if (!sequence)
        fail_msg("%s", error.message);
    return sequence;
}

static void a_step_has_what_was_said_and_the_headings_defaults(void **state)
{
    (void)state;
    struct lg_sequence *sequence = parse("version 1\ntitle Line 2\npanel ours.ini\n"
                                         "wait 1,5 min; backlight 80 %\n"
                                         "step One\n  image logos\\a.png\n  fit\n  refresh 50 Hz\n"
                                         "step; pattern bars; wait; backlight 25; power cycle\n"
                                         "step; power off; wait 250 ms");
    const struct lg_step *steps = sequence->steps;

    assert_string_equal(sequence->title, "Line 2");
    assert_string_equal(sequence->panel, "line/ours.ini");
    assert_int_equal(sequence->step_count, 3);
    assert_string_equal(steps[0].recipe.image, "line/logos/a.png");
    assert_int_equal(steps[0].recipe.placement, LG_PLACE_FIT);
    assert_true(steps[0].timed && steps[0].seconds == 90);
    assert_true(steps[0].backlight == 80 && steps[0].refresh_hz == 50);
    assert_string_equal(steps[1].name, "bars");
    assert_true(!steps[1].timed && steps[1].backlight == 25 && steps[1].refresh_hz == 0);
    assert_int_equal(steps[1].power, LG_STEP_CYCLE);
    assert_true(steps[2].power == LG_STEP_OFF && steps[2].seconds == 0.25);
    lg_sequence_free(sequence);
}

static void text_stays_text(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"label Lot #4", "Lot #4"},
        {"label Lot 4 # a comment; label no", "Lot 4"},
        {"label Lot 4; # a comment", "Lot 4"},
        {"label Lot 4\n  ; a comment; label no", "Lot 4"},
        {"label \"a; b # c\" # a comment", "a; b # c"},
        {"label \"26\"\" panel\"", "26\" panel"},
        {"label 26\" panel", "26\" panel"},
        {"label ' x '", " x "},
        {"label 'til dawn", "'til dawn"},
        {"label \u201ca;\u00a0b\u201d", "a; b"},
        {"label =1+1", "=1+1"},
        {"label = 1+1", "1+1"},
        {"LABEL:\t%s%n\t$(x)", "%s%n $(x)"},
        {"label \u4e2d\u6587 \u00b0", "\u4e2d\u6587 \u00b0"},
    };
    for (size_t i = 0; i < LG_COUNT(cases); i++) {
        char text[128];
        snprintf(text, sizeof text, "step a; pattern solid:#ff0000\n%s", cases[i][0]);
        struct lg_sequence *sequence = parse(text);
        assert_string_equal(sequence->steps[0].recipe.pattern, "solid:#ff0000");
        assert_string_equal(sequence->steps[0].recipe.overlays.label, cases[i][1]);
        lg_sequence_free(sequence);
    }
}

#define STEP "step a; pattern bars\n"

static void errors_name_the_line_and_the_cause(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"# nothing\n", ":1: there is no step"},
        {"\n\nversion 2\nhologram", ":3: version: the file is of version 2"},
        {"title x\nversion 1", ":2: version: it must come first"},
        {STEP "# x\n\nbacklihgt 5", ":4: unknown key 'backlihgt'; did you mean 'backlight'?"},
        {STEP "duration 5", ":2: unknown key 'duration'; did you mean 'wait'?"},
        {STEP "prompt Look; tilt", ":2: unknown key 'tilt'; did you mean 'tile'? Text that holds"},
        {STEP "wait soon", ":2: wait: 'soon' is not a time"},
        {STEP "wait 1,500 s", ":2: wait: '1,500' is ambiguous"},
        {STEP "wait -1", ":2: wait: -1 s is outside"},
        {STEP "backlight 0", ":2: backlight: 0 % is outside"},
        {STEP "power of", ":2: power: unknown state 'of'"},
        {STEP "pattern grid", ":2: 'pattern' was already given on line 1; is a 'step' missing?"},
        {STEP "panel x", ":2: 'panel' must come before the first step"},
        {STEP "fit no", ":2: 'fit' takes no value"},
        {STEP "label", ":2: 'label' needs a value"},
        {STEP "= 3", ":2: a key is missing"},
        {STEP "label \"a\nb\"", ":2: the quote is not closed"},
        {STEP "label \033c", ":2: the line holds a control character, U+001B"},
        {STEP "label \xc2\x9b", ":2: the line holds a control character, U+009B"},
        {STEP "power off", ":1: 'pattern' has no effect with 'power off'"},
        {"step \"a\" pattern bars", ":1: text follows the closing quote"},
        {"step a pattern bars\n\n" STEP, ":1: step 'a pattern bars' shows nothing"},
        {"pattern bars", ":1: 'pattern' belongs to a step"},
        {STEP "repeat 2\nwait 1", ":3: 'wait' belongs to a step"},
        {STEP "repeat 2\n" STEP, ":2: this 'repeat' has no 'end'"},
        {STEP "repeat forever\nend", ":3: the loop from line 2 has no step"},
        {STEP "end", ":2: 'end' has no 'repeat'"},
        {"repeat 0", ":1: repeat: 0 is outside"},
        {"repeat 1.000", ":1: repeat: '1.000' is ambiguous"},
    };
    for (size_t i = 0; i < LG_COUNT(cases); i++) {
        assert_null(try_parse(cases[i][0]));
        assert_int_equal(error.status, LVDSGEN_BAD_INPUT);
        if (strstr(error.message, cases[i][1]) != error.message + strlen("line/a.seq"))
            fail_msg("%s: %s", cases[i][1], error.message);
    }
}

/* The sanitizers make this worth its time. */
static void damaged_files_are_read_or_refused(void **state)
{
    (void)state;
    static const char marks[] = ";#\"'\n =:\t\xc2";
    const struct lg_embedded *builtin;
    uint32_t seed = 1;

    for (size_t i = 0; (builtin = lg_sequence_builtin_at(i)); i++) {
        for (unsigned trial = 0; trial < 40; trial++) {
            char text[512];
            snprintf(text, sizeof text, "%s", builtin->text);
            for (unsigned n = 0; n < 4; n++) {
                seed = seed * 1664525 + 1013904223;
                text[(seed >> 8) % strlen(text)] = marks[(seed >> 24) % strlen(marks)];
            }
            struct lg_sequence *sequence = try_parse(text);
            assert_true(sequence ? sequence->step_count > 0 : !!strstr(error.message, "a.seq:"));
            lg_sequence_free(sequence);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_step_has_what_was_said_and_the_headings_defaults),
        cmocka_unit_test(text_stays_text),
        cmocka_unit_test(errors_name_the_line_and_the_cause),
        cmocka_unit_test(damaged_files_are_read_or_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
